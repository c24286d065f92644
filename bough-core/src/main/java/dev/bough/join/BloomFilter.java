package dev.bough.join;

import dev.bough.number.Numbers;
import dev.bough.region.Measure;
import dev.bough.region.Range;
import java.util.Arrays;

/**
 * A semi-join for a narrow range. One side marks, in a blocked Bloom filter, the buckets in which
 * its partners would lie, and the other keeps only the points in marked buckets.
 */
final class BloomFilter {
  /** With two bits set in one word, this lets about one point in a hundred pass by chance. */
  private static final int BITS_PER_POINT = 32;

  private static final int MAX_WORD_BITS = 24;

  /** 2^64 over the golden ratio: multiplying by it spreads any arithmetic progression. */
  static final long SPREAD = 0x9E3779B97F4A7C15L;

  private long[] marks = new long[0];

  /** Tells whether values of some spread fill so many buckets that most of them stay empty. */
  static boolean suits(Points left, Points right, long spread, Range range) {
    return spread >> bucketBits(range) > Math.min(left.size(), right.size());
  }

  /** Buckets are as wide as the range, so that the partners of a point lie in at most two. */
  private static int bucketBits(Range range) {
    return Numbers.bits(range.high() - range.low());
  }

  /** Returns false if a side is left empty. */
  boolean apply(Points left, Points right, Measure measure, Range range) {
    Points fewer = left.size() <= right.size() ? left : right;
    Points more = left.size() <= right.size() ? right : left;
    return semiJoin(more, fewer, measure, range) && semiJoin(fewer, more, measure, range);
  }

  private boolean semiJoin(Points points, Points others, Measure measure, Range range) {
    // When few points mark, the table is still roomy, so that nearly all of the many that ask fail.
    long wanted = Math.max((long) others.size() * BITS_PER_POINT, points.size()) / Long.SIZE;
    int wordBits = Math.min(MAX_WORD_BITS, Math.max(4, Numbers.bits(wanted) - 1));
    if (marks.length < 1 << wordBits) {
      marks = new long[1 << wordBits];
    } else {
      Arrays.fill(marks, 0, 1 << wordBits, 0);
    }
    int wordShift = Long.SIZE - wordBits;
    long[] keys = others.column(measure).limb(0);
    mark(keys, others.size(), range.low(), bucketBits(range), wordShift);
    if (range.high() != range.low()) {
      mark(keys, others.size(), range.high(), bucketBits(range), wordShift);
    }
    keepMarked(points, points.column(measure).limb(0), bucketBits(range), wordShift);
    return points.size() > 0;
  }

  private void mark(long[] keys, int size, long bound, int bucketBits, int wordShift) {
    long[] table = marks;
    for (int point = 0; point < size; point++) {
      long hash = ((bound - keys[point]) >> bucketBits) * SPREAD;
      table[(int) (hash >>> wordShift)] |= bits(hash);
    }
  }

  private void keepMarked(Points points, long[] keys, int bucketBits, int wordShift) {
    long[] table = marks;
    int size = points.size();
    int kept = 0;
    for (int point = 0; point < size; point++) {
      long hash = (keys[point] >> bucketBits) * SPREAD;
      if ((~table[(int) (hash >>> wordShift)] & bits(hash)) == 0) {
        points.copy(kept++, points, point);
      }
    }
    points.setSize(kept);
  }

  /** Picks two bits of a word, by parts of the hash that no table uses to pick the word. */
  private static long bits(long hash) {
    return 1L << (hash >>> 28) | 1L << (hash >>> 34);
  }
}
