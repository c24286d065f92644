package dev.bough.io.model;

import dev.bough.Decimals;
import dev.bough.NotATreeException;
import dev.bough.Tree;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.Text;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Hands out the connected parts of a graph as trees, in order of their least nodes. */
public final class Components implements DatasetReader {
  private static final int EDGES_SHOWN = 10;

  private final Graph graph;
  private final List<Tree<Integer, Integer>> trees;

  private int next;

  /**
   * Finds the trees, or throws at a cycle.
   *
   * @param lines gives the line of each edge
   */
  public Components(int nodeCount, Graph graph, IntToLongFunction lines) {
    this.graph = graph;
    Decimals lengths = graph.lengths();

    try {
      trees =
          lengths == null
              ? Tree.forest(nodeCount, graph.sources(), graph.targets(), graph.weights())
              : Tree.forest(nodeCount, graph.sources(), graph.targets(), graph.weights(), lengths);
    } catch (NotATreeException fault) {
      throw cycle(fault.cycle(), graph, lines);
    }
  }

  private static BadInput cycle(List<Integer> edges, Graph graph, IntToLongFunction lines) {
    int closing = edges.get(edges.size() - 1);
    int node = graph.targets()[closing];
    StringJoiner nodes = new StringJoiner(" - ").add(Text.quote(graph.names().name(node)));
    StringJoiner places = new StringJoiner(", ");
    for (int edge : edges.subList(0, Math.min(EDGES_SHOWN, edges.size()))) {
      node ^= graph.sources()[edge] ^ graph.targets()[edge];
      nodes.add(Text.quote(graph.names().name(node)));
      places.add(Long.toString(lines.applyAsLong(edge)));
    }
    if (edges.size() > EDGES_SHOWN) {
      nodes.add("...");
      places.add("...");
    }
    String cause =
        switch (edges.size()) {
          case 1 ->
              "a loop, the smallest cycle, joins a node to itself: " + nodes + "; remove this edge";
          case 2 ->
              "a repeated edge makes a cycle: "
                  + nodes
                  + " (lines "
                  + places
                  + "); keep one of the two";
          default ->
              "this edge closes a cycle of "
                  + edges.size()
                  + " edges: "
                  + nodes
                  + " (lines "
                  + places
                  + "); remove one of them, as a tree has no cycle";
        };
    return new BadInput(lines.applyAsLong(closing), cause);
  }

  @Override
  public @Nullable ParsedTree next() {
    if (next == trees.size()) {
      return null;
    }
    Tree<Integer, Integer> tree = trees.get(next++);
    return new ParsedTree(Integer.toString(next), tree, graph);
  }
}
