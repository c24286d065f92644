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

  /** A sample for a choice that the first rows leave open. It takes some 20 ms to split. */
  private static final int WIDE_BYTES = 1 << 18;

  /** With long rows or comments, the sample grows until it has this many. */
  private static final int MIN_ROWS = 12;

  /** Cells past these are only counted, and no cell is longer: both keep a sample small. */
  public static final int MAX_CELLS = 1 << 14;

  private static final int MAX_CELL_LENGTH = 1 << 10;

  /**
   * A row, or a comment as its one cell.
   *
   * @param lastLine the line on which it ends, which is a later one if a quoted cell has breaks
   * @param size the number of its cells, of which only the first may be listed
   */
  public record SampledRow(long line, long lastLine, List<String> cells, int size, boolean quoted) {
    /** Returns a cell, which is empty past the last. */
    public String cell(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }

    /** Returns the number of cells with content. */
    public int filled() {
      return cells.size() - Collections.frequency(cells, "");
    }

    // The methods that a record gets by default take 30 ms to link, which is a quarter of a short
    // run.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof SampledRow row
          && line == row.line
          && size == row.size
          && cells.equals(row.cells);
    }

    @Override
    public int hashCode() {
      return Long.hashCode(line);
    }
  }

  /**
   * The sample as one separator splits it.
   *
   * @param all the rows and the comments, in order
   * @param whole whether they are the whole text
   */
  public record Split(
      Separator separator,
      List<SampledRow> rows,
      List<SampledRow> comments,
      List<SampledRow> all,
      boolean whole) {}

  private final byte[] bytes;
  private final long firstLine;
  private final boolean whole;
  private final CommentMarks comments;
  private final Report report;
  private final Map<Character, Split> splits = new HashMap<>();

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
    return of(cursor, FIRST_BYTES, MAX_ROWS, report);
  }

  /** Samples some thousands of rows. What their cells hold is not told. */
  public static Sample wide(Cursor cursor, Report report) throws IOException {
    Report untold = Report.scratch();
    untold.takeCellsFrom(report.origin());
    return of(cursor, WIDE_BYTES, Integer.MAX_VALUE, untold);
  }

  private static Sample of(Cursor cursor, int bytesAtFirst, int maxRows, Report report)
      throws IOException {
    for (int wanted = bytesAtFirst; ; wanted = Math.min(8 * wanted, Rows.MAX_ROW + 4)) {
      boolean all = !cursor.ensure(wanted);
      byte[] buffer = cursor.buffer();
      int from = cursor.position();
      int to = Math.min(cursor.limit(), from + wanted);
      int rows = 0;
      int end = from;
      for (int at = from; at < to && rows < maxRows; at++) {
        if (buffer[at] == '\n' || buffer[at] == '\r') {
          rows += at > end && buffer[end] != '#' && buffer[end] != '%' ? 1 : 0;
          end = at + 1;
        }
      }
      if (all || rows >= MIN_ROWS || wanted > Rows.MAX_ROW) {
        // A row with no end in sight is kept, so that splitting it reports the limit.
        boolean whole = all && rows < maxRows;
        byte[] bytes =
            Arrays.copyOfRange(buffer, from, whole || to - end > Rows.MAX_ROW ? to : end);
        return new Sample(bytes, cursor.line(), whole, CommentMarks.HASH, report);
      }
    }
  }

  /** Returns the same sample with other marks of comments. */
  public Sample with(CommentMarks marks) {
    return marks.isSameAs(comments) ? this : new Sample(bytes, firstLine, whole, marks, report);
  }

  public CommentMarks commentMarks() {
    return comments;
  }

  /** Returns the rows up to the first that this separator cannot split. */
  public Split split(Separator separator) throws IOException {
    Split split = splits.get(separator.symbol());
    if (split == null) {
      if (separator.is(Separator.LINES) || separator.is(Separator.CELLS) || holds(separator)) {
        split = split(new Cursor(bytes.clone(), firstLine), separator, comments, whole, report);
      } else {
        // Most separators are absent, and splitting is much of the start-up.
        Split lines = split(Separator.LINES);
        split = new Split(separator, lines.rows(), lines.comments(), lines.all(), lines.whole());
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
  public static SampledRow uncomment(String comment, long line, Separator separator)
      throws IOException {
    int from = 0;
    while (from < comment.length() && "#%/ \t".indexOf(comment.charAt(from)) >= 0) {
      from++;
    }
    Cursor text = new Cursor(comment.substring(from).getBytes(UTF_8), line);
    List<SampledRow> rows =
        split(text, separator, CommentMarks.HASH, true, Report.scratch()).rows();
    return rows.isEmpty() ? new SampledRow(line, line, List.of(), 0, false) : rows.get(0);
  }

  private static Split split(
      Cursor text, Separator separator, CommentMarks marks, boolean whole, Report report)
      throws IOException {
    List<SampledRow> rows = new ArrayList<>();
    List<SampledRow> comments = new ArrayList<>();
    List<SampledRow> all = new ArrayList<>();
    Rows row = new Rows(text, separator, marks, report);
    int width = 0;
    for (int count = 0; count < 16 * MAX_CELLS && splitsNext(row); ) {
      List<String> cells = new ArrayList<>();
      for (int cell = 0; cell < Math.min(row.size(), MAX_CELLS); cell++) {
        // What a comment holds is no reason to doubt the encoding.
        cells.add(shortText(row, cell, row.isComment() ? Report.scratch() : report));
      }
      count += cells.size();
      // A source of cells makes its first row as wide as the table, and may leave others short.
      width = separator.is(Separator.CELLS) ? Math.max(width, row.size()) : row.size();
      SampledRow sampled =
          new SampledRow(row.line(), row.lastLine(), cells, width, row.hasQuotes());
      (row.isComment() ? comments : rows).add(sampled);
      all.add(sampled);
    }
    return new Split(separator, rows, comments, all, whole && text.peek() == Cursor.END);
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
