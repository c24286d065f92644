package dev.bough.join;

import java.util.Arrays;

/** A set of small integers with predecessor queries: a 64-ary trie of words, at most six deep. */
final class BitTree {
  /** Level 0 has a bit for each integer; each later level a bit for each non-empty word below. */
  private final long[][] levels = new long[6][0];

  private int height;

  /** Empties the set and makes room for the integers from 0 to {@code limit}, inclusive. */
  void reset(int limit) {
    height = 0;
    int last = limit;
    do {
      last >>>= 6;
      if (levels[height].length <= last) {
        levels[height] = new long[last + 1];
      } else {
        Arrays.fill(levels[height], 0, last + 1, 0);
      }
      height++;
    } while (last > 0);
  }

  void add(int value) {
    for (int level = 0, bit = value; level < height; level++, bit >>>= 6) {
      levels[level][bit >>> 6] |= 1L << bit;
    }
  }

  void remove(int value) {
    for (int level = 0, bit = value; level < height; level++, bit >>>= 6) {
      if ((levels[level][bit >>> 6] &= ~(1L << bit)) != 0) {
        return;
      }
    }
  }

  /** Returns the greatest member below a value, or -1. */
  int below(int value) {
    for (int level = 0, bit = value; level < height; level++, bit >>>= 6) {
      long earlier = levels[level][bit >>> 6] & ((1L << bit) - 1);
      if (earlier != 0) {
        int found = (bit & -Long.SIZE) | highestBit(earlier);
        for (int lower = level - 1; lower >= 0; lower--) {
          found = (found << 6) | highestBit(levels[lower][found]);
        }
        return found;
      }
    }
    return -1;
  }

  private static int highestBit(long word) {
    return 63 - Long.numberOfLeadingZeros(word);
  }
}
