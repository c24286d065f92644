package dev.bough.io.graph;

import dev.bough.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** Euclidean distance, correctly rounded to six decimals, with ties to even. */
final class Distance {
  private static final int DECIMALS = 6;
  private static final BigDecimal FOUR = BigDecimal.valueOf(4);

  /** Below this many bits, a double's square root is within one of the true one. */
  private static final int ESTIMATED_BITS = 100;

  private Distance() {}

  static BigDecimal between(List<Decimals> axes, int one, int other) {
    BigDecimal square = BigDecimal.ZERO;
    for (Decimals axis : axes) {
      BigDecimal difference = axis.get(one).subtract(axis.get(other));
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
