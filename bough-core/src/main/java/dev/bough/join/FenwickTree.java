package dev.bough.join;

import java.util.Arrays;

/** A multiset of small integers that counts its members below a value, in logarithmic time. */
final class FenwickTree {
  /** Entry i counts the values in {@code [i - lowestOneBit(i), i)}. */
  private int[] counts = new int[0];

  private int limit;

  /** Empties the multiset and makes room for the integers below a limit. */
  void reset(int limit) {
    this.limit = limit;
    if (counts.length <= limit) {
      counts = new int[limit + 1];
    } else {
      Arrays.fill(counts, 0, limit + 1, 0);
    }
  }

  void add(int value, int copies) {
    for (int entry = value + 1; entry <= limit; entry += Integer.lowestOneBit(entry)) {
      counts[entry] += copies;
    }
  }

  int below(int value) {
    int count = 0;
    for (int entry = value; entry > 0; entry -= Integer.lowestOneBit(entry)) {
      count += counts[entry];
    }
    return count;
  }
}
