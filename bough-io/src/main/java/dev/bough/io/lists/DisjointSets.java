package dev.bough.io.lists;

/** A union-find over the numbers from 0, with path halving. */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int size) {
    parents = new int[size];
    for (int member = 0; member < size; member++) {
      parents[member] = member;
    }
  }

  /** Merges the groups of two members, or returns false if they are in one already. */
  public boolean merge(int one, int other) {
    int first = find(one);
    int second = find(other);
    parents[first] = second;
    return first != second;
  }

  private int find(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
