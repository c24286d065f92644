package dev.bough.region;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A slice of a region between two lengths, in which one side bounds sums below and one above. */
public record Trapezoid(Range length, HalfPlane lower, HalfPlane upper) {
  /**
   * Cuts a region into at most three trapezoids with no length in common. Within each one's
   * lengths, no point is outside both its sides.
   */
  public static List<Trapezoid> slice(Region region) {
    List<HalfPlane> lowers = sides(region.minSum(), region.minMean());
    List<HalfPlane> uppers = sides(region.maxSum(), region.maxMean());
    List<Trapezoid> slices = new ArrayList<>();
    for (int lower = 0; lower < lowers.size(); lower++) {
      for (int upper = 0; upper < uppers.size(); upper++) {
        Range lengths = whereTightest(region.length(), lowers, lower);
        lengths = whereTightest(lengths, uppers, upper);
        lengths = whereNotBelow(lengths, uppers.get(upper), lowers.get(lower), BigInteger.ZERO);
        if (!lengths.isEmpty()) {
          slices.add(new Trapezoid(lengths, lowers.get(lower), uppers.get(upper)));
        }
      }
    }
    return slices;
  }

  private static List<HalfPlane> sides(HalfPlane onSum, @Nullable HalfPlane onMean) {
    return onMean == null ? List.of(onSum) : List.of(onSum, onMean);
  }

  /** Keeps the lengths at which one of two like sides is the tighter; the first wins ties. */
  private static Range whereTightest(Range lengths, List<HalfPlane> sides, int index) {
    if (sides.size() == 1) {
      return lengths;
    }
    HalfPlane side = sides.get(index);
    HalfPlane rival = sides.get(1 - index);
    BigInteger margin = BigInteger.valueOf(index);
    return side.perSum().signum() > 0
        ? whereNotBelow(lengths, side, rival, margin)
        : whereNotBelow(lengths, rival, side, margin);
  }

  /**
   * Keeps the lengths at which one edge line is at least as high as another, or with a margin of 1,
   * higher.
   */
  private static Range whereNotBelow(
      Range lengths, HalfPlane high, HalfPlane low, BigInteger margin) {
    // An edge is sum = (least - perLength * length) / perSum. Cross-multiplying the two leaves
    // slope * length >= offset.
    BigInteger sign = BigInteger.valueOf((long) high.perSum().signum() * low.perSum().signum());
    BigInteger highFactor = low.perSum().multiply(sign);
    BigInteger lowFactor = high.perSum().multiply(sign);
    BigInteger slope =
        low.perLength().multiply(lowFactor).subtract(high.perLength().multiply(highFactor));
    BigInteger offset =
        low.least().multiply(lowFactor).subtract(high.least().multiply(highFactor)).add(margin);
    if (slope.signum() == 0) {
      return offset.signum() <= 0 ? lengths : lengths.from(lengths.max().add(BigInteger.ONE));
    }
    return slope.signum() > 0
        ? lengths.from(divide(offset, slope, RoundingMode.CEILING))
        : lengths.upTo(divide(offset, slope, RoundingMode.FLOOR));
  }

  private static BigInteger divide(BigInteger dividend, BigInteger divisor, RoundingMode rounding) {
    return new BigDecimal(dividend).divide(new BigDecimal(divisor), 0, rounding).unscaledValue();
  }
}
