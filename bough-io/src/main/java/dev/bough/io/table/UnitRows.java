package dev.bough.io.table;

import dev.bough.io.columns.CellNumbers;
import dev.bough.io.columns.Vocabulary;
import dev.bough.io.numbers.Missing;
import dev.bough.io.rows.Sample;
import dev.bough.io.time.DateParser;
import java.util.List;
import java.util.Set;

/**
 * Finds the rows of units or types that loggers and agencies write under the header of a series.
 */
final class UnitRows {
  private static final int MAX_ROWS = 3;

  private static final Set<String> UNITS =
      Vocabulary.setOf(
          "mm cm km in inch inches ft mi kg mg ml sec secs min deg degc degf degrees celsius kelvin"
              + " pa hpa kpa mbar psi kw kwh mw mwh volts mv ppm ppb cfs pct percent usd eur gbp"
              + " chf count counts unit units unitless int integer float double number numeric real"
              + " decimal dbl num smp avg tot");

  private UnitRows() {}

  /** Returns how many of the first rows under a header are such. */
  static int count(List<Sample.Row> body, int value, Missing missing) {
    if (body.size() < 2) {
      return 0;
    }
    Sample.Row typical = body.get(Math.min(body.size() - 1, Math.max(MAX_ROWS, body.size() / 2)));
    int count = 0;
    while (count < Math.min(MAX_ROWS, body.size() - 1)
        && describes(body.get(count), typical, value, missing)) {
      count++;
    }
    return count;
  }

  /** A lone word where the value belongs may be data, such as T for a trace of rain. */
  private static boolean describes(Sample.Row row, Sample.Row typical, int value, Missing missing) {
    boolean unlike = false;
    for (int column = 0; column < row.size(); column++) {
      String cell = row.cell(column);
      if (isData(cell)) {
        return false;
      }
      boolean timeless =
          column != value
              && (DateParser.isDate(typical.cell(column))
                  || (column == 0 && isData(typical.cell(column))));
      boolean named = !missing.includes(cell) && isData(typical.cell(column)) && isUnit(cell);
      unlike |=
          named
              || ((timeless || (column == 0 && cell.isEmpty()))
                  && !missing.includes(row.cell(value)))
              || (timeless && !missing.includes(cell));
    }
    return unlike;
  }

  /** Tells whether most of a row's cells after the first are units. */
  static boolean namesUnits(Sample.Row row) {
    int balance = 0;
    for (String cell : row.cells().subList(1, row.size())) {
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
    return UNITS.contains(Vocabulary.key(cell))
        || cell.equals("m")
        || cell.matches("[(\\[<].*|[^#]*[/\u00b0%\\p{Sc}].*|\\d+[nsd]");
  }
}
