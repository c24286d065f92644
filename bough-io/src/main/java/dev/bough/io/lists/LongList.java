package dev.bough.io.lists;

import java.util.Arrays;

/** A growing list of longs. */
public final class LongList {
  private long[] values = new long[2];
  private int size;

  public void add(long value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, (int) Math.min(Integer.MAX_VALUE - 8, size + size / 2 + 2L));
    }
    values[size++] = value;
  }

  public long get(int index) {
    return values[index];
  }

  public int size() {
    return size;
  }

  /** Returns the last index of a rising list whose value is at most one given, or -1. */
  public int floor(long value) {
    int found = Arrays.binarySearch(values, 0, size, value);
    return found >= 0 ? found : -found - 2;
  }

  public long[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
