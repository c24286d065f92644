package dev.bough.io.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Text;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import java.io.IOException;
import java.util.Arrays;

/**
 * Splits text into rows of cells, in place: a cell is a range of the cursor's buffer, valid until
 * the next row. Cells are trimmed, and quoted as in RFC 4180. Rows with no content are skipped.
 */
public final class Rows implements Cells {
  /** The most bytes in a row. */
  public static final int MAX_ROW = 16 << 20;

  /**
   * More than any spreadsheet has, and few enough that a row of separators cannot fill the heap.
   */
  private static final int MAX_CELLS = 1 << 20;

  private static final int INCOMPLETE = -1;

  private final Cursor cursor;
  private final CommentMarks comments;
  private final Report report;
  private final byte separator;
  private final boolean spaced;
  private final boolean breaksStartLines;

  /** For each byte, whether it ends a bare cell. */
  private final boolean[] stops = new boolean[256];

  private byte[] bytes = new byte[0];
  private int[] starts = new int[8];
  private int[] ends = new int[8];
  private int size;
  private long line;
  private int lineStart;
  private int lineEnds;
  private boolean comment;
  private boolean quoted;
  private long openQuoteLine;
  private long blankLines;

  public Rows(Cursor cursor, Separator separator, CommentMarks comments, Report report) {
    this.comments = comments;
    this.cursor = cursor;
    this.report = report;
    this.separator = (byte) separator.symbol();
    spaced = separator.is(Separator.SPACES);
    breaksStartLines = report.origin() == Origin.TEXT;
    stops['\n'] = true;
    stops['\r'] = true;
    stops['\t'] = spaced;
    stops[separator.symbol()] = true;
  }

  /** Moves to the next row or comment, or returns false at the end. */
  public boolean next() throws IOException {
    while (cursor.ensure(1)) {
      line = cursor.line();
      int end = split();
      int buffered = cursor.limit() - cursor.position();
      if ((end == INCOMPLETE ? buffered : end - cursor.position()) > MAX_ROW + 2) {
        throw openQuoteLine > 0
            ? unclosedQuote()
            : new InputException(
                line,
                "the row is longer than 16 MiB; check that this is a table, with one row a line");
      }
      if (end == INCOMPLETE) {
        cursor.ensure(Math.min(2 * buffered + 1, MAX_ROW + 4));
        continue;
      }
      cursor.moveToLine(end, lineEnds);
      if (quoted) {
        unquote();
        return true;
      }
      for (int cell = 0; cell < size; cell++) {
        if (starts[cell] < ends[cell]) {
          return true;
        }
      }
      blankLines++;
    }
    return false;
  }

  /** Finds the cells of the row at the cursor, and returns where the next row starts. */
  private int split() throws InputException {
    bytes = cursor.buffer();
    int limit = cursor.limit();
    size = 0;
    lineEnds = 1;
    quoted = false;
    openQuoteLine = 0;
    lineStart = cursor.position();
    int at = skipBlanks(lineStart, limit);
    comment = comments.startsComment(bytes, at, limit);
    while (true) {
      int start = at;
      if (comment) {
        while (at < limit && bytes[at] != '\n' && bytes[at] != '\r') {
          at++;
        }
      } else if (at < limit && bytes[at] == '"') {
        at = skipQuoted(at, limit);
      } else {
        while (at < limit && !stops[bytes[at] & 0xff]) {
          at++;
        }
      }
      addCell(start, at);
      at = skipBlanks(at, limit);
      if (at == limit) {
        return cursor.isEnded() ? limit : INCOMPLETE;
      }
      if (bytes[at] == '\n' || bytes[at] == '\r') {
        return afterLineEnd(at, limit);
      }
      if (!spaced) {
        at = skipBlanks(at + 1, limit);
      }
    }
  }

  private int afterLineEnd(int at, int limit) {
    if (bytes[at] == '\r' && at + 1 == limit) {
      return cursor.isEnded() ? limit : INCOMPLETE;
    }
    return bytes[at] == '\r' && bytes[at + 1] == '\n' ? at + 2 : at + 1;
  }

  private int skipBlanks(int from, int limit) {
    int at = from;
    while (at < limit && (bytes[at] == ' ' || (bytes[at] == '\t' && separator != '\t'))) {
      at++;
    }
    return at;
  }

