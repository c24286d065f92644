package dev.bough.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * The shortest decimal that reads back as a given float or double; of several, the nearest.
 *
 * <p>{@code Double.toString} promises this only from JDK 19. On 17 it prints 2e23 as
 * 1.9999999999999998E23, and answers must not depend on the JDK.
 */
final class ShortestDecimal {
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  private ShortestDecimal() {}

  static BigDecimal of(double value) {
    requireFinite(value);
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    long significand = (long) Math.scalb(value, -exponent);
    boolean closerBelow = Math.abs(significand) == 1L << 52 && exponent > Double.MIN_EXPONENT - 52;
    return of(significand, exponent, closerBelow);
  }

  static BigDecimal of(float value) {
    requireFinite(value);
    int exponent = Math.max(Math.getExponent(value), Float.MIN_EXPONENT) - 23;
    long significand = (long) Math.scalb(value, -exponent);
    boolean closerBelow = Math.abs(significand) == 1L << 23 && exponent > Float.MIN_EXPONENT - 23;
    return of(significand, exponent, closerBelow);
  }

  /** Converts {@code significand * 2^exponent}, whose lower neighbour may be half as far away. */
  private static BigDecimal of(long significand, int exponent, boolean closerBelow) {
    if (significand <= 0) {
      return significand == 0 ? BigDecimal.ZERO : of(-significand, exponent, closerBelow).negate();
    }
    // 1233 / 4096 is log10(2), near enough to give the value 17 to 19 digits below 2^63.
    int scale = 17 - Math.floorDiv((Numbers.bits(significand) + exponent) * 1233, 4096);
    int twos = exponent - 2 + scale;
    BigInteger numerator = FIVE.pow(Math.max(scale, 0)).shiftLeft(Math.max(twos, 0));
    BigInteger denominator = FIVE.pow(Math.max(-scale, 0)).shiftLeft(Math.max(-twos, 0));

    // In quarters of a step: the value, and the midpoints between it and its neighbours.
    BigInteger middle = numerator.multiply(BigInteger.valueOf(4 * significand));
    BigInteger lower = middle.subtract(closerBelow ? numerator : numerator.shiftLeft(1));
    BigInteger upper = middle.add(numerator.shiftLeft(1));
    // A midpoint reads back as its even neighbour.
    boolean even = significand % 2 == 0;
    long least =
        (even ? lower.subtract(BigInteger.ONE) : lower).divide(denominator).longValue() + 1;
    long most = (even ? upper : upper.subtract(BigInteger.ONE)).divide(denominator).longValue();

    long unit = 1;
    while ((least + 9) / 10 <= most / 10) {
      least = (least + 9) / 10;
      most /= 10;
      unit *= 10;
      scale--;
    }
    BigDecimal step = new BigDecimal(denominator.multiply(BigInteger.valueOf(unit)));
    long nearest = new BigDecimal(middle).divide(step, 0, RoundingMode.HALF_EVEN).longValue();
    return BigDecimal.valueOf(Math.max(least, Math.min(most, nearest)), scale);
  }

  private static void requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(value + " is not a finite number");
    }
  }
}
