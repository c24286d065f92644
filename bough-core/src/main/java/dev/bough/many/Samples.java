package dev.bough.many;

import dev.bough.join.RadixSorter;
import dev.bough.number.WideIntArray;
import dev.bough.work.Tuning;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.List;

/**
 * The sums that a counting pass keeps, up to a limit. Any thread may add, and then one may sort and
 * read.
 */
final class Samples {
  private final WideIntArray sums;
  private final int capacity;

  /** The sums in each bin and, once they are sorted, in all bins up to it. */
  private final int[] sizes;

  private int[] rising = new int[0];
  private int size;

  Samples(int width, int capacity, int bins) {
    this.capacity = capacity;
    sums = new WideIntArray(width, capacity);
    sizes = new int[bins];
  }

  /** Returns false if there is no room. */
  synchronized boolean add(int bin, long[] sum) {
    if (size == capacity) {
      return false;
    }
    sums.set(size++, sum);
    sizes[bin]++;
    return true;
  }

  void sort(Tuning tuning) {
    RadixSorter sorter = new RadixSorter(tuning);
    sorter.sort(sums, size);
    rising = sorter.rows();
    for (int bin = 1; bin < sizes.length; bin++) {
      sizes[bin] += sizes[bin - 1];
    }
  }

  /** Returns the sums of a bin, rising. */
  List<BigInteger> of(int bin) {
    int from = bin == 0 ? 0 : sizes[bin - 1];
    return new AbstractList<>() {
      @Override
      public BigInteger get(int rank) {
        return sums.get(rising[from + rank]);
      }

      @Override
      public int size() {
        return sizes[bin] - from;
      }
    };
  }
}
