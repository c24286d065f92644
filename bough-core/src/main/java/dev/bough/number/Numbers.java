package dev.bough.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Checks and conversions for the numbers that callers supply. */
public final class Numbers {
  /** The most digits on either side of the point; enough for every double. */
  public static final int MAX_DIGITS = 400;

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
    return plain(total.divide(count, new MathContext(17, RoundingMode.HALF_EVEN)));
  }
}
