package dev.bough.region;

import dev.bough.number.Numbers;
import dev.bough.number.Scale;
import java.math.BigInteger;

/**
 * The paths with {@code perLength * length + perSum * sum >= least}. A bound on the mean is one:
 * mean >= p/q says q * sum - p * length >= 0.
 *
 * <p>A path's <em>height</em> is a 64-bit estimate of the left side. It is linear, so the height of
 * a path is the sum of the heights of its two halves, and it is exact when everything fits.
 */
public final class HalfPlane {
  /** A truncated value is off by the slack, and by one for each of two halves. */
  private static final int TRUNCATION_ERROR = 4;

  /** Leaves room to add the heights of a few points. */
  private static final int TERM_BITS = 59;

  private final BigInteger perLength;
  private final BigInteger perSum;
  private final BigInteger least;

  private final int lengthTruncation;
  private final int sumTruncation;
  private final long coarsePerLength;
  private final long coarsePerSum;
  private final long possibleHeight;
  private final long certainHeight;

  HalfPlane(BigInteger perLength, BigInteger perSum, BigInteger least, Scale lengths, Scale sums) {
    this.perLength = perLength;
    this.perSum = perSum;
    this.least = least;
    lengthTruncation = lengths.truncation();
    sumTruncation = sums.truncation();

    BigInteger lengthFactor = perLength.shiftLeft(lengths.fineBits() + lengthTruncation);
    BigInteger sumFactor = perSum.shiftLeft(sums.fineBits() + sumTruncation);
    long longest = (lengths.reach() >> lengthTruncation) + 2 * TRUNCATION_ERROR;
    long heaviest = (sums.reach() >> sumTruncation) + 2 * TRUNCATION_ERROR;
    int lengthBits = lengthFactor.bitLength() + Numbers.bits(longest);
    int sumBits = sumFactor.bitLength() + Numbers.bits(heaviest);
    int dropped = Math.max(0, Math.max(lengthBits, sumBits) - TERM_BITS);
    coarsePerLength = lengthFactor.shiftRight(dropped).longValueExact();
    coarsePerSum = sumFactor.shiftRight(dropped).longValueExact();

    long error =
        Math.abs(coarsePerLength) * error(lengths)
            + Math.abs(coarsePerSum) * error(sums)
            + (dropped == 0 ? 0 : longest + heaviest + 1);
    long threshold = least.shiftRight(dropped).longValueExact();
    possibleHeight = threshold - error;
    certainHeight = threshold + error;
  }

  private static int error(Scale scale) {
    return scale.slack() == 0 && scale.truncation() == 0 ? 0 : TRUNCATION_ERROR;
  }

  public BigInteger perLength() {
    return perLength;
  }

  public BigInteger perSum() {
    return perSum;
  }

  public BigInteger least() {
    return least;
  }

  /** Returns a bound on the magnitude of the left side, for any path of a region's data. */
  public BigInteger highest(Region region) {
    return perLength
        .abs()
        .multiply(region.length().scale().limit())
        .add(perSum.abs().multiply(region.sum().scale().limit()));
  }

  /** Returns the height of a point given by coarse values. */
  public long height(long length, long sum) {
    return truncatedHeight(length >> lengthTruncation, sum >> sumTruncation);
  }

  /** Returns the height of a point given by truncated values. */
  public long truncatedHeight(long length, long sum) {
    return coarsePerLength * length + coarsePerSum * sum;
  }

  /** Returns the least height that a path in the half-plane can have. */
  public long possibleHeight() {
    return possibleHeight;
  }

  /** Returns the height from which every path is in the half-plane. */
  public long certainHeight() {
    return certainHeight;
  }

  public boolean contains(Totals point) {
    return perLength.multiply(point.length()).add(perSum.multiply(point.sum())).compareTo(least)
        >= 0;
  }
}
