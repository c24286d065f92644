package dev.bough.io.sniff;

import dev.bough.io.columns.CellNumbers;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.rows.Sample;
import dev.bough.io.time.DateParser;
import java.util.List;

/** What speaks for a sampled row being data, and no header or title. */
final class RowEvidence {
  private final List<Sample.SampledRow> rows;
  private final int width;
  private final boolean series;

  /** The column of the series, if it was given by its number, and otherwise negative. */
  private final int valueColumn;

  RowEvidence(List<Sample.SampledRow> rows, int width, boolean series, long valueColumn) {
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
      Sample.SampledRow row = rows.get(index);
      int numbers = shape.numbers(row);
      int words = shape.words(row);
      boolean full = row.size() >= width && row.filled() >= Math.min(2, width);
      boolean undated =
          series
              && DateParser.isDate(rows.get(rows.size() / 2).cell(0))
              && !DateParser.isDate(row.cell(0))
              && words > 0;
      boolean setApart = isSetApart(index);
      boolean alike =
          full
              ? numbers >= words && !undated && !setApart
              : numbers > 0 && words == 0 && row.size() > 1;
      if ((alike
              || (series
                  ? full && !((undated || setApart) && index == 0) && holdsValueOrDate(row)
                  : isLinked(row)))
          && !(index == 0 && countsNodesAndEdges(row))) {
        return index;
      }
    }
    return Math.min(1, rows.size());
  }

  /**
   * Tells whether a row has a word where numbers belong, and an empty line under it, as a title
   * has.
   */
  boolean isSetApart(int index) {
    Sample.SampledRow row = rows.get(index);
    return index + 1 < rows.size()
        && rows.get(index + 1).line() > row.lastLine() + 1
        && RowShape.of(rows).words(row) > 0;
  }

  /** Words in other columns do not make a row of a series a title. */
  private boolean holdsValueOrDate(Sample.SampledRow row) {
    return (valueColumn >= 0 && CellNumbers.isNumber(row.cell(valueColumn)))
        || (DateParser.isDate(row.cell(0)) && DateParser.isDate(rows.get(rows.size() / 2).cell(0)));
  }

  /**
   * Tells whether the first row of a series names its columns by years, or by numbers after a word
   * where dates belong.
   */
  boolean headsByNumbers(int index) {
    if (!series
        || index < 0
        || index + 1 >= rows.size()
        || (index > 0 && rows.get(index - 1).size() == width)
        || width < 2) {
      return false;
    }
    Sample.SampledRow row = rows.get(index);
    Sample.SampledRow next = rows.get(index + 1);
    int numbers = 0;
    boolean years = true;
    for (int column = 0; column < width; column++) {
      if (CellNumbers.isMeantAsNumber(row.cell(column))) {
        numbers += PlainIntegers.parse(row.cell(column)) >= 0 ? 1 : 0;
        years &= isYear(row.cell(column)) && !isYear(next.cell(column));
      }
    }
    boolean word = !CellNumbers.isMeantAsNumber(row.cell(0)) && !DateParser.isDate(row.cell(0));
    boolean overNumbers = numbers > 0 && years && RowShape.of(rows).words(row) > 0;
    return overNumbers
        || (word
            && (numbers == width - 1 && (DateParser.isDate(next.cell(0)) || (years && width > 2))));
  }

  /** Tells whether a series, given by the number of its column, starts with its only year. */
  boolean startsWithAYear(List<Sample.SampledRow> body) {
    return valueColumn >= 0
        && body.size() > 1
        && isYear(body.get(0).cell(valueColumn))
        && body.stream().skip(1).noneMatch(row -> isYear(row.cell(valueColumn)));
  }

  private static boolean isYear(String cell) {
    return PlainIntegers.parse(cell) >= 1800 && PlainIntegers.parse(cell) < 2200;
  }

  /** Programs that write lists of edges often put the numbers of nodes and edges above them. */
  boolean countsNodesAndEdges(Sample.SampledRow row) {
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
  boolean isLinked(Sample.SampledRow row) {
    return row.size() > 1 && (recurs(row.cell(0), row) || recurs(row.cell(1), row));
  }

  boolean recurs(String name, Sample.SampledRow row) {
    for (Sample.SampledRow other : rows) {
      if (!name.isEmpty() && other.cells().contains(name) && !other.cells().equals(row.cells())) {
        return true;
      }
    }
    return false;
  }

  static boolean hasNumber(Sample.SampledRow row) {
    for (String cell : row.cells()) {
      if (CellNumbers.isNumber(cell)) {
        return true;
      }
    }
    return false;
  }
}
