package dev.bough.tree;

import java.util.Arrays;

/**
 * Contracts a tree to some nodes and their common ancestors, with an edge for each path between
 * those. This is also known as a virtual or auxiliary tree. For k nodes, it has under 2k, and takes
 * O(k log n).
 */
public final class Contraction {
  private Contraction() {}

  /** Takes one or more distinct positions, which it sorts. */
  public static Layout of(Layout tree, HeavyPaths heavyPaths, int[] members) {
    Arrays.sort(members);
    // In preorder, the common ancestors of neighbours are those of all pairs.
    int[] forks = new int[members.length - 1];
    for (int member = 0; member < forks.length; member++) {
      forks[member] = heavyPaths.lowestCommonAncestor(members[member], members[member + 1]);
    }
    Arrays.sort(forks);
    int[] kept = union(members, forks);
    int[] parents = new int[kept.length];
    for (int node = 1; node < kept.length; node++) {
      int parent = node - 1;
      while (tree.ends()[kept[parent]] <= kept[node]) {
        parent = parents[parent];
      }
      parents[node] = parent;
    }
    Preorder order = new Preorder(parents, kept.length);
    int[] wholePositions = new int[kept.length];
    for (int position = 0; position < kept.length; position++) {
      wholePositions[position] = kept[order.nodeAt(position)];
    }
    return new Layout(tree, wholePositions, order.parents, order.ends);
  }

  /** Merges two rising lists, and drops repeats. */
  private static int[] union(int[] one, int[] other) {
    int[] union = new int[one.length + other.length];
    int size = 0;
    for (int first = 0, second = 0; first < one.length || second < other.length; ) {
      boolean fromOne =
          second == other.length || (first < one.length && one[first] < other[second]);
      int next = fromOne ? one[first++] : other[second++];
      if (size == 0 || union[size - 1] != next) {
        union[size++] = next;
      }
    }
    return Arrays.copyOf(union, size);
  }
}
