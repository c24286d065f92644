package dev.bough.join;

import dev.bough.number.WideIntArray;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * The sums of two sides, kept to be counted under many limits. They are sorted once, when a limit
 * first falls among their pairs. One thread uses an instance at a time.
 */
public final class SortedJoin {
  /** A binary search for each probe beats a merge if there are this many times more partners. */
  private static final int LOPSIDED = 16;

  /** The smaller side. */
  final WideIntArray probes;

  final WideIntArray partners;
  final int probeCount;
  final int partnerCount;
  private final long[] least;
  private final long[] greatest;
  private boolean sorted;

  /** Copies the first rows of two arrays, at least one of each. */
  public SortedJoin(WideIntArray one, int size, WideIntArray other, int otherSize) {
    probeCount = Math.min(size, otherSize);
    partnerCount = Math.max(size, otherSize);
    probes = (size <= otherSize ? one : other).copyOf(probeCount);
    partners = (size <= otherSize ? other : one).copyOf(partnerCount);
    least =
        probes.sum(probes.extreme(probeCount, -1), partners, partners.extreme(partnerCount, -1));
    greatest =
        probes.sum(probes.extreme(probeCount, 1), partners, partners.extreme(partnerCount, 1));
  }

  public long[] least() {
    return least;
  }

  public long[] greatest() {
    return greatest;
  }

  public int probeCount() {
    return probeCount;
  }

  public int points() {
    return probeCount + partnerCount;
  }

  public long pairs() {
    return (long) probeCount * partnerCount;
  }

  /** Returns about how many steps a count takes. */
  public long countCost() {
    return Math.min(points(), (long) LOPSIDED * probeCount);
  }

  private void sort(RadixSorter sorter) {
    if (!sorted) {
      sorter.sortInPlace(probes, probeCount);
      sorter.sortInPlace(partners, partnerCount);
      sorted = true;
    }
  }

  /** Counts the pairs whose sum is below a limit. */
  public long countBelow(long[] limit, RadixSorter sorter) {
    if (Arrays.compare(limit, least) <= 0 || Arrays.compare(limit, greatest) > 0) {
      return Arrays.compare(limit, least) <= 0 ? 0 : pairs();
    }
    sort(sorter);
    if (limit.length == 1 && probeCount > partnerCount / LOPSIDED) {
      return countByMerging(limit[0]);
    }
    long pairs = 0;
    for (int probe = probeCount - 1, place = 0; probe >= 0; probe--) {
      place = skipBelow(place, probe, limit);
      pairs += place;
    }
    return pairs;
  }

  /**
   * Merges from both ends at once, until the two meet. Each step waits for the one before, so two
   * chains take little longer than one. Which side moves is as good as random, so no branch decides
   * it.
   */
  private long countByMerging(long limit) {
    long[] probeSums = probes.limb(0);
    long[] partnerSums = partners.limb(0);
    int low = 0;
    int high = partnerCount;
    int heavy = probeCount - 1;
    int light = 0;
    long pairs = 0;
    while (light < heavy && low + 1 < high) {
      int below = (int) ((partnerSums[low] + probeSums[heavy] - limit) >> 63);
      int alsoBelow = (int) ((partnerSums[high - 1] + probeSums[light] - limit) >> 63);
      pairs += (long) (low & ~below) + (high & alsoBelow);
      low -= below;
      heavy -= 1 + below;
      light -= alsoBelow;
      high -= 1 + alsoBelow;
    }
    for (; heavy >= light; heavy--) {
      while (low < high && partnerSums[low] + probeSums[heavy] < limit) {
        low++;
      }
      pairs += low;
    }
    return pairs;
  }

  /**
   * Returns the first partner, from some place on, whose sum with a probe reaches a limit. It
   * gallops.
   */
  private int skipBelow(int from, int probe, long[] limit) {
    int low = from;
    int high = from;
    for (int step = 1; high < partnerCount && isBelow(high, probe, limit); step *= 2) {
      low = high + 1;
      high = (int) Math.min(partnerCount, (long) high + step);
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (isBelow(middle, probe, limit)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean isBelow(int partner, int probe, long[] limit) {
    long gap = partners.limb(0)[partner] + probes.limb(0)[probe] - limit[0];
    // The later limbs of two values carry at most 1 into the first.
    return gap < -1 || (gap <= 0 && partners.compareSum(partner, probes, probe, limit) < 0);
  }

  /**
   * Hands over the sums from one value up to, but not including, another, in an array that it
   * reuses.
   *
   * @param skips gives how many of them to pass over before each
   */
  public void scan(
      long[] from,
      long[] limit,
      LongSupplier skips,
      RadixSorter sorter,
      Consumer<long[]> consumer) {
    boolean whole = Arrays.compare(from, least) <= 0 && Arrays.compare(limit, greatest) > 0;
    long skip = skips.getAsLong();
    if (skip >= pairs()) {
      return;
    }
    if (!whole) {
      sort(sorter);
    }
    long[] sum = new long[limit.length];
    for (int probe = probeCount - 1, start = 0, end = partnerCount; probe >= 0; probe--) {
      if (!whole) {
        start = skipBelow(start, probe, from);
        end = skipBelow(probe == probeCount - 1 ? start : end, probe, limit);
      }
      for (; skip < end - start; skip += 1 + skips.getAsLong()) {
        probes.sum(probe, partners, start + (int) skip, sum);
        consumer.accept(sum);
      }
      skip -= end - start;
    }
  }
}
