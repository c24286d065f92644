package dev.bough;

import dev.bough.number.DecimalArray;
import dev.bough.tree.Cycle;
import dev.bough.tree.Forest;
import dev.bough.tree.Layout;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Edges between nodes numbered from 0: what every way of building a tree comes down to. */
final class NumberedEdges {
  private static final int NODES_SHOWN = 12;

  private final Forest forest;
  private final DecimalArray weights;
  private final @Nullable DecimalArray lengths;
  private final IntFunction<?> names;

  /** Checks the edges and finds their trees. Names appear in error messages. */
  NumberedEdges(
      int nodeCount,
      int[] sources,
      int[] targets,
      Decimals weights,
      @Nullable Decimals lengths,
      IntFunction<?> names) {
    this.weights = weights.values;
    this.lengths = lengths == null ? null : lengths.values;
    this.names = names;
    if (nodeCount < 0 || nodeCount > Forest.MAX_NODES) {
      throw new IllegalArgumentException(
          "the number of nodes must be from 0 to " + Forest.MAX_NODES + ", not " + nodeCount);
    }
    requireOneEach("targets", targets.length, sources.length);
    requireOneEach("weights", weights.size(), sources.length);
    requireNodes(sources, nodeCount);
    requireNodes(targets, nodeCount);
    if (lengths != null) {
      requireOneEach("lengths", lengths.size(), sources.length);
      int negative = lengths.values.firstWithSignBelow(0);
      if (negative >= 0) {
        throw new IllegalArgumentException(
            "edge "
                + negative
                + " has length "
                + lengths.get(negative)
                + "; lengths must not be negative");
      }
    }
    Forest found = Forest.of(nodeCount, sources, targets);
    if (found == null) {
      throw cycleAmong(nodeCount, sources, targets, names);
    }
    forest = found;
  }

  static void checkParents(int[] parents, int[] edges, int edgeCount) {
    if (Math.min(parents.length, edges.length) <= edgeCount || edgeCount >= Forest.MAX_NODES) {
      throw new IllegalArgumentException(
          edgeCount
              + " weights need "
              + (edgeCount + 1)
              + " parents and edges, of at most "
              + Forest.MAX_NODES
              + ", but there are "
              + parents.length
              + " and "
              + edges.length);
    }
    long[] used = new long[edgeCount / Long.SIZE + 1];
    for (int node = 1; node <= edgeCount; node++) {
      int edge = edges[node];
      if (parents[node] < 0
          || parents[node] >= node
          || edge < 0
          || edge >= edgeCount
          || (used[edge >>> 6] & 1L << edge) != 0) {
        throw new IllegalArgumentException(
            "node "
                + node
                + " has parent "
                + parents[node]
                + " and edge "
                + edge
                + "; give it an earlier parent, and an edge of its own below "
                + edgeCount);
      }
      used[edge >>> 6] |= 1L << edge;
    }
  }

  private static void requireOneEach(String what, int count, int edges) {
    if (count != edges) {
      throw new IllegalArgumentException(
          "there are " + edges + " sources but " + count + " " + what + "; give one for each edge");
    }
  }

  private static void requireNodes(int[] ends, int nodeCount) {
    for (int edge = 0; edge < ends.length; edge++) {
      if (Integer.compareUnsigned(ends[edge], nodeCount) >= 0) {
        throw new IllegalArgumentException(
            "edge "
                + edge
                + " has node "
                + ends[edge]
                + "; nodes must be from 0 to "
                + (nodeCount - 1));
      }
    }
  }

  private static NotATreeException cycleAmong(
      int nodeCount, int[] sources, int[] targets, IntFunction<?> names) {
    int[] cycle = Cycle.first(nodeCount, sources, targets);
    int node = targets[cycle[cycle.length - 1]];
    StringBuilder shown = new StringBuilder().append(names.apply(node));
    for (int step = 0; step < Math.min(cycle.length, NODES_SHOWN); step++) {
      node ^= sources[cycle[step]] ^ targets[cycle[step]];
      shown.append(" - ").append(names.apply(node));
    }
    shown.append(cycle.length > NODES_SHOWN ? " - ..." : "");
    return new NotATreeException(
        "the edges form a cycle, " + shown + "; remove one of them", cycle);
  }

  int treeCount() {
    return forest.treeCount();
  }

  Layout layout(int tree) {
    return forest.layout(tree, weights, lengths);
  }

  Layout onlyLayout() {
    if (treeCount() == 0) {
      throw new NotATreeException("there are no edges; add at least one", new int[0]);
    }
    if (treeCount() > 1) {
      throw new NotATreeException(
          "no path joins "
              + names.apply(forest.nodeOf(0))
              + " and "
              + names.apply(forest.nodeOf(1))
              + "; connect the "
              + treeCount()
              + " parts, or build them as a forest",
          new int[0]);
    }
    return layout(0);
  }
}
