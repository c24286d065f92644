package dev.bough.io.table;

import dev.bough.io.report.Report;
import dev.bough.io.rows.Rows;

/**
 * Finds the blank cells of a table that spaces align. Splitting at spaces would move every later
 * cell of such a row one column to the left.
 */
final class AlignedCells {
  /** Fewer spaces than these cannot hide a cell. */
  private static final int LEAST_GAP = 3;

  private final Report report;

  // Where the cells of the last full row lay in their line.
  private final int[] starts;
  private final int[] ends;

  AlignedCells(int width, Report report) {
    this.report = report;
    starts = new int[width];
    ends = new int[width];
  }

  /** Moves the cells of a short row to the columns that they stand under, if that is plain. */
  void restoreBlanks(Rows row) {
    if (row.size() == starts.length) {
      for (int cell = 0; cell < starts.length; cell++) {
        starts[cell] = row.start(cell) - row.lineStart();
        ends[cell] = row.end(cell) - row.lineStart();
      }
    } else if (row.size() < starts.length && !row.hasQuotes()) {
      int[] columns = columnsOf(row);
      if (columns.length > 0 && columns[columns.length - 1] >= columns.length) {
        row.spread(columns);
        report.note(
            "aligned",
            "line "
                + row.line()
                + " has too few cells, so each was read in the column that it stands under, and the"
                + " rest as empty");
      }
    }
  }

  /** Returns the one column that each cell overlaps, or none if some cell has no such column. */
  private int[] columnsOf(Rows row) {
    int[] columns = new int[row.size()];
    for (int cell = 0, column = 0, lastEnd = -1; cell < columns.length; cell++, column++) {
      int start = row.start(cell) - row.lineStart();
      int end = row.end(cell) - row.lineStart();
      int next = column;
      while (column < starts.length && ends[column] <= start) {
        column++;
      }
      if (column == starts.length
          || starts[column] >= end
          || (column > next && start - lastEnd < LEAST_GAP)
          || (column + 1 < starts.length && starts[column + 1] < end)) {
        return new int[0];
      }
      columns[cell] = column;
      lastEnd = end;
    }
    return columns;
  }
}
