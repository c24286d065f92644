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
    int[] parents = new int[nodeCount];
    Arrays.setAll(parents, node -> node);
    for (int edge = 0; ; edge++) {
      int source = find(parents, sources[edge]);
      int target = find(parents, targets[edge]);
      if (source == target) {
        return edge;
      }
      parents[source] = target;
    }
  }

  private static int find(int[] parents, int start) {
    int node = start;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }
}
