package dev.bough.io.columns;

import dev.bough.io.InputException;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.Sentinels;
import dev.bough.io.report.Report;
import dev.bough.io.rows.Rows;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one column, and watches them for stand-ins and for a change of unit. */
public final class NumberCells {
  private final int column;
  private final CellNumbers numbers;
  private final Sentinels sentinels = new Sentinels();
  private String sign = "";
  private long signLine;

  /** The first line with a number other than zero and no sign of its unit. */
  private long bareLine;

  public NumberCells(int column, CellNumbers numbers) {
    this.column = column;
    this.numbers = numbers;
  }

  /** Returns a row's number, or null if it is missing. */
  public @Nullable DecimalParser read(Rows row) throws InputException {
    DecimalParser number = numbers.read(row, column);
    if (number != null) {
      number.showTo(sentinels, row.line());
      if (!numbers.lastSign().isEmpty()) {
        watchSign(numbers.lastSign(), row.line());
      } else if (bareLine == 0 && number.signum() != 0) {
        bareLine = row.line();
      }
    }
    return number;
  }

  /** Watches a number that has been parsed already. */
  public void watch(long digits, int scale, long line) {
    sentinels.watch(digits, scale, line);
    if (bareLine == 0 && digits != 0) {
      bareLine = line;
    }
  }

  private void watchSign(String own, long line) throws InputException {
    if (sign.isEmpty()) {
      sign = own;
      signLine = line;
    } else if (!sign.equals(own)) {
      throw new InputException(
          line,
          "the number is in "
              + own
              + ", but "
              + signed()
              + "; convert them to one unit, or keep one with --where");
    }
  }

  private String signed() {
    return "that on " + numbers.report.place(signLine) + " is in " + sign;
  }

  /** Tells what was seen so far. */
  public void tell(Report report) throws InputException {
    sentinels.tell(report);
    if (sign.equals("%") && bareLine > 0) {
      throw new InputException(
          bareLine,
          "the number has no %, but "
              + signed()
              + ", so it may be a fraction; write them all alike");
    }
    if (!sign.isEmpty() && bareLine > 0) {
      report.note(
          "currency",
          "the number on "
              + report.place(bareLine)
              + " has no currency, and was taken to be in "
              + sign);
    }
  }
}
