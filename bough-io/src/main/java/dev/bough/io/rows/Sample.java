package dev.bough.io.rows;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Text;
import dev.bough.io.report.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a text, from which its format and layout are told. Taking it consumes nothing.
 */
public final class Sample {
  private static final int FIRST_BYTES = 1 << 15;
  private static final int MAX_ROWS = 200;

  /** With long rows or comments, the sample grows until it has this many. */
  private static final int MIN_ROWS = 12;

  /** Cells past these are not looked at, and no cell is longer: both keep a sample small. */
  private static final int MAX_CELLS = 1 << 14;

  private static final int MAX_CELL_LENGTH = 1 << 10;

  /**
   * A row, or a comment as its one cell.
   *
   * @param lastLine the line on which it ends, which is a later one if a quoted cell has breaks
   */
  public record Row(long line, long lastLine, List<String> cells, boolean quoted) {
    /** Returns a cell, which is empty past the last. */
    public String cell(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }

    public int size() {
      return cells.size();
    }

    /** Returns the number of cells with content. */
    public int filled() {
      return cells.size() - Collections.frequency(cells, "");
    }
  }

  /** The sample as one separator splits it. */
  public record Split(Separator separator, List<Row> rows, List<Row> comments) {}

  private final byte[] bytes;
  private final long firstLine;
  private final boolean whole;
  private final CommentMarks comments;
  private final Report report;
  private final Map<Character, Split> splits = new HashMap<>();

  private final Map<Class<?>, Object> findings = new HashMap<>();

  private Sample(
      byte[] bytes, long firstLine, boolean whole, CommentMarks comments, Report report) {
    this.bytes = bytes;
    this.firstLine = firstLine;
    this.whole = whole;
    this.comments = comments;
    this.report = report;
  }

  /** Samples the text from a cursor at the start of a line, with '#' as the mark of comments. */
  public static Sample of(Cursor cursor, Report report) throws IOException {
    for (int wanted = FIRST_BYTES; ; wanted = Math.min(8 * wanted, Rows.MAX_ROW + 4)) {
      boolean all = !cursor.ensure(wanted);
      byte[] buffer = cursor.buffer();
      int from = cursor.position();
      int to = Math.min(cursor.limit(), from + wanted);
      int rows = 0;
      int end = from;
      for (int at = from; at < to && rows < MAX_ROWS; at++) {
        if (buffer[at] == '\n' || buffer[at] == '\r') {
          rows += at > end && buffer[end] != '#' && buffer[end] != '%' ? 1 : 0;
          end = at + 1;
        }
      }
      if (all || rows >= MIN_ROWS || wanted > Rows.MAX_ROW) {
        // A row with no end in sight is kept, so that splitting it reports the limit.
        boolean whole = all && rows < MAX_ROWS;
        byte[] bytes =
            Arrays.copyOfRange(buffer, from, whole || to - end > Rows.MAX_ROW ? to : end);
        return new Sample(bytes, cursor.line(), whole, CommentMarks.HASH, report);
      }
    }
  }

  /** Returns the same sample with other marks of comments. */
  public Sample with(CommentMarks marks) {
    return marks.marks().equals(comments.marks())
        ? this
        : new Sample(bytes, firstLine, whole, marks, report);
  }

  /** Keeps what one format has found out, for its kin. */
  public void keep(Object finding) {
    findings.put(finding.getClass(), finding);
  }

  /** Returns the finding of a type that was kept, or null. */
  public <T> @Nullable T memo(Class<T> type) {
    return type.cast(findings.get(type));
  }

  public CommentMarks commentMarks() {
    return comments;
  }

  /** Tells whether the sample is the whole text. */
  public boolean isWhole() {
    return whole;
  }

  /** Returns the rows up to the first that this separator cannot split. */
  public Split split(Separator separator) throws IOException {
    Split split = splits.get(separator.symbol());
    if (split == null) {
      if (separator.is(Separator.LINES) || separator.is(Separator.CELLS) || holds(separator)) {
        split = split(new Cursor(bytes.clone(), firstLine), separator, comments, report);
      } else {
        // Most separators are absent, and splitting is much of the start-up.
        Split lines = split(Separator.LINES);
        split = new Split(separator, lines.rows(), lines.comments());
      }
      splits.put(separator.symbol(), split);
    }
    return split;
  }

  public boolean holds(Separator separator) {
    String text = new String(bytes, ISO_8859_1);
    return text.indexOf(separator.symbol()) >= 0
        || (separator.is(Separator.SPACES) && text.contains("\t"));
  }

  /** Returns the cells that a comment would have without its marks. */
  public static Row uncomment(String comment, long line, Separator separator) throws IOException {
    int from = 0;
    while (from < comment.length() && "#%/ \t".indexOf(comment.charAt(from)) >= 0) {
      from++;
    }
    Cursor text = new Cursor(comment.substring(from).getBytes(UTF_8), line);
    List<Row> rows = split(text, separator, CommentMarks.HASH, Report.scratch()).rows();
    return rows.isEmpty() ? new Row(line, line, List.of(), false) : rows.get(0);
  }

  private static Split split(Cursor text, Separator separator, CommentMarks comments, Report report)
      throws IOException {
    Split split = new Split(separator, new ArrayList<>(), new ArrayList<>());
    Rows rows = new Rows(text, separator, comments, report);
    for (int cells = 0; cells < 16 * MAX_CELLS && splitsNext(rows); ) {
      List<String> row = new ArrayList<>();
      for (int cell = 0; cell < Math.min(rows.size(), MAX_CELLS); cell++) {
        // What a comment holds is no reason to doubt the encoding.
        row.add(shortText(rows, cell, rows.isComment() ? Report.scratch() : report));
      }
      cells += row.size();
      (rows.isComment() ? split.comments() : split.rows())
          .add(new Row(rows.line(), rows.lastLine(), row, rows.hasQuotes()));
    }
    return split;
  }

  private static boolean splitsNext(Rows rows) throws IOException {
    try {
      return rows.next();
    } catch (InputException unsplittable) {
      // Either this is not the separator, or the reader will meet the same fault and report it.
      return false;
    }
  }

  private static String shortText(Rows row, int cell, Report report) throws InputException {
    int start = row.start(cell);
    int end = Math.min(row.end(cell), start + MAX_CELL_LENGTH);
    while (end > start && end < row.end(cell) && (row.bytes()[end] & 0xc0) == 0x80) {
      end--;
    }
    return Text.trim(Text.decode(row.bytes(), start, end, row.line(), report));
  }
}
