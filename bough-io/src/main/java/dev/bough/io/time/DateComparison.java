package dev.bough.io.time;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.report.Condition;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares the cells of a column with one date, however each is spelled. If day and month could be
 * swapped, it keeps each order that fits all cells so far.
 */
public final class DateComparison {
  /** The value as it reads in one order, and what reads the cells in that. */
  private record Reading(DateOrder order, DateParser cell, DateParser value) {
    /** Zones count if both sides have one, and a time of day is compared with any day's. */
    int compare() {
      if (value.isClockOnly()) {
        return Long.compare(Math.floorMod(cell.micros, DateParser.MICROS_A_DAY), value.micros);
      }
      long shift =
          cell.parts.hasZone && value.parts.hasZone
              ? cell.parts.zoneSeconds - value.parts.zoneSeconds
              : 0;
      return Long.compare(cell.micros - shift * DateParts.MICROS_A_SECOND, value.micros);
    }
  }

  private final Condition condition;
  private final boolean ofTimes;
  private final boolean valueIsNumber;
  private List<Reading> readings = new ArrayList<>();

  /**
   * Prepares a test. Its value need not be a date.
   *
   * @param ofTimes whether the column is known to hold times, so that even two numbers may be dates
   */
  public DateComparison(Condition condition, boolean ofTimes, Report report) {
    this.condition = condition;
    this.ofTimes = ofTimes;
    valueIsNumber = DecimalParser.isNumber(condition.value());
    boolean isYear = condition.value().length() == 4 && PlainIntegers.parse(condition.value()) >= 0;
    String given = report.given(Setting.DATE_ORDER);
    for (DateOrder order : DateOrder.values()) {
      DateParser value = new DateParser(order);
      if ((given == null || given.equals(order.word()))
          && value.parse(isYear ? condition.value() + "-01" : condition.value())) {
        readings.add(new Reading(order, new DateParser(order), value));
      }
    }
  }

  /**
   * Drops the orders in which a cell is no date, and returns whether any was left. If none is, it
   * drops none.
   */
  public boolean learnFrom(String cell) {
    boolean number = !readings.isEmpty() && DecimalParser.isNumber(cell);
    // Two numbers compare as numbers, unless they are whole dates of a column of times.
    if (readings.isEmpty() || (number && valueIsNumber && (!ofTimes || cell.length() < 8))) {
      return false;
    }
    List<Reading> fitting = new ArrayList<>();
    for (Reading reading : readings) {
      if (reading.cell.parse(cell)
          && (reading.value.isClockOnly() || !reading.cell.isClockOnly())) {
        fitting.add(reading);
      }
    }
    readings = fitting.isEmpty() ? readings : fitting;
    return !fitting.isEmpty();
  }

  /** Tells whether the value can only be a date. */
  public boolean isSurelyDate() {
    return !readings.isEmpty() && !valueIsNumber;
  }

  /** Tells whether a cell passes, or returns null if it or the value is no date. */
  public @Nullable Boolean passes(String cell, long line) throws InputException {
    if (!learnFrom(cell)) {
      return null;
    }
    Reading first = readings.get(0);
    boolean passes = condition.holds(first.compare());
    for (Reading rival : readings) {
      if (condition.holds(rival.compare()) != passes) {
        throw new InputException(
            line,
            "whether "
                + Messages.quote(cell)
                + " passes "
                + Messages.quote(condition.column() + condition.operator() + condition.value())
                + " depends on whether dates have "
                + first.order.meaning
                + " or "
                + rival.order.meaning
                + "; "
                + first.order.adviceBeside(rival.order)
                + ", or write all dates like 2021-03-01");
      }
    }
    return passes;
  }
}
