package dev.bough.io.lists;

/** Groups of numbers from 0, which start alone and are merged. */
public final class DisjointSets {
  private final int[] leaders;

  public DisjointSets(int size) {
    leaders = new int[size];
    for (int member = 0; member < size; member++) {
      leaders[member] = member;
    }
  }

  /** Merges the groups of two members, or returns false if they are in one already. */
  public boolean merge(int one, int other) {
    int first = leader(one);
    int second = leader(other);
    leaders[first] = second;
    return first != second;
  }

  private int leader(int member) {
    int at = member;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }
}
