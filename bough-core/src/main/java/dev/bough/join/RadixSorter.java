package dev.bough.join;

import dev.bough.number.Numbers;
import dev.bough.number.WideIntArray;
import dev.bough.work.Tuning;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Orders the rows of a column: a stable radix sort from the most significant digit, in linear time.
 *
 * <p>Each pass spreads a run over about as many buckets as it has keys, fitted to the run's own
 * extremes, so one or two passes do for most data, however many bits the keys have.
 */
public final class RadixSorter {
  /** Larger runs are first cut into few enough buckets for every write to stay sequential. */
  private static final int STREAMING_BITS = 9;

  private final int insertionLimit;
  private final int cachedBits;

  private long[] keys = new long[0];
  private int[] rows = new int[0];
  private long[] spareKeys = new long[0];
  private int[] spareRows = new int[0];
  private boolean carriesRows;

  /** Bucket boundaries by depth of recursion, which uses up key bits and so stays shallow. */
  private final int[] @Nullable [] boundaries = new int[Long.SIZE][];

  public RadixSorter(Tuning tuning) {
    insertionLimit = tuning.insertionLimit();
    cachedBits = tuning.cachedBits();
  }

  /** Returns the first limbs, in order. */
  long[] keys() {
    return keys;
  }

  /** Returns the rows, in order of their values. */
  public int[] rows() {
    return rows;
  }

  /** Sorts just the first limbs, in half the memory. The rows then mean nothing. */
  void sortKeysAlone(WideIntArray column, int size) {
    loadKeys(column, size);
    carriesRows = false;
    sortKeys(0, size, 0);
  }

  /** Puts the first rows themselves in order. */
  void sortInPlace(WideIntArray column, int size) {
    if (column.width() == 1) {
      sortKeysAlone(column, size);
    } else {
      sort(column, size);
    }
    System.arraycopy(keys, 0, column.limb(0), 0, size);
    for (int limb = 1; limb < column.width(); limb++) {
      long[] values = column.limb(limb);
      for (int place = 0; place < size; place++) {
        spareKeys[place] = values[rows[place]];
      }
      System.arraycopy(spareKeys, 0, values, 0, size);
    }
  }

  private void loadKeys(WideIntArray column, int size) {
    if (keys.length < size) {
      keys = new long[size];
      spareKeys = new long[size];
    }
    System.arraycopy(column.limb(0), 0, keys, 0, size);
  }

  public void sort(WideIntArray column, int size) {
    loadKeys(column, size);
    carriesRows = true;
    if (rows.length < size) {
      rows = new int[size];
      spareRows = new int[size];
    }
    for (int row = 0; row < size; row++) {
      rows[row] = row;
    }
    sortByLimb(column, 0, 0, size);
  }

  /** Sorts a run whose keys hold one limb, then each run of equal keys by the later limbs. */
  private void sortByLimb(WideIntArray column, int limb, int from, int to) {
    sortKeys(from, to, 0);
    if (limb + 1 == column.width()) {
      return;
    }
    long[] nextLimb = column.limb(limb + 1);
    int start = from;
    while (start < to) {
      long key = keys[start];
      int end = start + 1;
      while (end < to && keys[end] == key) {
        end++;
      }
      if (end - start > 1) {
        for (int at = start; at < end; at++) {
          keys[at] = nextLimb[rows[at]];
        }
        sortByLimb(column, limb + 1, start, end);
        Arrays.fill(keys, start, end, key);
      }
      start = end;
    }
  }

  private void sortKeys(int from, int to, int depth) {
    if (to - from <= insertionLimit) {
      insertionSort(from, to);
      return;
    }
    long[] keys = this.keys;
    long least = keys[from];
    long most = least;
    for (int at = from + 1; at < to; at++) {
      long key = keys[at];
      least = Math.min(least, key);
      most = Math.max(most, key);
    }
    if (least == most) {
      return;
    }
    int sizeBits = Numbers.bits(to - from);
    int digitBits = sizeBits <= cachedBits ? sizeBits + 1 : Math.min(cachedBits, STREAMING_BITS);
    int shift = Math.max(0, Numbers.bits(most - least) - digitBits);
    int buckets = (int) ((most - least) >>> shift) + 1;
    int[] ends = boundaries[depth];
    if (ends == null || ends.length < buckets) {
      ends = new int[1 << digitBits];
      boundaries[depth] = ends;
    }
    int fullest = countBuckets(keys, from, to, least, shift, ends, buckets);
    distribute(from, to, least, shift, ends);
    if (shift == 0) {
      return;
    }
    if (fullest > insertionLimit) {
      int start = from;
      for (int bucket = 0; bucket < buckets; bucket++) {
        if (ends[bucket] - start > insertionLimit) {
          sortKeys(start, ends[bucket], depth + 1);
        }
        start = ends[bucket];
      }
    }
    insertionSort(from, to);
  }

  /** Sets where each bucket starts, and returns the size of the fullest. */
  private static int countBuckets(
      long[] keys, int from, int to, long least, int shift, int[] starts, int buckets) {
    Arrays.fill(starts, 0, buckets, 0);
    for (int at = from; at < to; at++) {
      starts[(int) ((keys[at] - least) >>> shift)]++;
    }
    int fullest = 0;
    int start = from;
    for (int bucket = 0; bucket < buckets; bucket++) {
      int count = starts[bucket];
      starts[bucket] = start;
      start += count;
      fullest = Math.max(fullest, count);
    }
    return fullest;
  }

  /** Moves each key to its bucket, which turns the buckets' starts into their ends. */
  private void distribute(int from, int to, long least, int shift, int[] next) {
    if (carriesRows) {
      distributeWithRows(from, to, least, shift, next);
    } else {
      distributeAlone(keys, spareKeys, from, to, least, shift, next);
    }
    System.arraycopy(spareKeys, from, keys, from, to - from);
  }

  private void distributeWithRows(int from, int to, long least, int shift, int[] next) {
    for (int at = from; at < to; at++) {
      long key = keys[at];
      int target = next[(int) ((key - least) >>> shift)]++;
      spareKeys[target] = key;
      spareRows[target] = rows[at];
    }
    System.arraycopy(spareRows, from, rows, from, to - from);
  }

  private static void distributeAlone(
      long[] keys, long[] into, int from, int to, long least, int shift, int[] next) {
    for (int at = from; at < to; at++) {
      long key = keys[at];
      into[next[(int) ((key - least) >>> shift)]++] = key;
    }
  }

  private void insertionSort(int from, int to) {
    if (carriesRows) {
      insertWithRows(keys, rows, from, to);
    } else {
      insertAlone(keys, from, to);
    }
  }

  private static void insertAlone(long[] keys, int from, int to) {
    for (int next = from + 1; next < to; next++) {
      long key = keys[next];
      int at = next;
      for (; at > from && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
      }
      keys[at] = key;
    }
  }

  private static void insertWithRows(long[] keys, int[] rows, int from, int to) {
    for (int next = from + 1; next < to; next++) {
      long key = keys[next];
      if (key < keys[next - 1]) {
        int row = rows[next];
        int at = next;
        do {
          keys[at] = keys[at - 1];
          rows[at] = rows[at - 1];
          at--;
        } while (at > from && keys[at - 1] > key);
        keys[at] = key;
        rows[at] = row;
      }
    }
  }
}
