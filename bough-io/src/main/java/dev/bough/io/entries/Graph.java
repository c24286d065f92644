package dev.bough.io.entries;

import dev.bough.Decimals;
import dev.bough.io.nodes.NodeAttributes;
import dev.bough.io.nodes.NodeNames;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about the nodes and edges of one or more trees, by their numbers from 0.
 *
 * @param drawing what the format says about how its trees look
 * @param directed false if the file says that some edge has no direction
 */
public record Graph(
    NodeNames names,
    EdgeWeights weights,
    @Nullable Decimals lengths,
    @Nullable IntFunction<String> labels,
    Drawing drawing,
    boolean directed,
    @Nullable NodeAttributes attributes) {
  /** Makes a graph whose nodes have no attributes. */
  public Graph(
      NodeNames names,
      EdgeWeights weights,
      @Nullable Decimals lengths,
      @Nullable IntFunction<String> labels,
      Drawing drawing,
      boolean directed) {
    this(names, weights, lengths, labels, drawing, directed, null);
  }

  /** Returns the same nodes with only some of the edges. */
  public Graph select(int[] edges) {
    BitSet missing = new BitSet();
    for (int edge = 0; edge < edges.length; edge++) {
      missing.set(edge, weights.missing().get(edges[edge]));
    }
    return select(
        edges, new EdgeWeights(select(weights.values(), edges), missing, weights.fromFile()));
  }

  /** Returns the same nodes with only some of the edges, which have the given weights. */
  public Graph select(int[] edges, EdgeWeights selected) {
    IntFunction<String> all = labels;
    return new Graph(
        names,
        selected,
        lengths == null ? null : select(lengths, edges),
        all == null ? null : edge -> all.apply(edges[edge]),
        drawing,
        directed,
        attributes);
  }

  private static Decimals select(Decimals values, int[] indices) {
    Decimals.Builder selected = Decimals.builder(indices.length);
    for (int index : indices) {
      selected.add(values.get(index));
    }
    return selected.build();
  }
}
