package dev.bough.io.lists;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
  private int[] values;
  private int size;

  public IntList(int capacity) {
    values = new int[capacity];
  }

  /** Makes room for so many values in all. */
  public void expect(int count) {
    if (count > values.length) {
      values = Arrays.copyOf(values, count);
    }
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, (int) Math.min(Integer.MAX_VALUE - 8, size + size / 2 + 16L));
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int size() {
    return size;
  }

  /** Returns the live array, which may be longer than the list. */
  public int[] array() {
    return values;
  }

  /** Returns the values in an array of their own size, and empties the list. */
  public int[] drain() {
    int[] drained = size == values.length ? values : Arrays.copyOf(values, size);
    values = new int[0];
    size = 0;
    return drained;
  }
}
