package dev.bough.io.phylogeny;

import dev.bough.Tree;
import dev.bough.io.InputException;
import dev.bough.io.bytes.Text;
import dev.bough.io.entries.Drawing;
import dev.bough.io.entries.EdgeWeights;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.entries.Graph;
import dev.bough.io.forest.EdgeList;
import dev.bough.io.lists.IntList;
import dev.bough.io.lists.NameTable;
import dev.bough.io.nodes.NodeAttributes;
import dev.bough.io.nodes.NodeNames;
import dev.bough.io.nodes.SparseAttributes;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The last stage for a phylogeny whose nodes are numbered in preorder, and whose edges are numbered
 * as their lower nodes are.
 */
public final class Phylogenies {
  private Phylogenies() {}

  public static void handOver(
      String name,
      int[] parents,
      NodeNames names,
      EdgeWeights weights,
      @Nullable NodeAttributes attributes,
      EntrySink sink) {
    Tree<Integer, Integer> tree =
        Tree.ofParents(
            parents, IntStream.range(-1, parents.length - 1).toArray(), weights.values());
    sink.tree(
        name,
        tree,
        new Graph(names, weights, null, null, new Drawing.Phylogram(), true, attributes));
  }

  /**
   * Hands over the phylogeny of some edges from parents to children, which may come in any order.
   * Children keep the order of their edges.
   */
  public static void ofEdges(
      List<String> labels,
      List<String> supports,
      EdgeList edges,
      EdgeWeights weights,
      EntrySink sink)
      throws InputException {
    int[] order = edgesInPreorder(labels.size(), edges);
    int[] numbers = new int[labels.size()];
    int[] parents = new int[labels.size()];
    parents[0] = -1;
    NameTable table = new NameTable();
    SparseAttributes attributes = new SparseAttributes();
    for (int number = 0; number < parents.length; number++) {
      int node =
          number > 0
              ? edges.targets()[order[number - 1]]
              : order.length == 0 ? 0 : edges.sources()[order[0]];
      numbers[node] = number;
      if (number > 0) {
        parents[number] = numbers[edges.sources()[order[number - 1]]];
      }
      if (Text.isTooLong(labels.get(node))) {
        throw new InputException(Text.LABEL_TOO_LONG);
      }
      table.append(labels.get(node));
      if (!supports.isEmpty() && !supports.get(node).isEmpty()) {
        attributes.put(NodeAttributes.CONFIDENCE, number, supports.get(node));
      }
    }
    NodeNames names =
        new TreeLabels(
            parents.length,
            parents,
            IntStream.range(0, parents.length).toArray(),
            table,
            Translation.NONE,
            false);
    handOver(
        "1",
        parents,
        names,
        new Graph(names, weights, null, null, new Drawing.Phylogram(), true)
            .select(order)
            .weights(),
        attributes,
        sink);
  }

  private static int[] edgesInPreorder(int nodes, EdgeList edges) throws InputException {
    // The edges below each node are a linked list of their numbers plus one.
    int[] firstEdges = new int[nodes];
    int[] nextEdges = new int[edges.sources().length];
    BitSet children = new BitSet();
    for (int edge = nextEdges.length - 1; edge >= 0; edge--) {
      nextEdges[edge] = firstEdges[edges.sources()[edge]];
      firstEdges[edges.sources()[edge]] = edge + 1;
      children.set(edges.targets()[edge]);
    }
    IntList order = new IntList(nextEdges.length);
    if (nextEdges.length == nodes - 1 && children.cardinality() == nodes - 1) {
      Deque<Integer> pending = new ArrayDeque<>(List.of(firstEdges[children.nextClearBit(0)]));
      while (!pending.isEmpty()) {
        int edge = pending.pop() - 1;
        if (edge >= 0) {
          order.add(edge);
          pending.push(nextEdges[edge]);
          pending.push(firstEdges[edges.targets()[edge]]);
        }
      }
    }
    if (order.size() != nodes - 1 || nextEdges.length != nodes - 1) {
      throw new InputException(
          "the edges form no rooted tree; give each node but the root one parent, with no cycle");
    }
    return order.drain();
  }
}
