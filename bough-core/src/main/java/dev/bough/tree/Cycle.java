package dev.bough.tree;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;

/** Finds the cycle to show when an edge list is not a forest. */
public final class Cycle {
  private Cycle() {}

  /**
   * Returns the edges of the first cycle that the list closes, in order around it. The closing edge
   * comes last, and the cycle runs from that edge's target.
   */
  public static int[] first(int nodeCount, int[] sources, int[] targets) {
    int closing = closingEdge(nodeCount, sources, targets);
    Forest before =
        requireNonNull(
            Forest.of(nodeCount, Arrays.copyOf(sources, closing), Arrays.copyOf(targets, closing)));
    int[] path = before.edgesBetween(targets[closing], sources[closing]);
    int[] cycle = Arrays.copyOf(path, path.length + 1);
    cycle[path.length] = closing;
    return cycle;
  }

  private static int closingEdge(int nodeCount, int[] sources, int[] targets) {
    int[] leaders = new int[nodeCount];
    Arrays.setAll(leaders, node -> node);
    for (int edge = 0; ; edge++) {
      int source = leader(leaders, sources[edge]);
      int target = leader(leaders, targets[edge]);
      if (source == target) {
        return edge;
      }
      leaders[source] = target;
    }
  }

  private static int leader(int[] leaders, int start) {
    int node = start;
    while (leaders[node] != node) {
      leaders[node] = leaders[leaders[node]];
      node = leaders[node];
    }
    return node;
  }
}
