package dev.bough.region;

import dev.bough.number.Numbers;
import dev.bough.number.Scale;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A query's bounds as the caller gave them. Each is inclusive, and absent if null. */
public record Bounds(
    @Nullable BigDecimal minLength,
    @Nullable BigDecimal maxLength,
    @Nullable BigDecimal minSum,
    @Nullable BigDecimal maxSum,
    @Nullable BigDecimal minMean,
    @Nullable BigDecimal maxMean) {
  public static final Bounds NONE = new Bounds(null, null, null, null, null, null);

  public Bounds {
    requireOrder("length", minLength, maxLength);
    requireOrder("sum", minSum, maxSum);
    requireOrder("mean", minMean, maxMean);
  }

  public static void requireOrder(String name, @Nullable BigDecimal min, @Nullable BigDecimal max) {
    if (min != null && max != null && min.compareTo(max) > 0) {
      throw new IllegalArgumentException(
          "the minimum "
              + name
              + " "
              + min.toPlainString()
              + " is above the maximum "
              + max.toPlainString()
              + "; swap them");
    }
  }

  /** Tells whether nothing is bounded, more quickly than the first call of {@code equals} would. */
  public boolean areAbsent() {
    return minLength == null && maxLength == null && minSum == null && maxSum == null && !onMean();
  }

  public Bounds withLength(@Nullable BigDecimal min, @Nullable BigDecimal max) {
    return new Bounds(min, max, minSum, maxSum, minMean, maxMean);
  }

  public Bounds withSum(@Nullable BigDecimal min, @Nullable BigDecimal max) {
    return new Bounds(minLength, maxLength, min, max, minMean, maxMean);
  }

  public Bounds withMean(@Nullable BigDecimal min, @Nullable BigDecimal max) {
    return new Bounds(minLength, maxLength, minSum, maxSum, min, max);
  }

  /** Returns the calls of a query that set these bounds. Equal numbers are written alike. */
  @Override
  public String toString() {
    return call("minLength", minLength)
        + call("maxLength", maxLength)
        + call("minSum", minSum)
        + call("maxSum", maxSum)
        + call("minMean", minMean)
        + call("maxMean", maxMean);
  }

  private static String call(String method, @Nullable BigDecimal bound) {
    return bound == null ? "" : "." + method + "(" + Numbers.plain(bound).toPlainString() + ")";
  }

  public boolean onMean() {
    return minMean != null || maxMean != null;
  }

  /**
   * Returns the bounds in the units of some data.
   *
   * @param needsLength whether paths of length zero are ruled out in any case
   */
  public Region toRegion(Scale lengths, Scale sums, boolean needsLength) {
    BigInteger shortest = needsLength || onMean() ? BigInteger.ONE : BigInteger.ZERO;
    Range length = Range.all(lengths).from(shortest).within(minLength, maxLength);
    Region region = new Region(length, Range.all(sums).within(minSum, maxSum), null, null);
    if (minMean != null) {
      region = region.withMinMean(meanBound(region, minMean, BigInteger.ONE));
    }
    if (maxMean != null) {
      region = region.withMaxMean(meanBound(region, maxMean, BigInteger.ONE.negate()));
    }
    return region;
  }

  private static HalfPlane meanBound(Region region, BigDecimal bound, BigInteger sign) {
    BigDecimal mean = Numbers.plain(bound);
    BigInteger perSum =
        region.length().scale().unitsPerOne().multiply(BigInteger.TEN.pow(mean.scale()));
    BigInteger perLength =
        region.sum().scale().unitsPerOne().multiply(mean.unscaledValue()).negate();
    BigInteger divisor = perSum.gcd(perLength).multiply(sign);
    return region.halfPlane(perLength.divide(divisor), perSum.divide(divisor), BigInteger.ZERO);
  }
}
