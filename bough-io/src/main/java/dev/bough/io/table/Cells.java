package dev.bough.io.table;

import dev.bough.io.text.CellNumbers;
import dev.bough.io.text.Missing;
import dev.bough.io.text.Sample.Row;
import java.util.List;
import java.util.regex.Pattern;

/** Judgements about the sampled cells of a table. */
final class Cells {
  private Cells() {}

  /** Tells whether most of the values in a column are numbers, or were meant to be. */
  static boolean isNumeric(List<Row> rows, int column) {
    int balance = 0;
    for (Row row : rows) {
      String cell = row.cell(column);
      balance += Missing.isValue(cell) ? 0 : isMeantAsNumber(cell) ? 2 : -1;
    }
    return balance > 0;
  }

  static boolean isEmpty(List<Row> rows, int column) {
    return rows.stream().allMatch(row -> Missing.isValue(row.cell(column)));
  }

  /**
   * A column of "3 km" or "$1,200.50" must be taken for the weights and then refused, not passed
   * over in silence.
   */
  static boolean isMeantAsNumber(String cell) {
    return CellNumbers.isNumber(cell) || Decorated.NUMBER.matcher(cell).matches();
  }

  /** Tells whether a name stands in some other row. */
  static boolean recurs(String name, Row row, List<Row> rows) {
    for (Row other : rows) {
      if (!name.isEmpty() && !other.cells().equals(row.cells()) && other.cells().contains(name)) {
        return true;
      }
    }
    return false;
  }

  /** Compiled only for tables that need it. */
  private static final class Decorated {
    static final Pattern NUMBER =
        Pattern.compile(
            "(?i)[-+]?inf(inity)?|(?!\\d+\\.\\d+\\.\\d{4})[-+(\\p{Sc}]{0,2}"
                + " ?\\d[\\d.,'\\h]{0,40}([-)%\\p{Sc}]|\\h?[\\p{L}\u00b0/]{1,4})?");
  }
}