  private int skipQuoted(int from, int limit) throws InputException {
    quoted = true;
    openQuoteLine = line + lineEnds - 1;
    for (int at = from + 1; at < limit; at++) {
      if (bytes[at] == '\r' || (bytes[at] == '\n' && bytes[at - 1] != '\r')) {
        lineEnds += breaksStartLines ? 1 : 0;
      } else if (bytes[at] == '"' && at + 1 < limit && bytes[at + 1] == '"') {
        at++;
      } else if (bytes[at] == '"') {
        int next = spaced ? at + 1 : skipBlanks(at + 1, limit);
        if (next < limit && !stops[bytes[next] & 0xff]) {
          throw new InputException(
              openQuoteLine,
              "a quoted cell goes on after its closing quote; close each quote, and write a quote"
                  + " inside a cell as \"\"");
        }
        openQuoteLine = 0;
        return at + 1;
      }
    }
    if (cursor.isEnded()) {
      throw unclosedQuote();
    }
    return limit;
  }

  private InputException unclosedQuote() {
    return new InputException(
        openQuoteLine,
        "a quote opens here and is not closed; add the closing \" or remove this one");
  }

  private void addCell(int start, int end) throws InputException {
    if (size == starts.length) {
      if (size >= MAX_CELLS) {
        throw new InputException(
            line,
            "the row has more than 1,048,576 cells; check that this is a table, with one row a"
                + " line");
      }
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
    }
    int trimmed = end;
    while (trimmed > start && (bytes[trimmed - 1] & 0xff) <= ' ') {
      trimmed--;
    }
    starts[size] = start;
    ends[size++] = trimmed;
  }

  /** Only once a row is known to be whole may its bytes be changed. */
  private void unquote() {
    for (int cell = 0; cell < size; cell++) {
      if (starts[cell] < ends[cell] && bytes[starts[cell]] == '"') {
        int end = starts[cell];
        for (int at = starts[cell] + 1; at < ends[cell] - 1; at += bytes[at] == '"' ? 2 : 1) {
          if (end > starts[cell] || bytes[at] != ' ') {
            bytes[end++] = bytes[at];
          }
        }
        while (end > starts[cell] && bytes[end - 1] == ' ') {
          end--;
        }
        ends[cell] = end;
      }
    }
  }

  /** Tells whether the row is a comment, which has the whole line as its one cell. */
  public boolean isComment() {
    return comment;
  }

  /** Tells whether some cell of the row was in quotes. */
  public boolean hasQuotes() {
    return quoted;
  }

  public long line() {
    return line;
  }

  long lastLine() {
    return line + lineEnds - 1;
  }

  /** Returns how many rows with no content were skipped. */
  public long blankLines() {
    return blankLines;
  }

  public int size() {
    return size;
  }

  /** Returns the number of cells up to the last one with content. */
  public int filledSize() {
    int filled = size;
    while (filled > 0 && starts[filled - 1] == ends[filled - 1]) {
      filled--;
    }
    return filled;
  }

  public byte[] bytes() {
    return bytes;
  }

  /** Returns where the row's first line starts among its bytes. */
  public int lineStart() {
    return lineStart;
  }

  /** Moves each cell to a column, in rising order, and leaves empty cells between. */
  public void spread(int[] columns) {
    int[] oldStarts = starts;
    int[] oldEnds = ends;
    size = columns[columns.length - 1] + 1;
    starts = new int[Math.max(oldStarts.length, 2 * Integer.highestOneBit(size))];
    ends = new int[starts.length];
    for (int cell = 0; cell < columns.length; cell++) {
      starts[columns[cell]] = oldStarts[cell];
      ends[columns[cell]] = oldEnds[cell];
    }
  }

  /** Returns where a cell starts. Cells past the last are empty. */
  public int start(int cell) {
    return cell < size ? starts[cell] : 0;
  }

  public int end(int cell) {
    return cell < size ? ends[cell] : 0;
  }

  @Override
  public String text(int cell) throws InputException {
    return Text.trim(Text.decode(bytes, start(cell), end(cell), line, report));
  }

  /** Returns a comment. Its bytes need be in no encoding. */
  public String commentText() {
    return new String(bytes, start(0), end(0) - start(0), UTF_8);
  }

  /** Returns a cell that serves as a name, and so must be within the limit. */
  public String label(int cell) throws InputException {
    String label = text(cell);
    if (Text.isTooLong(label)) {
      throw new InputException(line, Text.LABEL_TOO_LONG);
    }
    return label;
  }
}
