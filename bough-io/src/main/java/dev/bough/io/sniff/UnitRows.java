package dev.bough.io.sniff;

import dev.bough.io.InputException;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.columns.Columns;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Sample;
import dev.bough.io.time.DateParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the rows of units or types that loggers and agencies write under a header. */
final class UnitRows {
  private static final int MAX_ROWS = 3;

  private UnitRows() {}

  /** Returns the first rows under a header that are such. */
  static List<Sample.SampledRow> find(Header header, Report report) throws InputException {
    List<Sample.SampledRow> rows = header.below();
    if (header.row() == null || rows.size() < 2 || rows.get(0).size() > Sample.MAX_CELLS) {
      return List.of();
    }
    int series = header.columns().given(Setting.SERIES, report);
    Sample.SampledRow middle = rows.get(rows.size() / 2);
    Sample.SampledRow typical =
        RowEvidence.hasNumber(middle) ? middle : rows.get(Math.min(rows.size() - 1, MAX_ROWS));
    int count = 0;
    while (count < Math.min(MAX_ROWS, rows.size() - 1)
        && describes(rows.get(count), typical, series, new Missing(report))
        && (series != Columns.NONE || !namesANode(rows.get(count), rows))) {
      count++;
    }
    return rows.subList(0, count);
  }

  /**
   * Tells whether a row has a name that a row with numbers has too, as an edge would. A remark may
   * recur in its own column.
   */
  private static boolean namesANode(Sample.SampledRow row, List<Sample.SampledRow> rows) {
    Map<String, Integer> columns = new HashMap<>();
    for (int column = 0; column < row.size(); column++) {
      if (!Missing.isUsual(row.cell(column))) {
        columns.put(row.cell(column), column);
      }
    }
    boolean unlabelled = isUnlabelled(row);
    for (Sample.SampledRow other : rows) {
      for (int column = RowEvidence.hasNumber(other) ? other.size() : 0; column-- > 0; ) {
        Integer own = columns.get(other.cell(column));
        if (own != null && (own != column || !unlabelled)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isUnlabelled(Sample.SampledRow row) {
    return Missing.isUsual(row.cell(0)) && Missing.isUsual(row.cell(1));
  }

  /**
   * A row has a unit where numbers belong or, in a series, no time. Another lone word may be data,
   * such as T for a trace of rain.
   */
  private static boolean describes(
      Sample.SampledRow row, Sample.SampledRow typical, int value, Missing missing) {
    boolean unlike =
        value == Columns.NONE
            && isUnlabelled(row)
            && RowEvidence.hasNumber(typical)
            && row.filled() > 1;
    for (int column = 0; column < row.size(); column++) {
      String cell = row.cell(column);
      if (isData(cell)) {
        return false;
      }
      boolean timeless =
          value != Columns.NONE
              && column != value
              && (DateParser.isDate(typical.cell(column))
                  || (column == 0 && isData(typical.cell(column))));
      boolean named = !missing.includes(cell) && isData(typical.cell(column)) && isUnit(cell);
      unlike |=
          named
              || (value != Columns.NONE
                  && (timeless || (column == 0 && cell.isEmpty()))
                  && !missing.includes(row.cell(value)))
              || (timeless && !missing.includes(cell));
    }
    return unlike;
  }

  /** Tells whether most of a row's cells after the first are units. */
  static boolean namesUnits(Sample.SampledRow row) {
    int balance = isUnit(row.cell(0)) ? 1 : 0;
    for (String cell : row.cells().subList(1, row.cells().size())) {
      balance += cell.isEmpty() ? 0 : isUnit(cell) ? 1 : -1;
    }
    return balance > 0;
  }

  private static boolean isData(String cell) {
    return DateParser.isDate(cell)
        || (CellNumbers.isMeantAsNumber(cell)
            && !Character.isLetter(cell.charAt(cell.length() - 1)));
  }

  private static boolean isUnit(String cell) {
    return Vocabulary.UNITS.has(cell)
        || cell.equals("m")
        || cell.matches("[(\\[<].*|[^#]*[/\u00b0%\\p{Sc}].*|\\d+[nsd]");
  }
}
