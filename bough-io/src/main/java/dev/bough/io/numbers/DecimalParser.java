package dev.bough.io.numbers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.Decimals;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Text;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Reads decimals exactly, and makes no object for one of up to 18 digits. It holds the last number
 * read.
 */
public final class DecimalParser {
  private static final int MAX_DIGITS = 400;
  private static final int LONG_DIGITS = 18;

  /** Exponents are cut off here, far past the limit, so that they cannot overflow. */
  private static final int HUGE_EXPONENT = 100_000_000;

  private long unscaled;
  private int scale;
  private @Nullable BigDecimal longValue;
  private boolean oversized;

  /** Tells whether some text is written as a number, whatever its size. */
  public static boolean isNumber(String text) {
    DecimalParser parser = new DecimalParser();
    return parser.parse(text) || parser.oversized;
  }

  /** Reads text, in which the minus may be a typographic one. */
  public boolean parse(String text) {
    return parseAsIs(text)
        || parseAsIs(Text.trim(text).replace('\u2212', '-').replace('\u2013', '-'));
  }

  private boolean parseAsIs(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return parse(bytes, 0, bytes.length);
  }

  /** Reads a sign, digits with or without a point, and an exponent; returns false for all else. */
  public boolean parse(byte[] bytes, int from, int to) {
    longValue = null;
    oversized = false;
    boolean negative = from < to && bytes[from] == '-';
    int first = negative || (from < to && bytes[from] == '+') ? from + 1 : from;
    int point = -1;
    long digits = 0;
    int at = first;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
      } else if (bytes[at] == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    int count = at - first - (point < 0 ? 0 : 1);
    scale = point < 0 ? 0 : at - point - 1;
    if (count == 0 || (at < to && !parseExponent(bytes, at, to))) {
      return false;
    }
    unscaled = negative ? -digits : digits;
    boolean modest = scale <= MAX_DIGITS && scale >= LONG_DIGITS - MAX_DIGITS;
    return (modest && (count <= LONG_DIGITS || significantDigits(bytes, first, at) <= LONG_DIGITS))
        || parseLong(bytes, first, at, negative);
  }

  /**
   * Reads up to 18 digits, perhaps with a point, and returns where they end. If there is no such
   * number, it returns the limit.
   */
  public int parsePlain(byte[] bytes, int from, int limit) {
    int point = -1;
    long digits = 0;
    int at = from;
    for (; at < limit; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
      } else if (bytes[at] == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    int count = at - from - (point < 0 ? 0 : 1);
    set(digits, point < 0 ? 0 : at - point - 1);
    return count == 0
            || (count > LONG_DIGITS && significantDigits(bytes, from, at) > LONG_DIGITS)
            || scale > MAX_DIGITS
        ? limit
        : at;
  }

  private boolean parseExponent(byte[] bytes, int from, int to) {
    boolean negative = from + 1 < to && bytes[from + 1] == '-';
    int first = negative || (from + 1 < to && bytes[from + 1] == '+') ? from + 2 : from + 1;
    if ((bytes[from] != 'e' && bytes[from] != 'E') || first == to) {
      return false;
    }
    int exponent = 0;
    for (int at = first; at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return false;
      }
      exponent = Math.min(HUGE_EXPONENT, exponent * 10 + bytes[at] - '0');
    }
    scale += negative ? exponent : -exponent;
    return true;
  }

  private static int significantDigits(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && (bytes[at] == '0' || bytes[at] == '.')) {
      at++;
    }
    int count = 0;
    for (; at < to; at++) {
      count += bytes[at] == '.' ? 0 : 1;
    }
    return count;
  }

  /**
   * Checks the limits before any arithmetic, whose cost would grow with the square of the digits.
   */
  private boolean parseLong(byte[] bytes, int from, int to, boolean negative) {
    int end = to;
    while (end > from && (bytes[end - 1] == '0' || bytes[end - 1] == '.')) {
      scale -= bytes[--end] == '0' ? 1 : 0;
    }
    int count = significantDigits(bytes, from, end);
    if (count == 0) {
      scale = 0;
      return true;
    }
    oversized = scale > MAX_DIGITS || count - scale > MAX_DIGITS;
    if (oversized) {
      return false;
    }
    char[] digits = new char[count];
    for (int at = end - 1, digit = count - 1; digit >= 0; at--) {
      if (bytes[at] != '.') {
        digits[digit--] = (char) bytes[at];
      }
    }
    BigDecimal magnitude = new BigDecimal(digits).scaleByPowerOfTen(-scale);
    longValue = negative ? magnitude.negate() : magnitude;
    return true;
  }

  /** Returns the cause and the mend for text that was just refused. */
  public String problem(String text) {
    return Messages.quote(text)
        + (oversized
            ? " has more than "
                + MAX_DIGITS
                + " digits on one side of the point; round or rescale it"
            : " is not a number; write it like 12, -0.5 or 1e-3");
  }

  /** Holds a number of up to 18 digits that was parsed elsewhere. */
  public void set(long digits, int decimals) {
    unscaled = digits;
    scale = decimals;
    longValue = null;
  }

  /** Tells whether the number has at most 18 digits before the point, and no more that count. */
  public boolean isShort() {
    return longValue == null && scale >= 0;
  }

  public boolean isOversized() {
    return oversized;
  }

  public BigDecimal value() {
    return longValue == null ? BigDecimal.valueOf(unscaled, scale) : longValue;
  }

  public int signum() {
    return longValue == null ? Long.signum(unscaled) : longValue.signum();
  }

  /** Tells whether the number is whole and has at most 18 digits. */
  public boolean isWhole() {
    if (longValue == null && scale == 0) {
      return true;
    }
    BigDecimal stripped = value().stripTrailingZeros();
    return stripped.scale() <= 0 && stripped.precision() - stripped.scale() <= LONG_DIGITS;
  }

  /** Returns a number that {@link #isWhole}. */
  public long whole() {
    return longValue == null && scale == 0 ? unscaled : value().longValueExact();
  }

  /** Shows the number to a watch. One of over 18 digits is no stand-in, and is passed over. */
  public void showTo(Sentinels watch, long line) {
    if (longValue == null) {
      watch.watch(unscaled, scale, line);
    }
  }

  public void addTo(Decimals.Builder list) {
    if (longValue == null) {
      list.addScaled(unscaled, scale);
    } else {
      list.add(longValue);
    }
  }
}
