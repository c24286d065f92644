package dev.bough.tree;

/** Paths through a tree in preorder, each in time linear in its edges. */
public final class Walks {
  private Walks() {}

  /** Returns the nearest common ancestor of two positions. */
  public static int ancestor(int[] parents, int one, int other) {
    int ancestor = Math.max(one, other);
    while (ancestor > Math.min(one, other)) {
      ancestor = parents[ancestor];
    }
    return ancestor;
  }

  /** Returns the positions along a path, both ends included. */
  static int[] between(int[] parents, int first, int last) {
    int ancestor = ancestor(parents, first, last);
    int[] walk = new int[stepsUp(parents, first, ancestor) + stepsUp(parents, last, ancestor) + 1];
    int turn = 0;
    for (int position = first; position != ancestor; position = parents[position]) {
      walk[turn++] = position;
    }
    for (int at = walk.length - 1, position = last; at >= turn; at--) {
      walk[at] = position;
      position = parents[position];
    }
    return walk;
  }

  /** Counts the edges of a path. */
  public static int edgeCount(int[] parents, int first, int last) {
    int ancestor = ancestor(parents, first, last);
    return stepsUp(parents, first, ancestor) + stepsUp(parents, last, ancestor);
  }

  /** Returns the edges of a walk, each named by its lower node. */
  public static int[] edges(int[] walk) {
    int[] edges = new int[walk.length - 1];
    for (int step = 0; step < edges.length; step++) {
      edges[step] = Math.max(walk[step], walk[step + 1]);
    }
    return edges;
  }

  private static int stepsUp(int[] parents, int from, int ancestor) {
    int steps = 0;
    for (int position = from; position != ancestor; position = parents[position]) {
      steps++;
    }
    return steps;
  }
}
