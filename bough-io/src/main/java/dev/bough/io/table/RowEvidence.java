package dev.bough.io.table;

import dev.bough.io.columns.CellNumbers;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.rows.Sample;
import dev.bough.io.time.DateParser;
import java.util.List;

/** What speaks for a sampled row being data, and no header or title. */
final class RowEvidence {
  private final List<Sample.Row> rows;
  private final int width;
  private final boolean series;

  /** The column of the series, if it was given by its number, and otherwise negative. */
  private final int valueColumn;

  RowEvidence(List<Sample.Row> rows, int width, boolean series, long valueColumn) {
    this.valueColumn = valueColumn >= 0 && valueColumn < width ? (int) valueColumn : -1;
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
      if ((alike || (series ? full && holdsValueOrDate(row) : isLinked(row)))
          && !(index == 0 && countsNodesAndEdges(row))) {
        return index;
      }
    }
    return Math.min(1, rows.size());
  }

  /** Words in other columns do not make a row of a series a title. */
  private boolean holdsValueOrDate(Sample.Row row) {
    return (valueColumn >= 0 && CellNumbers.isNumber(row.cell(valueColumn)))
        || (DateParser.isDate(row.cell(0)) && DateParser.isDate(rows.get(rows.size() / 2).cell(0)));
  }

  /**
   * Tells whether the first row of a series names its columns by years, or by numbers after a word
   * where dates belong.
   */
  boolean headsByNumbers(int index) {
    if (!series || index != 0 || rows.size() < 2 || width < 2) {
      return false;
    }
    Sample.Row row = rows.get(0);
    Sample.Row next = rows.get(1);
    boolean years = true;
    for (int column = 1; column < width; column++) {
      if (PlainIntegers.parse(row.cell(column)) < 0) {
        return false;
      }
      years &= isYear(row.cell(column)) && !isYear(next.cell(column));
    }
    boolean word = !CellNumbers.isMeantAsNumber(row.cell(0)) && !DateParser.isDate(row.cell(0));
    return word && (DateParser.isDate(next.cell(0)) || (years && width > 2));
  }

  private static boolean isYear(String cell) {
    return PlainIntegers.parse(cell) >= 1800 && PlainIntegers.parse(cell) < 2200;
  }

  /** Programs that write lists of edges often put the numbers of nodes and edges above them. */
  boolean countsNodesAndEdges(Sample.Row row) {
    int edges = PlainIntegers.parse(row.cell(1));
    boolean agrees =
        edges == rows.size() - 1
            || (edges >= rows.size() && PlainIntegers.parse(row.cell(0)) == edges + 1);
    return !series
        && row.size() == 2
        && width > 2
        && agrees
        && PlainIntegers.parse(row.cell(0)) > 0;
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
