package dev.bough.join;

import dev.bough.number.Scale;
import dev.bough.region.Range;
import java.math.BigInteger;

/** Sides of a join that differ only in their sums, and ranges for their pairs. */
final class Sides {
  private static final Scale SCALE = Scale.ofIntegers(1 << 20);

  private Sides() {}

  static Points of(long[] sums) {
    Points points = new Points(SCALE, SCALE);
    points.reset(sums.length);
    System.arraycopy(sums, 0, points.sums().limb(0), 0, sums.length);
    points.setSize(sums.length);
    return points;
  }

  static Range range(long min, long width) {
    return Range.all(SCALE).from(BigInteger.valueOf(min)).upTo(BigInteger.valueOf(min + width));
  }
}
