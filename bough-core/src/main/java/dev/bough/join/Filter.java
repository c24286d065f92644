package dev.bough.join;

import dev.bough.region.HalfPlane;
import dev.bough.region.Measure;
import dev.bough.region.Range;
import dev.bough.region.Region;
import org.jspecify.annotations.Nullable;

/**
 * Drops, before anything is sorted, coarse points that can have no partner. It keeps their order,
 * never drops a point that has one, and takes linear time.
 */
public final class Filter {
  private final Sieve sieve = new Sieve();

  /** Returns false if no pair can lie in the region. */
  public boolean apply(Points left, Points right, Region region) {
    int before;
    do {
      before = left.size() + right.size();
      if (!(narrow(left, right, Measure.LENGTH, region.length())
          && narrow(left, right, Measure.SUM, region.sum())
          && narrow(left, right, region.minMean())
          && narrow(left, right, region.maxMean()))) {
        return false;
      }
      // Going round again only after a halving keeps the total linear.
    } while (left.size() + right.size() <= before / 2);
    return true;
  }

  private boolean narrow(Points left, Points right, Measure measure, Range range) {
    if (left.size() == 0 || right.size() == 0) {
      return false;
    }
    if (range.high() >= range.scale().reach() && range.low() <= leastPossible(measure, range)) {
      return true;
    }
    if (Sieve.suits(left, right, measure, range)) {
      return sieve.apply(left, right, measure, range);
    }
    return clip(left, right, measure, range) && clip(right, left, measure, range);
  }

  /** A minimum this low is left to the join: it rules out too little to pay for a pass. */
  private static long leastPossible(Measure measure, Range range) {
    return measure == Measure.LENGTH ? 1 : -range.scale().reach();
  }

  /** Keeps the points that reach the range with some value between the other side's extremes. */
  private static boolean clip(Points points, Points others, Measure measure, Range range) {
    long[] otherKeys = others.column(measure).limb(0);
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int other = 0; other < others.size(); other++) {
      least = Math.min(least, otherKeys[other]);
      most = Math.max(most, otherKeys[other]);
    }
    long low = range.low() - most;
    long high = range.high() - least;

    long[] keys = points.column(measure).limb(0);
    long[] lengths = points.lengths().limb(0);
    long[] sums = points.sums().limb(0);
    int[] positions = points.positions();
    int size = points.size();
    int kept = 0;
    while (kept < size && keys[kept] >= low && keys[kept] <= high) {
      kept++;
    }
    for (int point = kept; point < size; point++) {
      // Always copying, and moving on only for a keeper, avoids a branch that is hard to predict.
      long outside = ((keys[point] - low) | (high - keys[point])) >>> 63;
      lengths[kept] = lengths[point];
      sums[kept] = sums[point];
      positions[kept] = positions[point];
      kept += 1 - (int) outside;
    }
    points.setSize(kept);
    return kept > 0;
  }

  private static boolean narrow(Points left, Points right, @Nullable HalfPlane side) {
    return side == null || (clip(left, right, side) && clip(right, left, side));
  }

  /** Keeps the points that reach the half-plane with the highest point of the other side. */
  private static boolean clip(Points points, Points others, HalfPlane side) {
    long[] otherLengths = others.lengths().limb(0);
    long[] otherSums = others.sums().limb(0);
    long highest = Long.MIN_VALUE;
    for (int other = 0; other < others.size(); other++) {
      highest = Math.max(highest, side.height(otherLengths[other], otherSums[other]));
    }
    long needed = side.possibleHeight() - highest;

    long[] lengths = points.lengths().limb(0);
    long[] sums = points.sums().limb(0);
    int[] positions = points.positions();
    int kept = 0;
    for (int point = 0; point < points.size(); point++) {
      long tooLow = (side.height(lengths[point], sums[point]) - needed) >>> 63;
      lengths[kept] = lengths[point];
      sums[kept] = sums[point];
      positions[kept] = positions[point];
      kept += 1 - (int) tooLow;
    }
    points.setSize(kept);
    return kept > 0;
  }
}
