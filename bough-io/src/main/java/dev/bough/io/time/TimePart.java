package dev.bough.io.time;

import dev.bough.io.numbers.PlainIntegers;
import java.time.Year;

/**
 * What one column holds of a time that is spread over several, from the largest part to the
 * smallest.
 */
public enum TimePart {
  DATE(""),
  YEAR(""),
  QUARTER("-Q"),
  WEEK("-W"),
  MONTH("-"),
  DAY("-"),
  DAY_OF_YEAR(""),
  CLOCK(" "),
  HOUR(" "),
  MINUTE(":"),
  SECOND(":");

  private final String before;

  TimePart(String before) {
    this.before = before;
  }

  /** Tells whether this may come right after another part. */
  public boolean follows(TimePart other) {
    return switch (this) {
      case DATE, YEAR -> false;
      case QUARTER, WEEK, MONTH, DAY_OF_YEAR -> other == YEAR;
      case DAY -> other == MONTH;
      case CLOCK, HOUR -> other == DATE || other == DAY || other == DAY_OF_YEAR;
      case MINUTE -> other == HOUR;
      case SECOND -> other == MINUTE;
    };
  }

  /** Appends this part's cell to those of the larger parts. */
  public void append(String cell, StringBuilder time) {
    // Whole numbers often come from a column of floats.
    String text =
        cell.endsWith(".0") && this != CLOCK ? cell.substring(0, cell.length() - 2) : cell;
    if (this == DAY_OF_YEAR) {
      int number = text.matches("[0-9]{1,3}") ? Integer.parseInt(text) : 0;
      int year = PlainIntegers.parse(time.toString());
      boolean exists =
          year >= 1000 && year <= 9999 && number >= 1 && number <= Year.of(year).length();
      time.append(
          exists ? Year.of(year).atDay(number).toString().substring(4) : ", day number " + text);
      return;
    }
    // A date may carry a midnight that means nothing, as in a spreadsheet.
    text =
        this == DATE && text.endsWith("0") && text.contains(":")
            ? text.replaceFirst("[ T]0?0:00(:00(\\.0+)?)?$", "")
            : text;
    time.append(time.isEmpty() ? "" : before)
        .append(text.length() == 1 && this != QUARTER ? "0" : "")
        .append(text);
  }
}
