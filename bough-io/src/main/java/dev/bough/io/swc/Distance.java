package dev.bough.io.swc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;

/** Euclidean distance, correctly rounded to six decimals, with ties to even. */
final class Distance {
  static final int DECIMALS = 6;

  /**
   * With legs up to here, an estimate of the root misses by so little that what its square lacks
   * fits a long.
   */
  static final long MAX_LEG = 1L << 53;

  /** Stands for a number that {@link #rescale} cannot give. */
  static final long TOO_LONG = Long.MIN_VALUE;

  private static final long[] POWERS_OF_TEN =
      LongStream.iterate(1, power -> 10 * power).limit(19).toArray();

  private static final BigDecimal FOUR = BigDecimal.valueOf(4);

  /** Below this many bits, a double's square root is within one of the true one. */
  private static final int ESTIMATED_BITS = 100;

  private Distance() {}

  /** Returns digits at a greater scale, if two such can be subtracted. */
  static long rescale(long digits, int from, int to) {
    if (to >= POWERS_OF_TEN.length) {
      return TOO_LONG;
    }
    long product = digits * POWERS_OF_TEN[to - from];
    return Math.multiplyHigh(digits, POWERS_OF_TEN[to - from]) == product >> 63
            && product >> 62 == product >> 63
        ? product
        : TOO_LONG;
  }

  /** Returns the digits of the distance, for its legs along each axis at a scale of six or more. */
  static long ofLegs(long[] legs, int scale) {
    // All is doubled, to count in halves. The square may wrap, since only its last 64 bits are
    // needed.
    long square = 0;
    double estimate = 0;
    for (long leg : legs) {
      square += 4 * leg * leg;
      estimate += 4.0 * (double) leg * (double) leg;
    }
    long root = (long) Math.sqrt(estimate);
    while (square - root * root < 0) {
      root--;
    }
    while (square - root * root > 2 * root) {
      root++;
    }
    long unit = POWERS_OF_TEN[scale - DECIMALS];
    long halves = unit == 1 ? root : root / unit;
    boolean tie = halves % 2 != 0 && square == root * root && halves * unit == root;
    long rounded = (halves + 1) / 2;
    return tie ? rounded & ~1 : rounded;
  }

  /** Returns the distance between any two points. */
  static BigDecimal between(List<BigDecimal> one, List<BigDecimal> other) {
    BigDecimal square = BigDecimal.ZERO;
    for (int axis = 0; axis < one.size(); axis++) {
      BigDecimal difference = one.get(axis).subtract(other.get(axis));
      square = square.add(difference.multiply(difference));
    }
    // Count in halves of the last place, so that rounding is a matter of the lowest bits.
    BigDecimal halvesSquared = square.scaleByPowerOfTen(2 * DECIMALS).multiply(FOUR);
    BigInteger halves = floorRoot(halvesSquared.toBigInteger());
    boolean tie =
        halves.testBit(0) && new BigDecimal(halves.multiply(halves)).compareTo(halvesSquared) == 0;
    BigInteger rounded = halves.add(BigInteger.ONE).shiftRight(1);
    return new BigDecimal(tie ? rounded.clearBit(0) : rounded, DECIMALS);
  }

  /** Corrects an estimate, which is several times faster than {@link BigInteger#sqrt} on JDK 17. */
  private static BigInteger floorRoot(BigInteger square) {
    if (square.bitLength() > ESTIMATED_BITS) {
      return square.sqrt();
    }
    BigInteger root = BigInteger.valueOf((long) Math.sqrt(square.doubleValue()) + 1);
    while (root.multiply(root).compareTo(square) > 0) {
      root = root.subtract(BigInteger.ONE);
    }
    return root;
  }
}
