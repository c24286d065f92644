package dev.bough.join;

import java.util.Arrays;

/**
 * A multiset of small integers that counts its members below a value.
 *
 * <p>It does a Fenwick tree's job with a fan-out of 16: each level holds, for each entry, the count
 * of its earlier siblings. Every operation takes the same few steps, so no branch is mispredicted.
 */
final class RankCounts {
  private static final int FAN_BITS = 4;
  private static final int FAN = 1 << FAN_BITS;

  private final int[][] levels = new int[Integer.SIZE / FAN_BITS][0];
  private int height;

  /** Empties the multiset and makes room for the integers from 0 to {@code limit}, inclusive. */
  void reset(int limit) {
    height = 0;
    int last = limit;
    do {
      int size = (last | (FAN - 1)) + 1;
      if (levels[height].length < size) {
        levels[height] = new int[size];
      } else {
        Arrays.fill(levels[height], 0, size, 0);
      }
      height++;
      last >>>= FAN_BITS;
    } while (last > 0);
  }

  void add(int value, int copies) {
    for (int level = 0, entry = value; level < height; level++, entry >>>= FAN_BITS) {
      int[] counts = levels[level];
      int first = entry & -FAN;
      int place = entry - first;
      for (int sibling = 0; sibling < FAN; sibling++) {
        counts[first + sibling] += copies & ((place - sibling) >> 31);
      }
    }
  }

  int below(int value) {
    int count = 0;
    for (int level = 0, entry = value; level < height; level++, entry >>>= FAN_BITS) {
      count += levels[level][entry];
    }
    return count;
  }
}
