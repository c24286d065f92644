package dev.bough.io;

import dev.bough.Decimals;
import dev.bough.Tree;
import dev.bough.io.entries.Drawing;
import dev.bough.io.entries.Graph;
import dev.bough.io.nodes.NodeAttributes;
import dev.bough.io.phylogeny.Supports;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * A tree of a file. {@link #tree} has names for nodes, and is all that most searches need. Tips may
 * share a name, though, so {@link #numberedTree} and the methods that take its numbers tell every
 * node apart, and make no string until one is asked for.
 */
public final class TreeEntry implements Entry {
  private final String name;
  private final Tree<Integer, Integer> numbered;
  private final Tree<String, Integer> named;
  private final Graph graph;

  TreeEntry(String name, Tree<Integer, Integer> numbered, Graph graph) {
    this.name = name;
    Tree<Integer, Integer> ordered = numbered.withNodeOrder(graph.names()::rank);
    this.numbered = graph.drawing() instanceof Drawing.Draining ? ordered.draining() : ordered;
    this.graph = graph;
    named = this.numbered.mapNodes(graph.names()::name);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int size() {
    return numbered.nodes().size();
  }

  @Override
  public int missing() {
    BitSet missing = graph.weights().missing();
    return missing.isEmpty() ? 0 : (int) numbered.edges().stream().filter(missing::get).count();
  }

  /**
   * Returns the tree. Its nodes are their names. Its edges are numbered from 0 in the order of the
   * file, through all the connected parts of one table or graph.
   */
  public Tree<String, Integer> tree() {
    return named;
  }

  /** Returns the same tree with a number for each node. */
  public Tree<Integer, Integer> numberedTree() {
    return numbered;
  }

  /** Returns the name of a numbered node. */
  public String nodeName(int node) {
    return graph.names().name(node);
  }

  /**
   * Returns the numbers of this tree's nodes that have a name. If none has, an inner node of a
   * phylogeny is also found by a numeric label that no other has.
   */
  public List<Integer> nodesNamed(String name) {
    List<Integer> found = new ArrayList<>(graph.names().find(name));
    if (graph.names().size() > size()) {
      found.retainAll(numbered.nodes());
    }
    return List.copyOf(found);
  }

  /**
   * Finds many names in one pass, and returns the numbers of the nodes of each that is in this
   * tree. Inner nodes of a phylogeny are also found by a label that is no node's name.
   */
  public Map<String, List<Integer>> nodesByName(Set<String> names) {
    Map<String, List<Integer>> found = new HashMap<>();
    Map<String, List<Integer>> labelled = new HashMap<>();
    for (int node : numbered.nodes()) {
      String nodeName = nodeName(node);
      if (names.contains(nodeName)) {
        found.computeIfAbsent(nodeName, key -> new ArrayList<>()).add(node);
      }
      String label = graph.names().label(node);
      if (!label.isEmpty() && names.contains(label)) {
        labelled.computeIfAbsent(label, key -> new ArrayList<>()).add(node);
      }
    }
    labelled.forEach(found::putIfAbsent);
    found.replaceAll((key, nodes) -> nodes.stream().sorted().toList());
    return Collections.unmodifiableMap(found);
  }

  /** Returns words that identify a node whose name is made up, such as "an ancestor of A". */
  public Optional<String> describeNode(int node) {
    return graph.names().describe(node);
  }

  /**
   * Returns the support values of an inner node of a phylogeny: its confidences in phyloXML, or
   * else its label if that is a number or several with slashes between, as in {@code 80/95}. The
   * list is empty if there are none.
   */
  public List<BigDecimal> supports(int node) {
    NodeAttributes attributes = graph.attributes();
    int confidence =
        attributes == null ? -1 : attributes.names().indexOf(NodeAttributes.CONFIDENCE);
    String written = attributes == null || confidence < 0 ? "" : attributes.value(confidence, node);
    return graph.names().isInner(node)
        ? Supports.parse(written.isEmpty() ? graph.names().label(node) : written)
        : List.of();
  }

  /** Tells whether a node is one of a phylogeny that has children. */
  public boolean isInnerNode(int node) {
    return graph.names().isInner(node);
  }

  Graph graph() {
    return graph;
  }

  /** Returns a node's x, y and z, or an empty list if the format has none. */
  public List<BigDecimal> coordinates(int node) {
    return graph.drawing() instanceof Drawing.WithCoordinates placed
        ? placed.coordinates().apply(Objects.checkIndex(node, graph.names().size()))
        : List.of();
  }

  /** Returns the weight of an edge. */
  public BigDecimal weight(int edge) {
    return graph.weights().values().get(edge);
  }

  /** Returns the length of an edge, which is 1 unless {@link #hasLengths}. */
  public BigDecimal length(int edge) {
    Decimals lengths = graph.lengths();
    return lengths == null ? BigDecimal.ONE : lengths.get(edge);
  }

  /** Returns the label of an edge, if {@link ReadOptions#label} named a column. */
  public Optional<String> label(int edge) {
    IntFunction<String> labels = graph.labels();
    return labels == null ? Optional.empty() : Optional.of(labels.apply(edge));
  }

  /** Tells whether the weights came from the file, rather than each edge weighing 1. */
  public boolean hasWeights() {
    return graph.weights().fromFile();
  }

  /** Tells whether the edges have lengths of their own. */
  public boolean hasLengths() {
    return graph.lengths() != null;
  }

  /** Tells whether directions mean something: false if the file calls some edge undirected. */
  public boolean hasDirections() {
    return graph.directed();
  }

  /** Tells whether this is a phylogeny: its weights are branch lengths, and its root is node 0. */
  public boolean isPhylogeny() {
    return graph.drawing() instanceof Drawing.Phylogram;
  }
}
