package dev.bough.region;

import dev.bough.number.Scale;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** An inclusive range of one axis: exact in units, and widened by the slack for coarse values. */
public final class Range {
  private final Scale scale;
  private final BigInteger min;
  private final BigInteger max;
  private final long low;
  private final long high;

  private Range(Scale scale, BigInteger min, BigInteger max) {
    this.scale = scale;
    this.min = min;
    this.max = max;
    low = min.shiftRight(scale.fineBits()).longValueExact() - scale.slack();
    high = max.shiftRight(scale.fineBits()).longValueExact() + scale.slack();
  }

  /** Returns the range that holds every path. */
  public static Range all(Scale scale) {
    return new Range(scale, scale.limit().negate(), scale.limit());
  }

  /** Raises the minimum. One far beyond the maximum is clamped, and leaves the range empty. */
  public Range from(BigInteger least) {
    return new Range(scale, min.max(least.min(max.add(BigInteger.ONE))), max);
  }

  /** Lowers the maximum, with the same clamping. */
  public Range upTo(BigInteger most) {
    return new Range(scale, min, max.min(most.max(min.subtract(BigInteger.ONE))));
  }

  /** Applies decimal bounds, rounded inward to whole units. */
  public Range within(@Nullable BigDecimal least, @Nullable BigDecimal most) {
    Range range = least == null ? this : from(scale.toUnits(least, RoundingMode.CEILING));
    return most == null ? range : range.upTo(scale.toUnits(most, RoundingMode.FLOOR));
  }

  public Range negated() {
    return new Range(scale, max.negate(), min.negate());
  }

  public Scale scale() {
    return scale;
  }

  public BigInteger min() {
    return min;
  }

  public BigInteger max() {
    return max;
  }

  /** Returns the least coarse value that a path in the range can have. */
  public long low() {
    return low;
  }

  /** Returns the greatest coarse value that a path in the range can have. */
  public long high() {
    return high;
  }

  /** Tells whether the minimum can rule out a path. */
  public boolean boundsBelow() {
    return !min.equals(scale.limit().negate());
  }

  /** Tells whether the maximum can rule out a path. */
  public boolean boundsAbove() {
    return !max.equals(scale.limit());
  }

  public boolean isEmpty() {
    return min.compareTo(max) > 0;
  }

  public boolean contains(BigInteger value) {
    return value.compareTo(min) >= 0 && value.compareTo(max) <= 0;
  }

  /** Returns the least coarse value of which every path meets the minimum. */
  public long surelyLow() {
    // Undo the widening, allow for the slack the other way, and for the rounding of the bound.
    return low + 3L * scale.slack();
  }

  /** Returns the greatest coarse value of which every path meets the maximum. */
  public long surelyHigh() {
    return high - 3L * scale.slack();
  }

  boolean surelyContains(long coarse) {
    return coarse >= surelyLow() && coarse <= surelyHigh();
  }
}
