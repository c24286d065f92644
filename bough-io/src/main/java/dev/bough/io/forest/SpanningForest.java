package dev.bough.io.forest;

import dev.bough.Decimals;
import dev.bough.io.lists.DisjointSets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Kruskal's algorithm, for {@code --spanning}. */
final class SpanningForest {
  private SpanningForest() {}

  /** Returns the edges that the forest leaves out. Of equal edges, the later one goes. */
  static BitSet surplus(int nodeCount, EdgeList links, Decimals weights, boolean lightest) {
    record Edge(int number, BigDecimal weight) {}
    List<Edge> contested = new ArrayList<>();
    BitSet safe = pendantEdges(nodeCount, links);
    for (int edge = safe.nextClearBit(0); edge < links.size(); edge = safe.nextClearBit(edge + 1)) {
      contested.add(new Edge(edge, lightest ? weights.get(edge) : weights.get(edge).negate()));
    }
    contested.sort(Comparator.comparing(Edge::weight));

    DisjointSets trees = new DisjointSets(nodeCount);
    BitSet surplus = new BitSet();
    for (Edge edge : contested) {
      if (!trees.merge(links.sources()[edge.number], links.targets()[edge.number])) {
        surplus.set(edge.number);
      }
    }
    return surplus;
  }

  /**
   * Peels off leaves, whose edges are on no cycle. In a network that is nearly a tree, few are left
   * to sort.
   */
  private static BitSet pendantEdges(int nodeCount, EdgeList links) {
    int[] degrees = new int[nodeCount];
    // The XOR of a node's edges, which at degree 1 is the one that is left.
    int[] edgesAt = new int[nodeCount];
    for (int edge = 0; edge < links.size(); edge++) {
      degrees[links.sources()[edge]]++;
      degrees[links.targets()[edge]]++;
      edgesAt[links.sources()[edge]] ^= edge;
      edgesAt[links.targets()[edge]] ^= edge;
    }
    BitSet pendant = new BitSet();
    for (int start = 0; start < nodeCount; start++) {
      for (int leaf = start; degrees[leaf] == 1; ) {
        int edge = edgesAt[leaf];
        pendant.set(edge);
        degrees[leaf] = 0;
        leaf ^= links.sources()[edge] ^ links.targets()[edge];
        degrees[leaf]--;
        edgesAt[leaf] ^= edge;
      }
    }
    return pendant;
  }
}
