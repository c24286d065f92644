package dev.bough.join;

import dev.bough.number.Numbers;
import dev.bough.region.Measure;
import dev.bough.region.Range;
import java.util.Arrays;

/**
 * Thins two sides under a narrow range. One side marks the buckets of its values in a hashed bit
 * set, and the other keeps only the points whose range of partners touches a marked bucket.
 */
final class Sieve {
  /** About one point in this many passes by a collision; measured best between 16 and 64. */
  private static final int BITS_PER_POINT = 32;

  private static final int MAX_TABLE_BITS = 30;

  /** 2^64 over the golden ratio: multiplying by it spreads any arithmetic progression. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private long[] marks = new long[0];

  /** Guesses, from a few points, whether buckets are so many that most of them stay empty. */
  static boolean suits(Points left, Points right, Measure measure, Range range) {
    long spread = Math.max(sampleSpread(left, measure), sampleSpread(right, measure));
    return spread >> bucketBits(range) > Math.min(left.size(), right.size());
  }

  private static long sampleSpread(Points points, Measure measure) {
    long[] keys = points.column(measure).limb(0);
    long middle = keys[points.size() / 2];
    return Math.abs(keys[0] - middle) + Math.abs(keys[points.size() - 1] - middle);
  }

  /** Buckets are as wide as the range, so that the partners of a point lie in at most two. */
  private static int bucketBits(Range range) {
    return Numbers.bits(Math.max(0, range.high() - range.low()));
  }

  /** Returns false if a side is left empty. */
  boolean apply(Points left, Points right, Measure measure, Range range) {
    Points fewer = left.size() <= right.size() ? left : right;
    Points more = left.size() <= right.size() ? right : left;
    return sift(more, fewer, measure, range) && sift(fewer, more, measure, range);
  }

  private boolean sift(Points points, Points others, Measure measure, Range range) {
    // Sized by the larger side: when few points mark, nearly all of the many that ask should fail.
    long wanted = Math.max((long) others.size() * BITS_PER_POINT, points.size() * 8L);
    int tableBits = Math.min(MAX_TABLE_BITS, Math.max(9, Numbers.bits(wanted) - 1));
    int hashShift = Long.SIZE - tableBits;
    int words = 1 << (tableBits - 6);
    if (marks.length < words) {
      marks = new long[words];
    } else {
      Arrays.fill(marks, 0, words, 0);
    }
    mark(others.column(measure).limb(0), others.size(), bucketBits(range), hashShift);
    keepMarked(points, measure, range, hashShift);
    return points.size() > 0;
  }

  private void mark(long[] keys, int size, int bucketBits, int hashShift) {
    long[] table = marks;
    for (int point = 0; point < size; point++) {
      int slot = slot(keys[point] >> bucketBits, hashShift);
      table[slot >>> 6] |= 1L << slot;
    }
  }

  private void keepMarked(Points points, Measure measure, Range range, int hashShift) {
    long[] table = marks;
    long[] keys = points.column(measure).limb(0);
    long[] lengths = points.lengths().limb(0);
    long[] sums = points.sums().limb(0);
    int[] positions = points.positions();
    int bucketBits = bucketBits(range);
    long low = range.low();
    long high = range.high();
    int size = points.size();
    int kept = 0;
    for (int point = 0; point < size; point++) {
      int first = slot((low - keys[point]) >> bucketBits, hashShift);
      int last = slot((high - keys[point]) >> bucketBits, hashShift);
      if ((((table[first >>> 6] >>> first) | (table[last >>> 6] >>> last)) & 1) != 0) {
        lengths[kept] = lengths[point];
        sums[kept] = sums[point];
        positions[kept++] = positions[point];
      }
    }
    points.setSize(kept);
  }

  private static int slot(long bucket, int hashShift) {
    return (int) ((bucket * SPREAD) >>> hashShift);
  }
}
