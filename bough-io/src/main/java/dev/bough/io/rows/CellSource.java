package dev.bough.io.rows;

import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows whose cells are already apart, such as those of a sheet. */
public interface CellSource {
  /** A row, and its line. Lines rise, and empty cells at the end may be left off. */
  record CellRow(long line, List<String> cells) {}

  /** Returns the next row, or null after the last. */
  @Nullable CellRow next() throws IOException;

  /** Returns the merged cells, which need be filled in only once the rows have ended. */
  default MergedCells merged() {
    return new MergedCells();
  }

  /** Sets a cell of a row, which grows as far as it must. */
  static void put(List<String> cells, int column, String text) {
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
  }

  /** Returns a number as a cell. Where text has decimal commas, a point would group thousands. */
  static String number(String withPoint, Report report) {
    return "comma".equals(report.given(Setting.DECIMAL_MARK))
        ? withPoint.replace('.', ',')
        : withPoint;
  }
}
