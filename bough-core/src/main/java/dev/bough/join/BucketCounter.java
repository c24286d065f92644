package dev.bough.join;

import dev.bough.number.Numbers;
import dev.bough.region.Range;
import dev.bough.work.Tuning;
import java.util.Arrays;

/**
 * Counts pairs by their sum with no sort. The partners are dealt into about a bucket each, so a
 * probe has those of all earlier buckets below any limit, and tries only the one in which it falls.
 * Sums must have one limb.
 */
final class BucketCounter {
  /** Any more buckets would not fit an array. */
  private static final int MAX_BUCKET_BITS = 30;

  private final int maxBucket;
  private final int cachedBits;

  /** How many partners come before each bucket. */
  private int[] starts = new int[0];

  /** The partners' offsets from the least, by bucket. A bucket of one value needs none. */
  private long[] offsets = new long[0];

  private long least;
  private long spread;
  private int shift;

  BucketCounter(Tuning tuning) {
    maxBucket = tuning.insertionLimit();
    cachedBits = tuning.cachedBits();
  }

  /**
   * Deals a side, or returns false if it would crowd a bucket or be scattered past the cache. Where
   * each bucket holds one value, the tally is all there is to do, so any size will do.
   */
  boolean open(Points partners) {
    long[] sums = partners.sums().limb(0);
    int size = partners.size();
    fit(sums, size);
    int sizeBits = Numbers.bits(size);
    shift = Math.max(0, Numbers.bits(spread) - Math.min(sizeBits + 1, MAX_BUCKET_BITS));
    if (shift > 0 && sizeBits > cachedBits) {
      return false;
    }
    // The bucket after the last is for limits above every partner, and needs an end too.
    int buckets = (int) (spread >>> shift) + 3;
    if (starts.length < buckets) {
      starts = new int[buckets];
    }
    tally(sums, size, buckets);
    if (shift == 0) {
      accumulateStarts(buckets);
      return true;
    }
    if (accumulateEnds(buckets) > maxBucket) {
      return false;
    }
    deal(sums, size);
    return true;
  }

  private void fit(long[] sums, int size) {
    long lightest = sums[0];
    long heaviest = lightest;
    for (int point = 1; point < size; point++) {
      lightest = Math.min(lightest, sums[point]);
      heaviest = Math.max(heaviest, sums[point]);
    }
    least = lightest;
    spread = heaviest - lightest;
  }

  private void tally(long[] sums, int size, int buckets) {
    int[] counts = starts;
    long least = this.least;
    int shift = this.shift;
    Arrays.fill(counts, 0, buckets, 0);
    for (int point = 0; point < size; point++) {
      counts[(int) ((sums[point] - least) >>> shift)]++;
    }
  }

  private void accumulateStarts(int buckets) {
    int[] counts = starts;
    int before = 0;
    for (int bucket = 0; bucket < buckets; bucket++) {
      int count = counts[bucket];
      counts[bucket] = before;
      before += count;
    }
  }

  /** Returns the size of the fullest bucket. */
  private int accumulateEnds(int buckets) {
    int[] counts = starts;
    int end = 0;
    int fullest = 0;
    for (int bucket = 0; bucket < buckets; bucket++) {
      fullest = Math.max(fullest, counts[bucket]);
      end += counts[bucket];
      counts[bucket] = end;
    }
    return fullest;
  }

  /** Fills each bucket from its end, which turns the ends into starts. */
  private void deal(long[] sums, int size) {
    if (offsets.length < size) {
      offsets = new long[size];
    }
    for (int point = 0; point < size; point++) {
      long offset = sums[point] - least;
      offsets[--starts[(int) (offset >>> shift)]] = offset;
    }
  }

  /** Counts the pairs of the open side and another whose sum lies in a range. */
  long count(Points probes, Range sums) {
    return countBelow(probes, sums.high() + 1) - countBelow(probes, sums.low());
  }

  private long countBelow(Points probes, long limit) {
    long[] sums = probes.sums().limb(0);
    int[] starts = this.starts;
    long[] offsets = this.offsets;
    long room = limit - least;
    long pastAll = spread + 1;
    int shift = this.shift;
    long pairs = 0;
    for (int probe = probes.size() - 1; probe >= 0; probe--) {
      long below = Math.min(room - sums[probe], pastAll);
      if (below <= 0) {
        continue;
      }
      int bucket = (int) (below >>> shift);
      pairs += starts[bucket];
      if (shift > 0) {
        for (int at = starts[bucket], end = starts[bucket + 1]; at < end; at++) {
          pairs += (offsets[at] - below) >>> 63;
        }
      }
    }
    return pairs;
  }
}
