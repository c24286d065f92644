package dev.bough.join;

import dev.bough.number.Numbers;
import dev.bough.region.Range;
import dev.bough.work.Tuning;

/**
 * A semi-join by zone maps. It catches the near misses that pass the {@link BloomFilter}: sums that
 * share a bucket with a partner's range, but lie beside it. One side records its least and greatest
 * sum in each bucket. Buckets are no wider than the range, so those two tell whether the range
 * holds any of the bucket's sums.
 *
 * <p>Buckets that collide in the table share their extremes, which only lets more points pass.
 */
final class MinMaxFilter {
  /** Its slots are small and each is read at most twice, so this table may outgrow the others. */
  private static final int EXTRA_SLOT_BITS = 6;

  /** Beyond any offset, so that an empty slot misses every range, yet safe to add to. */
  private static final long FAR = 1L << 62;

  private final int gapSamples;
  private final int maxSlotBits;

  /** Two entries a slot: the least and the greatest offset of a sum within its bucket. */
  private long[] extremes = new long[0];

  private int bucketBits;
  private int slotShift;

  MinMaxFilter(Tuning tuning) {
    gapSamples = tuning.gapSamples();
    maxSlotBits = tuning.tableBits() + EXTRA_SLOT_BITS;
  }

  /** Returns false if a side is left empty. */
  boolean apply(Points left, Points right, long spread, Range sums) {
    bucketBits = Numbers.bits(sums.high() - sums.low() + 1) - 1;
    long buckets = (spread >> bucketBits) + 2;
    return buckets <= 2
        || sampleFindsPartner(left, right, sums)
        || (semiJoin(left, right, buckets, sums) && semiJoin(right, left, buckets, sums));
  }

  private boolean sampleFindsPartner(Points points, Points others, Range range) {
    long[] otherSums = others.sums().limb(0);
    for (int sample = 1; sample <= gapSamples; sample++) {
      long sum = points.sums().limb(0)[points.size() / (gapSamples + 1) * sample];
      long low = range.low() - sum;
      long high = range.high() - sum;
      for (int other = 0; other < others.size(); other++) {
        if (((otherSums[other] - low) | (high - otherSums[other])) >= 0) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean semiJoin(Points points, Points others, long buckets, Range range) {
    record(others, Math.min(buckets, others.size()));
    long[] sums = points.sums().limb(0);
    int size = points.size();
    int kept = 0;
    long low = range.low();
    long high = range.high();
    for (int point = 0; point < size; point++) {
      if (hasPartner(low - sums[point], high - sums[point])) {
        points.copy(kept++, points, point);
      }
    }
    points.setSize(kept);
    return kept > 0;
  }

  private void record(Points points, long buckets) {
    int slotBits = Math.min(maxSlotBits, Numbers.bits(buckets) + 1);
    slotShift = Long.SIZE - slotBits;
    if (extremes.length < 2 << slotBits) {
      extremes = new long[2 << slotBits];
    }
    for (int entry = 0; entry < 2 << slotBits; entry += 2) {
      extremes[entry] = FAR;
      extremes[entry + 1] = -FAR;
    }
    long[] sums = points.sums().limb(0);
    for (int point = 0; point < points.size(); point++) {
      int entry = entry(sums[point] >> bucketBits);
      long offset = sums[point] & ((1L << bucketBits) - 1);
      extremes[entry] = Math.min(extremes[entry], offset);
      extremes[entry + 1] = Math.max(extremes[entry + 1], offset);
    }
  }

  private boolean hasPartner(long low, long high) {
    // A difference is negative exactly when the extremes lie on one side of the range.
    long missesAll = -1;
    for (long bucket = low >> bucketBits; bucket <= high >> bucketBits; bucket++) {
      int entry = entry(bucket);
      long base = bucket << bucketBits;
      missesAll &= (high - base - extremes[entry]) | (extremes[entry + 1] + base - low);
    }
    return missesAll >= 0;
  }

  private int entry(long bucket) {
    return 2 * (int) ((bucket * BloomFilter.SPREAD) >>> slotShift);
  }
}
