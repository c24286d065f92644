package dev.bough.io.table;

import dev.bough.io.model.NodeCodes;
import dev.bough.io.model.RowShape;
import dev.bough.io.text.CellNumbers;
import dev.bough.io.text.Sample;
import java.util.List;

/** What speaks for a sampled row being data, and no header or title. */
final class RowEvidence {
  private final List<Sample.Row> rows;
  private final int width;
  private final boolean series;

  RowEvidence(List<Sample.Row> rows, int width, boolean series) {
    this.rows = rows;
    this.width = width;
    this.series = series;
  }

  /**
   * Returns the first row that is like the later ones, or that names a node which they name too.
   */
  int firstDataRow() {
    RowShape shape = RowShape.of(rows);
    for (int index = 0; index < rows.size(); index++) {
      Sample.Row row = rows.get(index);
      int numbers = shape.numbers(row);
      int words = shape.words(row);
      boolean full = row.size() >= width && row.filled() >= Math.min(2, width);
      boolean alike = full ? numbers >= words : numbers > 0 && words == 0 && row.size() > 1;
      if ((alike || (!series && isLinked(row))) && !(index == 0 && countsNodesAndEdges(row))) {
        return index;
      }
    }
    return Math.min(1, rows.size());
  }

  /** Programs that write lists of edges often put the numbers of nodes and edges above them. */
  boolean countsNodesAndEdges(Sample.Row row) {
    int edges = NodeCodes.plainInteger(row.cell(1));
    boolean agrees =
        edges == rows.size() - 1
            || (edges >= rows.size() && NodeCodes.plainInteger(row.cell(0)) == edges + 1);
    return !series
        && row.size() == 2
        && width > 2
        && agrees
        && NodeCodes.plainInteger(row.cell(0)) > 0;
  }

  /** Tells whether a row starts with a name that another row has too. */
  boolean isLinked(Sample.Row row) {
    return row.size() > 1 && (recurs(row.cell(0), row) || recurs(row.cell(1), row));
  }

  boolean recurs(String name, Sample.Row row) {
    for (Sample.Row other : rows) {
      if (!name.isEmpty() && other.cells().contains(name) && !other.cells().equals(row.cells())) {
        return true;
      }
    }
    return false;
  }

  static boolean hasNumber(Sample.Row row) {
    for (String cell : row.cells()) {
      if (CellNumbers.isNumber(cell)) {
        return true;
      }
    }
    return false;
  }
}
