package dev.bough.join;

import dev.bough.region.HalfPlane;
import dev.bough.region.Measure;
import dev.bough.region.Objective;
import dev.bough.region.Range;
import dev.bough.region.Region;
import dev.bough.work.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Drops, before anything is sorted, coarse points that can have no partner. It keeps their order,
 * never drops a point that has one, and takes linear time. Each pass returns false if it leaves a
 * side empty.
 */
public final class Filter {
  private final BloomFilter bloomFilter = new BloomFilter();
  private final MinMaxFilter minMaxFilter;
  private final DominanceFilter dominanceFilter;
  private final Extent leftExtent = new Extent();
  private final Extent rightExtent = new Extent();

  public Filter(Tuning tuning) {
    minMaxFilter = new MinMaxFilter(tuning);
    dominanceFilter = new DominanceFilter(tuning);
  }

  /** Returns false if no pair can lie in the region. */
  public boolean apply(Points left, Points right, Region region) {
    return apply(left, right, region, false);
  }

  /** Filters as {@link #apply} does, but may also drop a point if another one does as well. */
  public boolean applyForBest(Points left, Points right, Region region, Objective objective) {
    return apply(left, right, region, region.isExactBox() && objective.measure() == Measure.LENGTH);
  }

  private boolean apply(Points left, Points right, Region region, boolean thin) {
    if (left.size() == 0 || right.size() == 0 || region.isPlainlyEmpty()) {
      return false;
    }
    // With no floor on the length to clip by, the Bloom filter does more, and spares measuring the
    // sides.
    if (region.length().low() <= 1
        && BloomFilter.suits(left, right, sampleSpread(left) + sampleSpread(right), region.sum())
        && !bloomFilter.apply(left, right, Measure.SUM, region.sum())) {
      return false;
    }
    int before;
    do {
      before = left.size() + right.size();
      if (!clipToBoxes(left, right, region)
          || !siftSums(left, right, region.sum(), thin)
          || !siftLengths(left, right, region.length())
          || !clipToMeans(left, right, region)) {
        return false;
      }
      // Going round again only after a halving keeps the total linear.
    } while (left.size() + right.size() <= before / 2);
    return true;
  }

  /** Comes first, as the cheapest pass, and as the one that measures the sides for the others. */
  private boolean clipToBoxes(Points left, Points right, Region region) {
    leftExtent.fit(left);
    rightExtent.fit(right);
    return clip(left, leftExtent, rightExtent, region)
        && clip(right, rightExtent, leftExtent, region);
  }

  private boolean siftSums(Points left, Points right, Range sums, boolean thin) {
    boolean sparse = BloomFilter.suits(left, right, spread(Measure.SUM), sums);
    return sparse
        ? siftSparseSums(left, right, sums, thin)
        : siftDenseSums(left, right, sums, thin);
  }

  /**
   * Most buckets are empty, so the Bloom filter drops most points, and leaves few near misses to
   * look for.
   */
  private boolean siftSparseSums(Points left, Points right, Range sums, boolean thin) {
    thinIf(thin, left, right, sums);
    return applyBloom(left, right, Measure.SUM, sums) && applyMinMax(left, right, sums);
  }

  /**
   * Most buckets are taken, so the Bloom filter can help only once near misses and repeats have
   * gone.
   */
  private boolean siftDenseSums(Points left, Points right, Range sums, boolean thin) {
    if (!applyMinMax(left, right, sums)) {
      return false;
    }
    thinIf(thin, left, right, sums);
    return applyBloom(left, right, Measure.SUM, sums);
  }

  private void thinIf(boolean thin, Points left, Points right, Range sums) {
    if (thin) {
      dominanceFilter.apply(left, leftExtent, sums);
      dominanceFilter.apply(right, rightExtent, sums);
    }
  }

  private boolean siftLengths(Points left, Points right, Range lengths) {
    return applyBloom(left, right, Measure.LENGTH, lengths);
  }

  /** Comes last, since it multiplies for each point. */
  private static boolean clipToMeans(Points left, Points right, Region region) {
    return narrow(left, right, region.minMean()) && narrow(left, right, region.maxMean());
  }

  /** A range of one value has buckets of one value, in which nothing can be a near miss. */
  private boolean applyMinMax(Points left, Points right, Range sums) {
    return sums.low() == sums.high() || minMaxFilter.apply(left, right, spread(Measure.SUM), sums);
  }

  private static long sampleSpread(Points points) {
    long[] sums = points.sums().limb(0);
    long middle = sums[points.size() / 2];
    return Math.max(Math.abs(sums[0] - middle), Math.abs(sums[points.size() - 1] - middle));
  }

  private boolean applyBloom(Points left, Points right, Measure measure, Range range) {
    return !BloomFilter.suits(left, right, spread(measure), range)
        || bloomFilter.apply(left, right, measure, range);
  }

  private long spread(Measure measure) {
    return Math.max(leftExtent.spread(measure), rightExtent.spread(measure));
  }

  /**
   * Keeps the points that reach the bounds on length and sum with some point of the other side's
   * box.
   */
  private static boolean clip(Points points, Extent own, Extent other, Region region) {
    long shortest = Math.max(own.minLength, region.length().low() - other.maxLength);
    long longest = Math.min(own.maxLength, region.length().high() - other.minLength);
    long lightest = Math.max(own.minSum, region.sum().low() - other.maxSum);
    long heaviest = Math.min(own.maxSum, region.sum().high() - other.minSum);
    if (shortest > longest || lightest > heaviest) {
      return false;
    }
    // Shaving a little off the box drops too few points to pay for the pass.
    long lengthSpread = own.spread(Measure.LENGTH);
    long sumSpread = own.spread(Measure.SUM);
    if (longest - shortest >= lengthSpread - lengthSpread / 8
        && heaviest - lightest >= sumSpread - sumSpread / 4) {
      return true;
    }
    long[] lengths = points.lengths().limb(0);
    long[] sums = points.sums().limb(0);
    int[] positions = points.positions();
    int size = points.size();
    int kept = 0;
    for (int point = 0; point < size; point++) {
      long length = lengths[point];
      long sum = sums[point];
      // Always copying, and moving on only for a keeper, avoids a branch that is hard to predict.
      lengths[kept] = length;
      sums[kept] = sum;
      positions[kept] = positions[point];
      kept +=
          (int)
              (~((length - shortest) | (longest - length) | (sum - lightest) | (heaviest - sum))
                  >>> 63);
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
