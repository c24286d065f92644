package dev.bough.io.forest;

import dev.bough.Decimals;
import dev.bough.NotATreeException;
import dev.bough.Tree;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Graph;
import dev.bough.io.entries.Sink;
import dev.bough.io.nodes.NodeNames;
import dev.bough.io.report.Omission;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The last stage for a list of edges: hands out its connected parts as trees, in order of their
 * least nodes.
 */
public final class Components implements EntryReader {
  /** The mend for a cycle in a network. No one edge is at fault, so none is named for removal. */
  public static final String NETWORK_MEND =
      "leave edges out with --where, or keep a spanning forest with --spanning lightest or"
          + " heaviest";

  private static final int EDGES_SHOWN = 10;

  private final Graph graph;
  private final List<Tree<Integer, Integer>> trees;
  private BitSet unwanted = new BitSet();
  private int next;
  private int named;

  private Components(Graph graph, Links links, String mend) throws InputException {
    this.graph = graph;
    int nodes = graph.names().size();
    Decimals weights = graph.weights().values();
    Decimals lengths = graph.lengths();
    try {
      trees =
          lengths == null
              ? Tree.forest(nodes, links.sources(), links.targets(), weights)
              : Tree.forest(nodes, links.sources(), links.targets(), weights, lengths);
    } catch (NotATreeException fault) {
      throw cycle(fault.cycle(), graph.names(), links, mend);
    }
  }

  /** Finds the trees, or those of the spanning forest that was asked for, or throws at a cycle. */
  public static Components of(Graph graph, Links links, String mend, Report report)
      throws InputException {
    String spanning = report.given(Setting.SPANNING);
    if (spanning == null) {
      return new Components(graph, links, mend);
    }
    BitSet surplus =
        SpanningForest.surplus(
            graph.names().size(), links, graph.weights().values(), spanning.equals("lightest"));
    if (surplus.isEmpty()) {
      return new Components(graph, links, mend);
    }
    Omission gone = new Omission();
    surplus.stream().forEach(edge -> gone.add(links.lines().applyAsLong(edge)));
    String note = "--spanning " + spanning + " left out " + gone.describe("edge");
    report.note(note, note);
    int[] kept = IntStream.range(0, links.size()).filter(edge -> !surplus.get(edge)).toArray();
    return new Components(graph.select(kept), links.select(kept), mend);
  }

  private static InputException cycle(
      List<Integer> edges, NodeNames names, Links links, String mend) {
    int closing = edges.get(edges.size() - 1);
    int node = links.targets()[closing];
    StringJoiner nodes = new StringJoiner(" - ").add(Messages.quote(names.name(node)));
    StringJoiner places = new StringJoiner(", ", " (lines ", ")");
    for (int edge : edges.subList(0, Math.min(EDGES_SHOWN, edges.size()))) {
      node ^= links.sources()[edge] ^ links.targets()[edge];
      nodes.add(Messages.quote(names.name(node)));
      places.add(Long.toString(links.lines().applyAsLong(edge)));
    }
    if (edges.size() > EDGES_SHOWN) {
      nodes.add("...");
      places.add("...");
    }
    String cause =
        switch (edges.size()) {
          case 1 -> "a loop, the smallest cycle, joins a node to itself: " + nodes;
          case 2 -> "a repeated edge makes a cycle: " + nodes + places;
          default -> "this edge closes a cycle of " + edges.size() + " edges: " + nodes + places;
        };
    return new InputException(links.lines().applyAsLong(closing), cause + "; " + mend);
  }

  /** Passes over these nodes where they have no edge. */
  public Components withoutLone(BitSet nodes) {
    unwanted = nodes;
    return this;
  }

  /** Numbers the trees on from those of an earlier graph in the same file. */
  public Components after(@Nullable Components earlier) {
    named = earlier == null ? 0 : earlier.named;
    return this;
  }

  @Override
  public boolean readNext(Sink sink) {
    while (next < trees.size()) {
      Tree<Integer, Integer> tree = trees.get(next++);
      if (!tree.edges().isEmpty() || !unwanted.get(tree.nodes().get(0))) {
        sink.tree(Integer.toString(++named), tree, graph);
        return true;
      }
    }
    return false;
  }
}
