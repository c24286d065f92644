package dev.bough.io.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.io.lists.NameTable;
import dev.bough.io.numbers.DecimalParser;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/** Reads a date, a time of day, or both. It holds the last one read. */
public final class DateParser implements NameTable.BytesPredicate {
  static final long MICROS_A_DAY = 86_400 * DateParts.MICROS_A_SECOND;

  /** A year of two digits is the first from this one on, as in POSIX. */
  static final long FIRST_SHORT_YEAR = 1969;

  private static final long NONE = Long.MIN_VALUE;

  final DateParts parts = new DateParts();
  private final DateOrder order;

  /** Microseconds from the start of 1970, on the clock of its own zone. */
  long micros;

  /** Whether any date so far needed the order, or a century. */
  boolean neededOrder;

  boolean neededCentury;

  DateParser(DateOrder order) {
    this.order = order;
  }

  /** Tells whether a cell is a date in some order, and no plain number. */
  public static boolean isDate(String cell) {
    if (cell.length() < 5 || DecimalParser.isNumber(cell)) {
      return false;
    }
    return new DateParser(DateOrder.DMY).parse(cell) || new DateParser(DateOrder.MDY).parse(cell);
  }

  boolean parse(String cell) {
    byte[] bytes = cell.getBytes(UTF_8);
    return test(bytes, 0, bytes.length);
  }

  @Override
  public boolean test(byte[] bytes, int from, int to) {
    if (!parts.split(bytes, from, to)) {
      return false;
    }
    if (isClockOnly()) {
      micros = parts.clockMicros;
      return parts.hasClock;
    }
    long day =
        parts.month > 0 ? withNamedMonth() : parts.period != 0 ? withPeriod() : withNumbers();
    micros = day * MICROS_A_DAY + parts.clockMicros;
    return day != NONE && parts.clockMicros <= MICROS_A_DAY;
  }

  boolean isClockOnly() {
    return parts.count == 0 && parts.month == 0;
  }

  private long withNamedMonth() {
    if (parts.count == 1 && parts.digits[0] == 4) {
      return day(parts.numbers[0], parts.month, 1);
    }
    int year = parts.digits[0] == 4 || (order == DateOrder.YMD && parts.digits[1] != 4) ? 0 : 1;
    return parts.count == 2 ? day(year(year), parts.month, parts.numbers[1 - year]) : NONE;
  }

  private long withPeriod() {
    int year = parts.digits[0] == 4 ? 0 : 1;
    if (parts.count != 2 || parts.digits[year] != 4) {
      return NONE;
    }
    long number = parts.numbers[1 - year];
    if (parts.period == 'q') {
      return day(parts.numbers[year], 3 * number - 2, 1);
    }
    // The first week holds the 4th of January, and 1970 began on a Thursday.
    long fourth = day(parts.numbers[year], 1, 4);
    return number < 1 || number > 53
        ? NONE
        : fourth - Math.floorMod(fourth + 3, 7) + 7 * (number - 1);
  }

  private long withNumbers() {
    long[] numbers = parts.numbers;
    int[] digits = parts.digits;
    if (parts.count == 1) {
      return compact(numbers[0], digits[0]);
    }
    if (parts.count == 2) {
      int year = digits[0] == 4 ? 0 : 1;
      // With a point, it must not be any decimal.
      boolean plausible =
          parts.separator != '.' || (digits[1 - year] == 2 && isRecent(numbers[year]));
      return digits[year] == 4 && plausible ? day(numbers[year], numbers[1 - year], 1) : NONE;
    }
    if (digits[0] == 4) {
      return day(numbers[0], numbers[1], numbers[2]);
    }
    neededOrder = true;
    return switch (order) {
      case DMY -> day(year(2), numbers[1], numbers[0]);
      case MDY -> day(year(2), numbers[0], numbers[1]);
      case YMD -> digits[2] > 2 ? NONE : day(year(0), numbers[1], numbers[2]);
    };
  }

  /** Reads yyyymm, which may go on with the day, hour, minute and second. */
  private long compact(long number, int digits) {
    if (digits < 6 || digits % 2 != 0) {
      return NONE;
    }
    long full = digits == 6 ? 100 * number + 1 : number;
    for (int known = Math.max(8, digits); known < 14; known += 2) {
      full *= 100;
    }
    long year = full / 10_000_000_000L;
    long minute = full / 100 % 100;
    long second = full % 100;
    parts.clockMicros +=
        (full / 10_000 % 100 * 3600 + minute * 60 + second) * DateParts.MICROS_A_SECOND;
    return isRecent(year) && minute < 60 && second < 60
        ? day(year, full / 100_000_000 % 100, full / 1_000_000 % 100)
        : NONE;
  }

  private static boolean isRecent(long year) {
    return year >= 1600 && year < 2400;
  }

  private long year(int part) {
    if (parts.digits[part] != 2) {
      return parts.digits[part] == 4 ? parts.numbers[part] : NONE;
    }
    neededCentury = true;
    return FIRST_SHORT_YEAR + Math.floorMod(parts.numbers[part] - FIRST_SHORT_YEAR, 100);
  }

  private static long day(long year, long month, long day) {
    boolean exists =
        year != NONE
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of((int) month).length(Year.isLeap(year));
    return exists ? LocalDate.of((int) year, (int) month, (int) day).toEpochDay() : NONE;
  }
}
