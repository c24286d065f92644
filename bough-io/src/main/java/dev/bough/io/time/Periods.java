package dev.bough.io.time;

import dev.bough.io.InputException;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * The periods of the calendar that {@code --period} asks for. Each has a number, which rises with
 * time.
 */
public final class Periods {
  private final String unit;
  private final int firstMonth;

  private Periods(String unit, int firstMonth) {
    this.unit = unit;
    this.firstMonth = firstMonth;
  }

  /** Returns null if none were asked for. */
  public static @Nullable Periods of(Report report) throws InputException {
    String unit = report.given(Setting.PERIOD);
    String firstMonth = report.given(Setting.YEAR_STARTS);
    if (firstMonth != null && !"year".equals(unit)) {
      throw new InputException("--year-starts is for years; add --period year, or leave it out");
    }
    if (unit != null && !report.isGiven(Setting.TIME)) {
      throw new InputException("--period needs the dates; name their column with --time");
    }
    return unit == null
        ? null
        : new Periods(unit, firstMonth == null ? 1 : Integer.parseInt(firstMonth));
  }

  /** Returns the number of the period that holds a date's tick. */
  public long numberOf(long tick) {
    long day = Math.floorDiv(tick, DateParser.MICROS_A_DAY);
    LocalDate date = LocalDate.ofEpochDay(day);
    long months = 12L * date.getYear() + date.getMonthValue() - firstMonth;
    return switch (unit) {
      case "year" -> Math.floorDiv(months, 12);
      case "quarter" -> months / 3;
      case "month" -> months;
      case "week" -> Math.floorDiv(Times.daysFromAMonday(tick), 7);
      default -> day;
    };
  }

  /** Returns a name such as 2012, 2012-10/2013-09, 2012-Q1, 2012-01, 2012-W05 or 2012-01-31. */
  public String name(long number) {
    return switch (unit) {
      case "year" ->
          firstMonth == 1
              ? Long.toString(number)
              : month(12 * number + firstMonth - 1) + "/" + month(12 * number + firstMonth + 10);
      case "quarter" -> number / 4 + "-Q" + (number % 4 + 1);
      case "month" -> month(number);
      case "week" -> week(LocalDate.ofEpochDay(7 * number));
      default -> LocalDate.ofEpochDay(number).toString();
    };
  }

  private static String month(long months) {
    return YearMonth.of(0, 1).plusMonths(months).toString();
  }

  /** As in ISO 8601, a week belongs to the year of its Thursday. */
  private static String week(LocalDate thursday) {
    int week = (thursday.getDayOfYear() + 6) / 7;
    return thursday.getYear() + (week < 10 ? "-W0" : "-W") + week;
  }
}
