package dev.bough.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Checks and conversions for the numbers that callers supply. */
public final class Numbers {
  /** The most digits on either side of the point; enough for every double. */
  public static final int MAX_DIGITS = 400;

  private static final int MEAN_DIGITS = 17;

  /** All that fit a long. */
  private static final long[] POWERS_OF_TEN = new long[19];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int power = 1; power < POWERS_OF_TEN.length; power++) {
      POWERS_OF_TEN[power] = 10 * POWERS_OF_TEN[power - 1];
    }
  }

  private Numbers() {}

  /** Returns the bits in a non-negative value. */
  public static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  /**
   * Returns the exact decimal that a number stands for.
   *
   * @throws IllegalArgumentException if it is not finite or has too many digits
   */
  public static BigDecimal decimal(Number number) {
    if (number instanceof Long || number instanceof Integer) {
      return BigDecimal.valueOf(number.longValue());
    }
    if (number instanceof Double) {
      return ShortestDecimal.of(number.doubleValue());
    }
    if (number instanceof Float) {
      return ShortestDecimal.of(number.floatValue());
    }
    return withinLimits(number instanceof BigDecimal exact ? exact : parse(number));
  }

  /** Returns the same value with no trailing zeros after the point, and no exponent above zero. */
  public static BigDecimal plain(BigDecimal value) {
    BigDecimal stripped = value.scale() > 0 ? value.stripTrailingZeros() : value;
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  /** Does the same for digits over a power of ten. */
  static BigDecimal plain(long unscaled, int scale) {
    long digits = unscaled;
    int decimals = scale;
    for (; decimals >= 8 && (digits & 0xff) == 0 && digits % 100_000_000 == 0; decimals -= 8) {
      digits /= 100_000_000;
    }
    for (; decimals > 0 && (digits & 1) == 0 && digits % 10 == 0; decimals--) {
      digits /= 10;
    }
    return decimals < 0
        ? plain(BigDecimal.valueOf(digits, decimals))
        : BigDecimal.valueOf(digits, decimals);
  }

  private static BigDecimal parse(Number number) {
    try {
      return new BigDecimal(number.toString());
    } catch (NumberFormatException notDecimal) {
      throw new IllegalArgumentException(number + " is not a decimal number", notDecimal);
    }
  }

  private static BigDecimal withinLimits(BigDecimal value) {
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal trimmed = value.scale() > MAX_DIGITS ? value.stripTrailingZeros() : value;
    if (trimmed.scale() > MAX_DIGITS || (long) trimmed.precision() - trimmed.scale() > MAX_DIGITS) {
      throw new IllegalArgumentException(
          value.round(MathContext.DECIMAL32)
              + " has more than "
              + MAX_DIGITS
              + " digits on one side of the point; round or rescale it");
    }
    return trimmed;
  }

  /** Divides to 17 significant digits, as every mean is reported. */
  public static BigDecimal ratio(BigDecimal total, BigDecimal count) {
    // Rows with a mean come by the million, and BigDecimal divides slowly.
    if (total.precision() <= MEAN_DIGITS
        && count.precision() <= MEAN_DIGITS
        && count.signum() > 0) {
      return divide(unscaled(total), unscaled(count), total.scale() - count.scale());
    }
    return plain(total.divide(count, new MathContext(MEAN_DIGITS, RoundingMode.HALF_EVEN)));
  }

  private static long unscaled(BigDecimal value) {
    return value.scaleByPowerOfTen(value.scale()).longValue();
  }

  /** Long division, with as many digits in each step as a long allows. */
  private static BigDecimal divide(long dividend, long divisor, int decimals) {
    long quotient = Math.abs(dividend) / divisor;
    long remainder = Math.abs(dividend) - quotient * divisor;
    int scale = decimals;
    int widestStep = POWERS_OF_TEN.length - 1 - digits(divisor);
    while (remainder != 0 && digits(quotient) < MEAN_DIGITS) {
      int step = Math.min(widestStep, MEAN_DIGITS - digits(quotient));
      long shifted = remainder * POWERS_OF_TEN[step];
      long more = shifted / divisor;
      quotient = quotient * POWERS_OF_TEN[step] + more;
      remainder = shifted - more * divisor;
      scale += step;
    }
    // Half goes to even.
    quotient += 2 * remainder + (quotient & 1) > divisor ? 1 : 0;
    return plain(dividend < 0 ? -quotient : quotient, scale);
  }

  /** Returns the digits in a value from 0, which has none, to 10^18. */
  private static int digits(long value) {
    // 1233 / 4096 is log10(2).
    int least = (bits(value) * 1233) >>> 12;
    return least + (value >= POWERS_OF_TEN[least] ? 1 : 0);
  }
}
