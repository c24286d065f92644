package dev.bough.io.sniff;

import dev.bough.io.columns.CellNumbers;
import dev.bough.io.nodes.NodeCodes;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.Missing;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.rows.Sample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the sampled cells of one column are like. */
final class ColumnProfile {
  /** What most of the values are. */
  enum CellKind {
    EMPTY,
    WHOLE,
    FRACTION,
    DATE,
    TEXT
  }

  final String name;
  final CellKind kind;

  /** Each row's cell as a node's name; empty where it could mean "no such node". */
  final List<String> cells = new ArrayList<>();

  /** The different names. */
  final Set<String> values = new HashSet<>();

  private final int filled;

  ColumnProfile(List<Sample.SampledRow> rows, int column, String name, Missing missing) {
    this.name = name;
    DecimalParser parser = new DecimalParser();
    List<CellKind> kinds = new ArrayList<>();
    for (Sample.SampledRow row : rows) {
      String cell = row.cell(column);
      if (isDigits(cell)) {
        kinds.add(CellKind.WHOLE);
        cells.add(cell);
        continue;
      }
      CellKind own = missing.includes(cell) ? CellKind.EMPTY : kindOf(cell, parser);
      kinds.add(own);
      boolean isMark = own == CellKind.EMPTY || (own == CellKind.WHOLE && cell.startsWith("-"));
      cells.add(
          isMark
              ? ""
              : cell.contains(".") || cell.contains("+")
                  ? NodeCodes.canonical(cell, parser)
                  : cell);
    }
    values.addAll(cells);
    values.remove("");
    filled = cells.size() - Collections.frequency(cells, "");
    kind = commonest(kinds);
  }

  /** Most cells are such, and parsing them all would slow the start-up. */
  private static boolean isDigits(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      if (cell.charAt(at) < '0' || cell.charAt(at) > '9') {
        return false;
      }
    }
    return !cell.isEmpty();
  }

  private static CellKind kindOf(String cell, DecimalParser parser) {
    if (parser.parse(cell) && parser.isWhole()) {
      return CellKind.WHOLE;
    }
    if (CellNumbers.isMeantAsNumber(cell)) {
      // Such as 12a, which is as likely a name as 12m is a length.
      return Character.isLetter(cell.charAt(cell.length() - 1))
          ? CellKind.WHOLE
          : CellKind.FRACTION;
    }
    return Character.isDigit(cell.charAt(0)) && isDate(cell) ? CellKind.DATE : CellKind.TEXT;
  }

  private static boolean isDate(String cell) {
    return cell.matches("(\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4})([ T].*)?");
  }

  /** Numbers count double, so that a few bad cells do not hide a column of weights. */
  private static CellKind commonest(List<CellKind> kinds) {
    int fractions = Collections.frequency(kinds, CellKind.FRACTION);
    int dates = Collections.frequency(kinds, CellKind.DATE);
    int others = dates + Collections.frequency(kinds, CellKind.TEXT);
    if (2 * (fractions + Collections.frequency(kinds, CellKind.WHOLE)) > others) {
      return fractions > 0 ? CellKind.FRACTION : CellKind.WHOLE;
    }
    return others == 0 ? CellKind.EMPTY : 2 * dates > others ? CellKind.DATE : CellKind.TEXT;
  }

  boolean isNumeric() {
    return kind == CellKind.WHOLE || kind == CellKind.FRACTION;
  }

  boolean hasMarks() {
    return filled < cells.size();
  }

  /** Tells whether no name stands twice. */
  boolean isUnique() {
    return values.size() == filled;
  }

  /** Tells whether the cells count up by one. */
  boolean isCounter() {
    for (int row = 0; row < cells.size(); row++) {
      long number = PlainIntegers.parse(cells.get(row));
      if (number < 0 || number - row != PlainIntegers.parse(cells.get(0))) {
        return false;
      }
    }
    return cells.size() > 1;
  }
}
