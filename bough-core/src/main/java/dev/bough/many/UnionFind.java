package dev.bough.many;

import java.util.Arrays;

/**
 * A union-find over positions, with union by size and path splitting. It takes 4 bytes a position.
 */
public final class UnionFind {
  /** A root has its set's size, negated; any other position has its parent. */
  private final int[] parents;

  UnionFind(int positions) {
    parents = new int[positions];
    Arrays.fill(parents, -1);
  }

  /** Returns the root of a position's set. */
  public int find(int position) {
    int at = position;
    while (parents[at] >= 0) {
      int next = parents[at];
      if (parents[next] >= 0) {
        parents[at] = parents[next];
      }
      at = next;
    }
    return at;
  }

  public int size(int position) {
    return -parents[find(position)];
  }

  /** Returns false if the two were in one set already. */
  boolean union(int one, int other) {
    int first = find(one);
    int second = find(other);
    if (first == second) {
      return false;
    }
    int larger = parents[first] <= parents[second] ? first : second;
    int smaller = first ^ second ^ larger;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    return true;
  }
}
