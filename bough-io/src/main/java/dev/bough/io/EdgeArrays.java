package dev.bough.io;

import dev.bough.Decimals;
import dev.bough.io.entries.Drawing;
import dev.bough.io.entries.EdgeWeights;
import dev.bough.io.entries.Graph;
import dev.bough.io.forest.Components;
import dev.bough.io.forest.EdgeList;
import dev.bough.io.forest.WeightCollector;
import dev.bough.io.nodes.ListedNames;
import dev.bough.io.phylogeny.Phylogenies;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Edges that are already in memory, made into the entries that a file of them would give. Nothing
 * is guessed: every name is a node, as it is spelled. Messages count the edges as rows from 1. An
 * instance is not thread-safe.
 */
public final class EdgeArrays {
  private final String name;
  private final List<String> nodes;
  private final EdgeList edges;
  private final Report report;
  private @Nullable Decimals weights;
  private BitSet missing = new BitSet();
  private @Nullable Decimals lengths;
  private boolean directed = true;

  /**
   * Takes edges between nodes that are numbered from 0. Neither the list nor the arrays may change
   * afterwards.
   *
   * @param name what messages call the data
   * @param nodes the name of each node
   * @param options of which {@link ReadOptions#missingWeight} and {@link ReadOptions#spanning}
   *     apply
   * @throws IllegalArgumentException if the arrays differ in size, or a node is out of range
   */
  public EdgeArrays(
      String name, List<String> nodes, int[] sources, int[] targets, ReadOptions options) {
    if (sources.length != targets.length
        || IntStream.concat(IntStream.of(sources), IntStream.of(targets))
            .anyMatch(node -> node < 0 || node >= nodes.size())) {
      throw new IllegalArgumentException(
          "each edge needs a source and a target from 0 to " + (nodes.size() - 1));
    }
    this.name = name;
    this.nodes = nodes;
    edges = new EdgeList(sources, targets, edge -> edge + 1L);
    report = options.startReport();
    report.takeCellsFrom(Origin.MEMORY);
  }

  /**
   * Gives each edge a weight, apart from some that have none, whose values are ignored. Without
   * this, each weighs 1.
   */
  public EdgeArrays weights(Decimals values, BitSet absent) {
    weights = oneEach(values);
    missing = absent;
    return this;
  }

  /** Gives each edge a length. */
  public EdgeArrays lengths(Decimals values) {
    lengths = oneEach(values);
    return this;
  }

  private Decimals oneEach(Decimals values) {
    if (values.size() != edges.sources().length) {
      throw new IllegalArgumentException(
          "there are "
              + values.size()
              + " values for "
              + edges.sources().length
              + " edges; give one for each");
    }
    return values;
  }

  /** Says that it means nothing which end of an edge is its source. */
  public EdgeArrays undirected() {
    directed = false;
    return this;
  }

  /** Returns a tree for each connected part. Names must be distinct. */
  public List<TreeEntry> toForest() throws InputException {
    try {
      report.allowOnly("edges in memory", Setting.WEIGHT, Setting.MISSING_WEIGHT, Setting.SPANNING);
      requireNodes();
      refuseNegativeLengths();
      Graph graph =
          new Graph(
              new ListedNames(nodes), edgeWeights(), lengths, null, new Drawing.Free(), directed);
      Components components = Components.ofNetwork(graph, edges, report);
      List<TreeEntry> trees = new ArrayList<>();
      for (EntryMaker maker = new EntryMaker(); components.readNext(maker); ) {
        trees.add((TreeEntry) maker.last());
      }
      return trees;
    } catch (InputException fault) {
      throw located(fault);
    }
  }

  /**
   * Returns the phylogeny in which each source is the parent of its target. Names are labels as in
   * Newick, so they may be empty, repeated or support values. Its nodes are numbered anew, in
   * preorder.
   *
   * @param supports for each node, its support values with slashes between, or nothing; or an empty
   *     list
   */
  public TreeEntry toPhylogeny(List<String> supports) throws InputException {
    try {
      report.allowOnly("a phylogeny in memory", Setting.WEIGHT, Setting.MISSING_WEIGHT);
      requireNodes();
      EntryMaker maker = new EntryMaker();
      Phylogenies.ofEdges(nodes, supports, edges, edgeWeights(), maker);
      return (TreeEntry) maker.last();
    } catch (InputException fault) {
      throw located(fault);
    }
  }

  /** Returns what a user should know about the entries that were made. */
  public List<String> notes() {
    return report.notes();
  }

  private void requireNodes() throws InputException {
    if (nodes.isEmpty()) {
      throw new InputException("there are no edges; give at least one");
    }
  }

  private void refuseNegativeLengths() throws InputException {
    for (int edge = 0; lengths != null && edge < lengths.size(); edge++) {
      if (lengths.get(edge).signum() < 0) {
        throw new InputException(
            edge + 1L,
            "the length " + lengths.get(edge).toPlainString() + " is negative; correct it");
      }
    }
  }

  private EdgeWeights edgeWeights() throws InputException {
    if (weights != null && missing.isEmpty() && !report.isOff(Setting.WEIGHT)) {
      return new EdgeWeights(weights, missing, true);
    }
    WeightCollector collector = new WeightCollector(report, edges.sources().length);
    for (int edge = 0; edge < edges.sources().length; edge++) {
      int source = edges.sources()[edge];
      int target = edges.targets()[edge];
      if (weights == null || missing.get(edge)) {
        collector.addMissing(
            edge + 1L, 0, "", () -> WeightCollector.edge(nodes.get(source), nodes.get(target)));
      } else {
        collector.add(weights.get(edge));
      }
    }
    return collector.finish("the tree");
  }

  private InputException located(InputException fault) {
    return fault.in(name, "", report.notes(), Origin.MEMORY.placeNoun());
  }
}
