package dev.bough.io.columns;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Condition;
import dev.bough.io.report.Report;
import dev.bough.io.report.RowTally;
import dev.bough.io.report.Setting;
import dev.bough.io.report.SkippedRows;
import dev.bough.io.rows.Cells;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies the conditions of {@code --where}, and tells what they left out. */
public final class RowFilter {
  /** A condition, its column, and its value if that is a number. */
  private record ColumnTest(Condition condition, int column, @Nullable BigDecimal number) {}

  private final List<ColumnTest> tests = new ArrayList<>();
  private final Report report;
  private final Missing missing;
  private final CellNumbers numbers;
  private final SkippedRows failed = new SkippedRows();
  private long passed;

  public RowFilter(Columns columns, Report report) throws InputException {
    this.report = report;
    missing = new Missing(report);
    numbers = new CellNumbers(report);
    for (String text : report.allGiven(Setting.WHERE)) {
      Condition condition = Condition.parse(text);
      DecimalParser typed = new DecimalParser();
      DecimalParser value =
          typed.parse(condition.value())
              ? typed
              : CellNumbers.isNumber(condition.value()) ? numbers.read(condition.value(), 0) : null;
      tests.add(
          new ColumnTest(
              condition,
              columns.resolve(condition.column(), Setting.WHERE),
              value == null ? null : value.value()));
    }
  }

  public boolean isEmpty() {
    return tests.isEmpty();
  }

  /** Tells whether a column is compared for equality, as a flag or a class is. */
  public boolean selectsBy(int column) {
    for (ColumnTest test : tests) {
      if (test.column == column && !test.condition.orders()) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a row meets every condition. */
  public boolean keeps(Cells row, long line) throws InputException {
    for (ColumnTest test : tests) {
      if (!passes(test, row.text(test.column), line)) {
        failed.add(line);
        return false;
      }
    }
    passed++;
    return true;
  }

  private boolean passes(ColumnTest test, String cell, long line) throws InputException {
    Condition condition = test.condition;
    int asText = cell.compareToIgnoreCase(condition.value());
    boolean absent = missing.includes(cell);
    if (test.number != null && !absent && isForNumbers(cell, condition)) {
      DecimalParser number = numbers.read(cell, line);
      if (number != null) {
        return condition.holds(number.value().compareTo(test.number));
      }
      absent = true;
    }
    if (absent) {
      // No value has no order, and equals only another way to say so.
      return !condition.orders() && condition.holds(missing.includes(condition.value()) ? 0 : 1);
    }
    if (test.number != null && condition.orders()) {
      report.note(
          "where text",
          Messages.quote(cell)
              + " on "
              + report.place(line)
              + " is no number, so --where compared it as text");
    }
    return condition.holds(asText);
  }

  /** To order "3 km" as text would be wrong unseen, so it goes to be refused as a number. */
  private static boolean isForNumbers(String cell, Condition condition) {
    return condition.orders() ? CellNumbers.isMeantAsNumber(cell) : CellNumbers.isNumber(cell);
  }

  /** Tells, after the last row, what was left out, or throws if that was everything. */
  public void finish(RowTally tally) throws InputException {
    if (tests.isEmpty()) {
      return;
    }
    numbers.check();
    tally.add(RowTally.RowKind.FILTERED, failed.count());
    if (passed == 0 && failed.count() > 0) {
      throw new InputException(
          "no row passes --where; check the values against the file, and that they can all hold at"
              + " once");
    }
    report.note(
        "where",
        "--where left out " + (failed.count() == 0 ? "no row" : failed.describe("row", report)));
  }
}
