package dev.bough.io.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;

/** Takes a date or time apart into its numbers, its month's name and its clock. */
final class DateParts {
  static final long MICROS_A_SECOND = 1_000_000;
  private static final int MAX_DIGITS = 14;
  private static final int FAILED = -1;

  /** The numbers before and after the clock, and the digits in each. */
  final long[] numbers = new long[3];

  final int[] digits = new int[3];
  int count;

  /** The sign after the first number. */
  int separator;

  /** The month from 1 if it is named, and otherwise 0. */
  int month;

  /** 'q' or 'w' if the number after the year counts quarters or weeks, and otherwise 0. */
  int period;

  boolean hasClock;
  long clockMicros;
  boolean hasZone;
  int zoneSeconds;

  private byte[] bytes = {};
  private int limit;

  /** The last run of digits. */
  private long value;

  /** Returns false if the text holds anything that no date does. */
  boolean split(byte[] text, int from, int to) {
    bytes = text;
    limit = to;
    count = 0;
    month = 0;
    period = 0;
    hasClock = false;
    clockMicros = 0;
    hasZone = false;
    zoneSeconds = 0;
    for (int at = from; at < to; ) {
      byte next = text[at];
      if (isDigit(at)) {
        at = takeNumber(at, at > from + 1 && text[at - 1] == 'T' && isDigit(at - 2));
      } else if (isLetter(at)) {
        at = takeWord(at);
      } else if (hasClock && isDigit(at + 1) && (next == '+' || (next == '-' && !endsARange(at)))) {
        at = takeOffset(at);
      } else {
        at = at > from && " -/.,_".indexOf(next) >= 0 ? at + 1 : FAILED;
      }
      if (at == FAILED) {
        return false;
      }
    }
    return true;
  }

  private boolean isDigit(int at) {
    return at < limit && bytes[at] >= '0' && bytes[at] <= '9';
  }

  private boolean isLetter(int at) {
    return at < limit && (bytes[at] < 0 || Character.isLetter(bytes[at]));
  }

  private boolean has(int at, char sign) {
    return at < limit && bytes[at] == sign;
  }

  /** Reads up to so many digits, and returns where they end. */
  private int read(int from, int most) {
    int at = from;
    for (value = 0; at - from < most && isDigit(at); at++) {
      value = 10 * value + bytes[at] - '0';
    }
    return at;
  }

  private int takeNumber(int from, boolean afterT) {
    int end = read(from, MAX_DIGITS);
    boolean dateIsWhole = count == 3 || (count == 1 && digits[0] == 8);
    if (has(end, ':') || afterT || dateIsWhole) {
      return hasClock ? FAILED : takeClock(from, end - from == 3);
    }
    separator = count == 0 && end < limit ? bytes[end] : count == 0 ? 0 : separator;
    numbers[count] = value;
    digits[count++] = end - from;
    return isDigit(end) ? FAILED : end;
  }

  /** Reads hours, minutes and seconds, with or without colons. */
  private int takeClock(int from, boolean threeDigits) {
    hasClock = true;
    int at = read(from, !threeDigits ? 2 : has(from + 3, ':') ? 3 : 1);
    long seconds = 3600 * value;
    for (int unit = 60; unit > 0 && isDigit(has(at, ':') ? at + 1 : at); unit /= 60) {
      at = read(has(at, ':') ? at + 1 : at, 2);
      if (value >= 60) {
        return FAILED;
      }
      seconds += unit * value;
      if (unit == 1 && (has(at, '.') || has(at, ',')) && isDigit(at + 1)) {
        for (long worth = MICROS_A_SECOND / 10; isDigit(++at); worth /= 10) {
          clockMicros += worth * (bytes[at] - '0');
        }
      }
    }
    clockMicros += seconds * MICROS_A_SECOND;
    return isDigit(at) ? FAILED : at;
  }

  /** With no date, 08:00-09:00 is a span of the day, and only 14:30-05:00 has a zone. */
  private boolean endsARange(int dash) {
    read(dash + 1, 2);
    return count + month == 0 && value >= clockMicros / (3600 * MICROS_A_SECOND);
  }

  private int takeOffset(int from) {
    int at = read(from + 1, 2);
    long seconds = 3600 * value;
    at = read(has(at, ':') ? at + 1 : at, 2);
    hasZone = true;
    zoneSeconds = (int) ((seconds + 60 * value) * (has(from, '-') ? -1 : 1));
    return at;
  }

  private int takeWord(int from) {
    int end = from;
    while (isLetter(end)) {
      end++;
    }
    if (end == from + 1 && has(from, 'T')) {
      return end;
    }
    return take(new String(bytes, from, end - from, UTF_8).toLowerCase(Locale.ROOT)) ? end : FAILED;
  }

  private boolean take(String word) {
    Integer zone = DateWords.zoneHours(word);
    if (hasClock && zone != null) {
      hasZone = true;
      zoneSeconds = 3600 * zone;
    } else if (hasClock && (word.equals("am") || word.equals("pm"))) {
      long halfADay = 12 * 3600 * MICROS_A_SECOND;
      clockMicros = clockMicros % halfADay + (word.equals("pm") ? halfADay : 0);
    } else if (word.equals("q") || word.equals("w")) {
      period = word.charAt(0);
    } else if (month == 0 && DateWords.month(word) > 0) {
      month = DateWords.month(word);
    } else {
      // As in 2021M03.
      return DateWords.isFiller(word) || (word.equals("m") && count == 1);
    }
    return true;
  }
}
