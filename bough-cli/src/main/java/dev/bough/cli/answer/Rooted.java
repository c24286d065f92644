package dev.bough.cli.answer;

import dev.bough.io.model.ParsedTree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A tree hung from its natural root: the one node that no edge enters, else the one that none
 * leaves (a river's mouth), else the first. Nodes are <em>places</em> in breadth-first order, so
 * that each node's children are neighbours.
 */
public final class Rooted {
  /** By place: the node's number in the graph, its parent's place, and the edge between them. */
  private final int[] nodes;

  private final int[] parents;
  private final int[] edges;
  private final int[] firstChildren;

  /** The nodes' numbers in rising order, and the place of each. */
  private final int[] sorted;

  private final int[] places;

  public Rooted(ParsedTree tree) {
    int size = tree.size();
    sorted = tree.tree().nodes().stream().mapToInt(node -> node).sorted().toArray();
    int[] given = tree.tree().edges().stream().mapToInt(edge -> edge).sorted().toArray();
    int[] sources = Arrays.stream(given).map(edge -> index(tree.graph().sources()[edge])).toArray();
    int[] targets = Arrays.stream(given).map(edge -> index(tree.graph().targets()[edge])).toArray();

    // Linked lists of the edges at each node: entry 2e is at edge e's source, 2e + 1 at its target.
    int[] heads = new int[size];
    int[] next = new int[2 * given.length];
    Arrays.fill(heads, -1);
    for (int entry = next.length - 1; entry >= 0; entry--) {
      int node = entry % 2 == 0 ? sources[entry / 2] : targets[entry / 2];
      next[entry] = heads[node];
      heads[node] = entry;
    }

    nodes = new int[size];
    parents = new int[size];
    edges = new int[size];
    places = new int[size];
    firstChildren = new int[size + 1];
    nodes[0] = sorted[onlyAbsentFrom(targets).orElse(onlyAbsentFrom(sources).orElse(0))];
    edges[0] = -1;
    int placed = 1;
    for (int place = 0; place < size; place++) {
      int node = index(nodes[place]);
      places[node] = place;
      firstChildren[place] = placed;
      for (int entry = heads[node]; entry >= 0; entry = next[entry]) {
        if (given[entry / 2] != edges[place]) {
          nodes[placed] = sorted[entry % 2 == 0 ? targets[entry / 2] : sources[entry / 2]];
          parents[placed] = place;
          edges[placed++] = given[entry / 2];
        }
      }
    }
    firstChildren[size] = size;
  }

  private int index(int node) {
    return sorted[sorted.length - 1] == sorted.length - 1
        ? node
        : Arrays.binarySearch(sorted, node);
  }

  private OptionalInt onlyAbsentFrom(int[] ends) {
    BitSet present = new BitSet();
    Arrays.stream(ends).forEach(present::set);
    return present.cardinality() == sorted.length - 1
        ? OptionalInt.of(present.nextClearBit(0))
        : OptionalInt.empty();
  }

  public int size() {
    return nodes.length;
  }

  public int place(int node) {
    return places[index(node)];
  }

  public int node(int place) {
    return nodes[place];
  }

  public int parent(int place) {
    return parents[place];
  }

  /** Returns the edge from a place, which is not the root, to its parent. */
  public int edge(int place) {
    return edges[place];
  }

  /** Returns the first child's place; the children end where those of the next place begin. */
  public int firstChild(int place) {
    return firstChildren[place];
  }

  public int childCount(int place) {
    return firstChildren[place + 1] - firstChildren[place];
  }

  /** Returns the number of nodes with exactly one neighbour. */
  long leaves() {
    return IntStream.range(0, size())
        .filter(place -> childCount(place) == (place == 0 ? 1 : 0))
        .count();
  }

  /** Returns the most edges between the root and a node. */
  long depth() {
    long depth = 0;
    for (int place = size() - 1; place > 0; place = parents[place]) {
      depth++;
    }
    return depth;
  }
}
