package dev.bough.io.where;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Condition;
import dev.bough.io.report.Report;
import dev.bough.io.time.DateComparison;
import java.math.BigDecimal;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Puts a {@link Condition} to cells. Dates compare as dates, numbers as numbers, and other text in
 * any letter case.
 */
public final class ColumnTest {
  private final Condition condition;
  private final String subject;
  private final Predicate<String> isMissing;
  private final CellNumbers numbers;
  private final Report report;
  private final DateComparison dates;

  /** The condition's value, if that is a number. */
  private final @Nullable BigDecimal number;

  /**
   * Makes a test, which notes call by a name such as "--where", of a column that may be known to
   * hold times.
   */
  public ColumnTest(
      Condition condition,
      String subject,
      boolean ofTimes,
      Predicate<String> isMissing,
      CellNumbers numbers,
      Report report)
      throws InputException {
    this.condition = condition;
    this.subject = subject;
    this.isMissing = isMissing;
    this.numbers = numbers;
    this.report = report;
    dates = new DateComparison(condition, ofTimes, report);
    DecimalParser typed = new DecimalParser();
    DecimalParser value =
        typed.parse(condition.value())
            ? typed
            : CellNumbers.isNumber(condition.value()) ? numbers.read(condition.value(), 0) : null;
    number = value == null ? null : value.value();
  }

  boolean orders() {
    return condition.orders();
  }

  /** Looks at a cell before its turn, since it may show how dates are written. */
  void preview(String cell) {
    dates.learnFrom(cell);
  }

  /** Tests a cell on a line, which is 0 if it has none. */
  public boolean passes(String cell, long line) throws InputException {
    boolean absent = isMissing.test(cell);
    Boolean asDate = absent ? null : dates.passes(cell, line);
    if (asDate != null) {
      return asDate;
    }
    if (number != null && !absent && isForNumbers(cell)) {
      DecimalParser value = numbers.read(cell, line);
      if (value != null) {
        return condition.holds(value.value().compareTo(number));
      }
      absent = true;
    }
    if (absent) {
      // No value has no order, and equals only another way to say so.
      return !orders() && condition.holds(isMissing.test(condition.value()) ? 0 : 1);
    }
    if ((number != null || dates.isSurelyDate()) && orders() && !report.hasNote("where text")) {
      report.note(
          "where text",
          Messages.quote(cell)
              + (line > 0 ? " on " + report.place(line) : "")
              + (number == null ? " is no date, so " : " is no number, so ")
              + subject
              + " compared it as text");
    }
    return condition.holds(cell.compareToIgnoreCase(condition.value()));
  }

  /** To order "3 km" as text would be wrong unseen, so it goes to be refused as a number. */
  private boolean isForNumbers(String cell) {
    return orders() ? CellNumbers.isMeantAsNumber(cell) : CellNumbers.isNumber(cell);
  }
}
