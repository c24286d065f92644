package dev.bough.io.sniff;

import dev.bough.io.columns.CellNumbers;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.report.SkippedRows;
import dev.bough.io.rows.Sample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the rows of some data look like, by which a title or comment is told from a row that was
 * left out.
 *
 * @param numeric the columns that hold numbers
 */
public record RowShape(int width, List<Integer> numeric) {
  /** Returns the shape of the later rows, which are no titles. */
  public static RowShape of(List<Sample.SampledRow> rows) {
    List<Sample.SampledRow> later = rows.subList(rows.size() / 2, rows.size());
    int width = usualWidth(rows);
    List<Integer> numeric = new ArrayList<>();
    for (int column = 0; column < Math.min(width, Sample.MAX_CELLS); column++) {
      int balance = 0;
      for (Sample.SampledRow row : later) {
        String cell = row.cell(column);
        balance += Missing.isUsual(cell) ? 0 : CellNumbers.isMeantAsNumber(cell) ? 2 : -1;
      }
      if (balance > 0) {
        numeric.add(column);
      }
    }
    return new RowShape(width, numeric);
  }

  /** Returns the most common number of cells in the later rows. */
  public static int usualWidth(List<Sample.SampledRow> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 0;
    for (Sample.SampledRow row : rows.subList(rows.size() / 2, rows.size())) {
      int count = counts.getOrDefault(row.size(), 0) + 1;
      counts.put(row.size(), count);
      int best = counts.getOrDefault(usual, 0);
      usual = count > best || (count == best && row.size() > usual) ? row.size() : usual;
    }
    return usual;
  }

  /** Counts the cells of a row that are numbers where numbers belong. */
  public int numbers(Sample.SampledRow row) {
    int count = 0;
    for (int column : numeric) {
      count += CellNumbers.isMeantAsNumber(row.cell(column)) ? 1 : 0;
    }
    return count;
  }

  /** Counts the cells of a row that are words where numbers belong. */
  public int words(Sample.SampledRow row) {
    int count = 0;
    for (int column : numeric) {
      String cell = row.cell(column);
      count += CellNumbers.isMeantAsNumber(cell) || Missing.isUsual(cell) ? 0 : 1;
    }
    return count;
  }

  /** Tells whether a row could be one of the data. */
  public boolean fits(Sample.SampledRow row) {
    return row.size() == width
        && row.filled() >= Math.min(2, width)
        && (numeric.isEmpty() || numbers(row) >= Math.max(1, words(row)));
  }

  /** Tells of comments that could be rows of data, once all have been seen. */
  public static void tellSkipped(SkippedRows comments, Report report) {
    String skipped = "skipped " + comments.describe("comment", report) + " that could be data";
    if (report.decided(Setting.COMMENT).isEmpty()) {
      report.note("comments", skipped);
    } else {
      report.guess(skipped, List.of("no comments, under --comment none"), Setting.COMMENT);
    }
  }
}
