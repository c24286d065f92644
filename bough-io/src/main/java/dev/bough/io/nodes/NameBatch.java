package dev.bough.io.nodes;

import dev.bough.io.lists.IntList;
import dev.bough.io.lists.NameTable;
import java.util.Arrays;

/** Copies of some names, each with the place in a list where its code belongs. */
final class NameBatch {
  /** Long names fill a batch early. */
  private static final int MAX_BYTES = 1 << 20;

  /** So many look-ups wait for memory together, and still find it in the first-level cache. */
  private static final int RUN = 128;

  private byte[] text = new byte[64];

  /** Where each name starts in the text, and where the last ends. */
  private final int[] starts;

  private final int[] hashes;
  private final IntList[] lists;
  private final int[] places;
  private final int[] numbers;
  private int size;
  private int expected;

  NameBatch(int capacity) {
    starts = new int[capacity + 1];
    hashes = new int[capacity];
    lists = new IntList[capacity];
    places = new int[capacity];
    numbers = new int[capacity];
  }

  int capacity() {
    return hashes.length;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /**
   * Says how many names the table should make room for, which only the thread that has it may do.
   */
  void expect(int count) {
    expected = count;
  }

  boolean isFull() {
    return size == hashes.length || starts[size] > MAX_BYTES;
  }

  /** Adds a name, and keeps the next place of a list for its code. */
  void add(IntList list, byte[] bytes, int from, int to, int hash) {
    int start = starts[size];
    int end = start + to - from;
    if (end > text.length) {
      text = Arrays.copyOf(text, 2 * end);
    }
    System.arraycopy(bytes, from, text, start, to - from);
    hashes[size] = hash;
    lists[size] = list;
    places[size] = list.size();
    starts[++size] = end;
    list.add(NodeCodes.NONE);
  }

  /** Interns the names in order. This touches no list, so any thread may do it. */
  void lookUp(NameTable names) {
    names.expect(expected);
    for (int from = 0; from < size; from += RUN) {
      lookUp(names, from, Math.min(size, from + RUN));
    }
  }

  private void lookUp(NameTable names, int from, int to) {
    names.prefetch(hashes, from, to);
    for (int name = from; name < to; name++) {
      numbers[name] = names.intern(hashes[name], text, starts[name], starts[name + 1]);
    }
  }

  /** Puts the codes that were looked up in their places, and empties the batch. */
  void deliver() {
    for (int name = 0; name < size; name++) {
      lists[name].set(places[name], ~numbers[name]);
    }
    size = 0;
  }
}
