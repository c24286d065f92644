package dev.bough.region;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The convex polygon of (length, sum) points that meet a query's bounds. A search shrinks it as it
 * finds better paths. With a bound on the mean, its lengths are all positive.
 */
public final class Region {
  private final Range length;
  private final Range sum;
  private final @Nullable HalfPlane minMean;
  private final @Nullable HalfPlane maxMean;
  private final boolean empty;
  private final boolean boundsLength;

  Region(Range length, Range sum, @Nullable HalfPlane minMean, @Nullable HalfPlane maxMean) {
    this.length = length;
    this.sum = sum;
    this.minMean = minMean;
    this.maxMean = maxMean;
    boundsLength =
        length.min().signum() > 0
            || length.high() < length.scale().reach() + length.scale().slack();
    empty =
        length.isEmpty()
            || sum.isEmpty()
            || (minMean != null && maxMean != null && cross(minMean, maxMean));
  }

  private static boolean cross(HalfPlane minMean, HalfPlane maxMean) {
    BigInteger lower = minMean.perLength().multiply(maxMean.perSum());
    int order = lower.compareTo(maxMean.perLength().multiply(minMean.perSum()));
    return order > 0 || (order == 0 && minMean.least().add(maxMean.least()).signum() > 0);
  }

  public Range length() {
    return length;
  }

  public Range sum() {
    return sum;
  }

  /** Returns the range of the length, or else of the sum. */
  public Range range(Measure measure) {
    return measure == Measure.LENGTH ? length : sum;
  }

  public @Nullable HalfPlane minMean() {
    return minMean;
  }

  public @Nullable HalfPlane maxMean() {
    return maxMean;
  }

  public Region withLength(Range range) {
    return new Region(range, sum, minMean, maxMean);
  }

  public Region withSum(Range range) {
    return new Region(length, range, minMean, maxMean);
  }

  Region withMinMean(HalfPlane bound) {
    return new Region(length, sum, bound, maxMean);
  }

  Region withMaxMean(HalfPlane bound) {
    return new Region(length, sum, minMean, bound);
  }

  /** Returns the half-plane {@code perLength * length + perSum * sum >= least}. */
  public HalfPlane halfPlane(BigInteger perLength, BigInteger perSum, BigInteger least) {
    return new HalfPlane(perLength, perSum, least, length.scale(), sum.scale());
  }

  /** Returns the paths that are not in a half-plane. */
  public HalfPlane outside(HalfPlane side) {
    return halfPlane(
        side.perLength().negate(), side.perSum().negate(), BigInteger.ONE.subtract(side.least()));
  }

  /** Returns the minimum sum as a half-plane. */
  public HalfPlane minSum() {
    return halfPlane(BigInteger.ZERO, BigInteger.ONE, sum.min());
  }

  /** Returns the maximum sum as a half-plane. */
  public HalfPlane maxSum() {
    return halfPlane(BigInteger.ZERO, BigInteger.ONE.negate(), sum.max().negate());
  }

  /** Tells whether only the length and the sum are bounded. */
  public boolean isBox() {
    return minMean == null && maxMean == null;
  }

  /** Tells whether the range of lengths can rule out a path, whose length is never negative. */
  public boolean boundsLength() {
    return boundsLength;
  }

  /** Tells whether coarse values alone settle what lies in it. */
  public boolean isExactBox() {
    return isBox() && length.scale().slack() == 0 && sum.scale().slack() == 0;
  }

  public boolean boundsSum() {
    return sum.boundsBelow() || sum.boundsAbove();
  }

  public boolean isUnbounded() {
    return boundsOnlySum() && !boundsSum();
  }

  public boolean boundsOnlySum() {
    return isBox() && !boundsLength;
  }

  /** Tells whether two bounds on one measure cross. Other regions may be empty too. */
  public boolean isPlainlyEmpty() {
    return empty;
  }

  public boolean contains(Totals point) {
    return length.contains(point.length())
        && sum.contains(point.sum())
        && (minMean == null || minMean.contains(point))
        && (maxMean == null || maxMean.contains(point));
  }

  /** Returns false only if a path with these coarse values is outside. */
  public boolean mayContain(long coarseLength, long coarseSum) {
    // One branch for the four sides: a difference is negative exactly when its side is crossed.
    long sides =
        (coarseLength - length.low())
            | (length.high() - coarseLength)
            | (coarseSum - sum.low())
            | (sum.high() - coarseSum);
    return sides >= 0
        && (minMean == null || minMean.height(coarseLength, coarseSum) >= minMean.possibleHeight())
        && (maxMean == null || maxMean.height(coarseLength, coarseSum) >= maxMean.possibleHeight());
  }

  /** Returns true only if a path with these coarse values is inside. */
  public boolean surelyContains(long coarseLength, long coarseSum) {
    return length.surelyContains(coarseLength)
        && sum.surelyContains(coarseSum)
        && (minMean == null || minMean.height(coarseLength, coarseSum) >= minMean.certainHeight())
        && (maxMean == null || maxMean.height(coarseLength, coarseSum) >= maxMean.certainHeight());
  }
}
