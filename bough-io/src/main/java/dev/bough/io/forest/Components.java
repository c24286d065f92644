package dev.bough.io.forest;

import dev.bough.Decimals;
import dev.bough.NotATreeException;
import dev.bough.Tree;
import dev.bough.io.InputException;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.entries.Graph;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Purpose;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.report.SkippedRows;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The last stage for a list of edges: hands out its connected parts as trees, in order of their
 * least nodes.
 */
public final class Components implements EntryReader {

  private final Graph graph;
  private final List<Tree<Integer, Integer>> trees;
  private BitSet unwanted = new BitSet();
  private int next;
  private int named;

  private Components(Graph graph, EdgeList links, CycleMessage message) throws InputException {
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
      throw message.of(fault.cycle(), graph.names(), links);
    }
  }

  /** Finds the trees, or throws at a cycle with its mend. */
  public static Components of(Graph graph, EdgeList links, String mend) throws InputException {
    return new Components(graph, links, new CycleMessage(mend, false, Origin.TEXT));
  }

  /** Finds the trees, or those of the spanning forest that was asked for, or throws at a cycle. */
  public static Components ofNetwork(Graph graph, EdgeList links, Report report)
      throws InputException {
    boolean directed = report.isFor(Purpose.DIRECTED_QUESTION);
    CycleMessage message = new CycleMessage(CycleMessage.NETWORK_MEND, directed, report.origin());
    String spanning = report.given(Setting.SPANNING);
    if (spanning == null) {
      return new Components(graph, links, message);
    }
    BitSet surplus =
        SpanningForest.surplus(
            graph.names().size(), links, graph.weights().values(), spanning.equals("lightest"));
    if (surplus.isEmpty()) {
      return new Components(graph, links, message);
    }
    SkippedRows gone = new SkippedRows();
    surplus.stream().forEach(edge -> gone.add(links.lines().applyAsLong(edge)));
    String note =
        "--spanning "
            + spanning
            + " left out "
            + gone.describe("edge", report)
            + (directed ? ", which may have been on the best route" : "");
    report.note(note, note);
    int[] kept = IntStream.range(0, links.size()).filter(edge -> !surplus.get(edge)).toArray();
    return new Components(graph.select(kept), links.select(kept), message);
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
  public boolean readNext(EntrySink sink) {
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
