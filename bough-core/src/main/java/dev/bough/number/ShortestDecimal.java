package dev.bough.number;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The shortest decimal that reads back as a given float or double; of several, the nearest. It
 * holds the last one found.
 *
 * <p>{@code Double.toString} promises this only from JDK 19. On 17 it prints 2e23 as
 * 1.9999999999999998E23, and answers must not depend on the JDK.
 */
final class ShortestDecimal {
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  /** All that fit a long. With them, values from about 1e-10 to 1e15 need only 128 bits. */
  private static final long[] POWERS_OF_FIVE = new long[28];

  static {
    POWERS_OF_FIVE[0] = 1;
    for (int power = 1; power < POWERS_OF_FIVE.length; power++) {
      POWERS_OF_FIVE[power] = 5 * POWERS_OF_FIVE[power - 1];
    }
  }

  long digits;
  int scale;

  // A quarter of the step between two floats is 5^fives * 2^twos units of the last digit.
  private int fives;
  private int twos;

  /** Whether the last {@link #toUnits} dropped nothing. */
  private boolean exact;

  static BigDecimal of(double value) {
    return new ShortestDecimal().find(value).toBigDecimal();
  }

  static BigDecimal of(float value) {
    return new ShortestDecimal().find(value).toBigDecimal();
  }

  private BigDecimal toBigDecimal() {
    return BigDecimal.valueOf(digits, scale);
  }

  ShortestDecimal find(double value) {
    requireFinite(value);
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    long significand = (long) Math.scalb(value, -exponent);
    boolean closerBelow = Math.abs(significand) == 1L << 52 && exponent > Double.MIN_EXPONENT - 52;
    return find(significand, exponent, closerBelow);
  }

  ShortestDecimal find(float value) {
    requireFinite(value);
    int exponent = Math.max(Math.getExponent(value), Float.MIN_EXPONENT) - 23;
    long significand = (long) Math.scalb(value, -exponent);
    boolean closerBelow = Math.abs(significand) == 1L << 23 && exponent > Float.MIN_EXPONENT - 23;
    return find(significand, exponent, closerBelow);
  }

  /** Converts {@code signed * 2^exponent}, whose neighbour towards zero may be half as far away. */
  private ShortestDecimal find(long signed, int exponent, boolean closerBelow) {
    if (signed == 0) {
      digits = 0;
      scale = 0;
      return this;
    }
    long significand = Math.abs(signed);
    // 1233 / 4096 is log10(2), near enough to give the value 17 to 19 digits below 2^62.
    scale = 17 - Math.floorDiv((Numbers.bits(significand) + exponent) * 1233, 4096);
    fives = scale;
    twos = exponent - 2 + scale;

    // The midpoints between the value and its neighbours. A midpoint reads back as its even
    // neighbour.
    boolean even = significand % 2 == 0;
    long least = toUnits(4 * significand - (closerBelow ? 1 : 2)) + (exact && even ? 0 : 1);
    long most = toUnits(4 * significand + 2) - (exact && !even ? 1 : 0);
    long unit = 1;
    while ((least + 9) / 10 <= most / 10) {
      least = (least + 9) / 10;
      most /= 10;
      unit *= 10;
      scale--;
    }
    long halves = toUnits(8 * significand);
    long below = halves / (2 * unit);
    long beyond = halves - below * 2 * unit;
    boolean up = beyond > unit || (beyond == unit && (!exact || below % 2 == 1));
    digits = Long.signum(signed) * Math.max(least, Math.min(most, below + (up ? 1 : 0)));
    return this;
  }

  /** Returns so many quarters of a step in whole units, rounded down. */
  private long toUnits(long quarters) {
    if (fives >= 0 && fives < POWERS_OF_FIVE.length && twos < 0 && twos > -Long.SIZE) {
      long low = quarters * POWERS_OF_FIVE[fives];
      exact = low << (Long.SIZE + twos) == 0;
      return Math.multiplyHigh(quarters, POWERS_OF_FIVE[fives]) << (Long.SIZE + twos)
          | low >>> -twos;
    }
    BigInteger[] quotient =
        FIVE.pow(Math.max(fives, 0))
            .shiftLeft(Math.max(twos, 0))
            .multiply(BigInteger.valueOf(quarters))
            .divideAndRemainder(FIVE.pow(Math.max(-fives, 0)).shiftLeft(Math.max(-twos, 0)));
    exact = quotient[1].signum() == 0;
    return quotient[0].longValue();
  }

  private static void requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(value + " is not a finite number");
    }
  }
}
