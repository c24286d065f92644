package dev.bough.io.phylogeny;

import dev.bough.Tree;
import dev.bough.io.entries.Drawing;
import dev.bough.io.entries.EdgeWeights;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.entries.Graph;
import dev.bough.io.nodes.NodeAttributes;
import dev.bough.io.nodes.NodeNames;
import java.util.Arrays;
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
        Tree.of(
            Arrays.copyOfRange(parents, 1, parents.length),
            IntStream.range(1, parents.length).toArray(),
            weights.values());
    sink.tree(
        name,
        tree,
        new Graph(names, weights, null, null, new Drawing.Phylogram(), true, attributes));
  }
}
