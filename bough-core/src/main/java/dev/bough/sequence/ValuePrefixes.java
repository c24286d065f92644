package dev.bough.sequence;

import dev.bough.join.Points;
import dev.bough.number.Axis;
import dev.bough.number.Column;
import dev.bough.number.DecimalArray;
import dev.bough.region.Totals;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Items with any weights and positive lengths, at 8 bytes an item for each limb of the two axes.
 */
public final class ValuePrefixes extends Prefixes {
  private final Axis lengths;
  private final Axis sums;

  private ValuePrefixes(int size, Axis lengths, Axis sums) {
    super(size, lengths.scale(), sums.scale());
    this.lengths = lengths;
    this.sums = sums;
  }

  public static ValuePrefixes of(DecimalArray weights, @Nullable DecimalArray lengths) {
    int[] previous = new int[weights.size() + 1];
    Arrays.setAll(previous, boundary -> boundary - 1);
    return new ValuePrefixes(
        weights.size(),
        lengths == null
            ? Axis.count(previous)
            : Axis.accumulate(previous, lengths, boundary -> boundary - 1),
        Axis.accumulate(previous, weights, boundary -> boundary - 1));
  }

  @Override
  public Totals totals(int start, int end) {
    return new Totals(lengths.between(start, end, start), sums.between(start, end, start));
  }

  @Override
  long length(int boundary) {
    return lengths.coarse()[boundary];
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
    System.arraycopy(lengths.coarse(), from, into, 0, to - from);
  }

  @Override
  void makeExact(Points points, int sign) {
    makeExact(points, sign, lengths.totals(), points.lengths());
    makeExact(points, sign, sums.totals(), points.sums());
  }

  private static void makeExact(Points points, int sign, Column totals, Column values) {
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
