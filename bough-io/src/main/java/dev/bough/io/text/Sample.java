package dev.bough.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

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

  /** A row, or a comment as its one cell. */
  public record Row(long line, List<String> cells, boolean quoted) {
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
  private final boolean whole;
  private final boolean hashNames;
  private final Report report;
  private final Map<Separator, Split> splits = new EnumMap<>(Separator.class);

  private Sample(byte[] bytes, boolean whole, boolean hashNames, Report report) {
    this.bytes = bytes;
    this.whole = whole;
    this.hashNames = hashNames;
    this.report = report;
  }

  public static Sample of(Cursor cursor, Report report) {
    for (int wanted = FIRST_BYTES; ; wanted = Math.min(8 * wanted, Rows.MAX_ROW + 4)) {
      boolean all = !cursor.ensure(wanted);
      byte[] buffer = cursor.buffer();
      int from = cursor.position();
      int to = Math.min(cursor.limit(), from + wanted);
      int rows = 0;
      int end = from;
      for (int at = from; at < to && rows < MAX_ROWS; at++) {
        if (buffer[at] == '\n' || buffer[at] == '\r') {
          rows += at > end && buffer[end] != '#' ? 1 : 0;
          end = at + 1;
        }
      }
      if (all || rows >= MIN_ROWS || wanted > Rows.MAX_ROW) {
        // A row with no end in sight is kept, so that splitting it reports the limit.
        boolean whole = all && rows < MAX_ROWS;
        return new Sample(
            Arrays.copyOfRange(buffer, from, whole || to - end > Rows.MAX_ROW ? to : end),
            whole,
            false,
            report);
      }
    }
  }

  /** Returns the same sample for a table in which names may start with '#'. */
  public Sample withHashNames() {
    return new Sample(bytes, whole, true, report);
  }

  /** Tells whether the sample is the whole text. */
  public boolean isWhole() {
    return whole;
  }

  /** Returns the rows up to the first that this separator cannot split. */
  public Split split(Separator separator) {
    Split split = splits.get(separator);
    if (split == null) {
      split = split(bytes.clone(), separator);
      splits.put(separator, split);
    }
    return split;
  }

  /** Returns the cells of a comment, without its marks. */
  public Row uncomment(Row comment, Separator separator) {
    String text = comment.cell(0);
    int from = 0;
    while (from < text.length() && "#% \t".indexOf(text.charAt(from)) >= 0) {
      from++;
    }
    List<Row> rows = split(text.substring(from).getBytes(UTF_8), separator).rows();
    return new Row(comment.line(), rows.isEmpty() ? List.of() : rows.get(0).cells(), false);
  }

  private Split split(byte[] text, Separator separator) {
    Split split = new Split(separator, new ArrayList<>(), new ArrayList<>());
    Rows rows = new Rows(new Cursor(text), separator, report);
    if (hashNames) {
      rows.allowHashNames();
    }
    int cells = 0;
    try {
      while (cells < 16 * MAX_CELLS && rows.next()) {
        List<String> row = new ArrayList<>();
        for (int cell = 0; cell < Math.min(rows.size(), MAX_CELLS); cell++) {
          int start = rows.start(cell);
          row.add(
              Text.trim(
                  Text.decode(
                      text, start, Math.min(rows.end(cell), start + MAX_CELL_LENGTH), report)));
        }
        cells += rows.isComment() ? 1 : row.size();
        boolean banner =
            split.rows().isEmpty() && (row.get(0).startsWith("%") || row.get(0).startsWith("//"));
        (rows.isComment() || banner ? split.comments() : split.rows())
            .add(new Row(rows.line(), row, rows.hasQuotes()));
      }
    } catch (BadInput unsplittable) {
      // Either this is not the separator, or the reader will meet the same fault and report it.
    }
    return split;
  }
}
