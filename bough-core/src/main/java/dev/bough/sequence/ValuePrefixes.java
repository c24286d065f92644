package dev.bough.sequence;

import dev.bough.join.Points;
import dev.bough.number.Axis;
import dev.bough.number.DecimalArray;
import dev.bough.number.Scale;
import dev.bough.number.WideIntArray;
import dev.bough.region.Bounds;
import dev.bough.region.Region;
import dev.bough.region.Totals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Items with any weights and lengths, at 8 bytes an item for each limb of each axis. */
public final class ValuePrefixes extends Prefixes {
  /** Absent if every length is 1. */
  private final @Nullable Axis lengths;

  private final Axis sums;

  /** Whether bounds on an item are on its weight for each unit of length. */
  private final boolean boundsDensity;

  private ValuePrefixes(int size, @Nullable Axis lengths, Axis sums, boolean boundsDensity) {
    super(size, lengths == null ? Scale.ofIntegers(size) : lengths.scale(), sums.scale());
    this.lengths = lengths;
    this.sums = sums;
    this.boundsDensity = boundsDensity;
  }

  public static ValuePrefixes of(DecimalArray weights, @Nullable DecimalArray lengths) {
    return new ValuePrefixes(
        weights.size(), lengths == null ? null : Axis.along(lengths), Axis.along(weights), false);
  }

  /** Returns items that each weigh a value times a positive width. */
  public static ValuePrefixes ofIntervals(DecimalArray values, long[] widths) {
    DecimalArray lengths = new DecimalArray(widths.length);
    for (long width : widths) {
      lengths.add(width, 0);
    }
    return new ValuePrefixes(
        widths.length, Axis.along(lengths), Axis.along(values.times(widths)), true);
  }

  @Override
  public Totals totals(int start, int end) {
    return new Totals(
        lengths == null ? BigInteger.valueOf(end - start) : lengths.between(start, end, start),
        sums.between(start, end, start));
  }

  @Override
  public void markOutside(@Nullable BigDecimal least, @Nullable BigDecimal most, BitSet marks) {
    Bounds bounds =
        boundsDensity ? Bounds.NONE.withMean(least, most) : Bounds.NONE.withSum(least, most);
    Region allowed = bounds.toRegion(lengthScale(), sumScale(), false);
    for (int item = 0; item < size(); item++) {
      if (!isWithin(allowed, item, item + 1)) {
        marks.set(item);
      }
    }
  }

  @Override
  long length(int boundary) {
    return lengths == null ? boundary : lengths.coarse()[boundary];
  }

  @Override
  long sum(int boundary) {
    return sums.coarse()[boundary];
  }

  @Override
  void sums(int from, int to, long[] into) {
    System.arraycopy(sums.coarse(), from, into, 0, to - from);
  }

  @Override
  void lengths(int from, int to, long[] into) {
    if (lengths == null) {
      super.lengths(from, to, into);
    } else {
      System.arraycopy(lengths.coarse(), from, into, 0, to - from);
    }
  }

  @Override
  void makeExact(Points points, int sign) {
    if (lengths != null) {
      makeExact(points, sign, lengths.totals(), points.lengths());
    }
    makeExact(points, sign, sums.totals(), points.sums());
  }

  private static void makeExact(Points points, int sign, WideIntArray totals, WideIntArray values) {
    int[] positions = points.positions();
    for (int limb = 1; limb < totals.width(); limb++) {
      long[] into = values.reserve(limb, points.size());
      for (int point = 0; point < points.size(); point++) {
        into[point] = sign * totals.limb(limb)[positions[point]];
      }
    }
    values.carry(points.size());
  }
}
