package dev.bough.tree;

import static java.util.Objects.requireNonNull;

import dev.bough.number.Axis;
import dev.bough.number.DecimalArray;
import dev.bough.region.Measure;
import dev.bough.region.Totals;
import dev.bough.work.Workers;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A rooted tree in preorder, with a child that holds over half of its parent's subtree placed last.
 * A node's <em>position</em> is its place in that order, and also names the edge to its parent.
 *
 * <p>Five arrays take 32 bytes a node, and 8 more for each further limb of a wide axis. Nothing
 * writes to them after construction.
 */
public final class Layout {
  private final int[] parents;
  private final int[] ends;
  private final long[] origins;
  private final Axis lengths;
  private final Axis sums;
  private final boolean countsEdges;

  /** For a contraction, where each node lies in the whole tree. */
  private final int @Nullable [] wholePositions;

  /** For a layout that was made of parents, the weights by edge, with which to lay it out anew. */
  private final @Nullable DecimalArray weightsIfOfParents;

  /**
   * Makes a layout that owns the given arrays.
   *
   * @param parents each position's parent; -1 for the root
   * @param ends the first position past each subtree
   * @param origins the caller's number for each node, in the high half; in the low half, twice that
   *     of the edge above it, plus one if the edge points to the parent
   */
  Layout(
      int[] parents,
      int[] ends,
      long[] origins,
      DecimalArray weights,
      @Nullable DecimalArray lengths) {
    this(parents, ends, origins, weights, lengths, false);
  }

  private Layout(
      int[] parents,
      int[] ends,
      long[] origins,
      DecimalArray weights,
      @Nullable DecimalArray lengths,
      boolean ofParents) {
    weightsIfOfParents = ofParents ? weights : null;
    this.parents = parents;
    this.ends = ends;
    this.origins = origins;
    Axis[] axes = new Axis[2];
    Workers.both(
        parents.length,
        () -> axes[0] = Axis.accumulate(parents, weights, this::edge),
        () ->
            axes[1] =
                lengths == null
                    ? Axis.count(parents)
                    : Axis.accumulate(parents, lengths, this::edge));
    this.sums = axes[0];
    this.lengths = axes[1];
    this.countsEdges = lengths == null;
    wholePositions = null;
  }

  /** Makes a contraction. Its edges stand for paths, so it has no numbers for nodes and edges. */
  Layout(Layout whole, int[] wholePositions, int[] parents, int[] ends) {
    this.wholePositions = wholePositions;
    this.parents = parents;
    this.ends = ends;
    origins = new long[0];
    lengths = whole.lengths.select(wholePositions);
    sums = whole.sums.select(wholePositions);
    countsEdges = false;
    weightsIfOfParents = null;
  }

  /**
   * Lays out a tree in which each node comes after its parent, and has an edge from that. Node 0
   * has neither.
   */
  public static Layout ofParents(int[] parents, int[] edges, DecimalArray weights) {
    Preorder order = new Preorder(parents, weights.size() + 1);
    return new Layout(order.parents, order.ends, order.originsWith(edges), weights, null, true);
  }

  public boolean isOfParents() {
    return weightsIfOfParents != null;
  }

  /** Takes a layout that was made of parents to the one that {@link Forest} gives its edges. */
  public Layout asOfEdges() {
    int[] sources = new int[size() - 1];
    int[] targets = new int[size() - 1];
    for (int position = 1; position < size(); position++) {
      sources[edge(position)] = node(parents[position]);
      targets[edge(position)] = node(position);
    }
    return requireNonNull(Forest.of(size(), sources, targets))
        .layout(0, requireNonNull(weightsIfOfParents), null);
  }

  static int nodeOf(long origin) {
    return (int) (origin >>> Integer.SIZE);
  }

  static int edgeOf(long origin) {
    return (int) origin >>> 1;
  }

  public int size() {
    return parents.length;
  }

  public int[] parents() {
    return parents;
  }

  public int[] ends() {
    return ends;
  }

  public Axis lengths() {
    return lengths;
  }

  public Axis sums() {
    return sums;
  }

  public Axis axis(Measure measure) {
    return measure == Measure.LENGTH ? lengths : sums;
  }

  public boolean isContraction() {
    return wholePositions != null;
  }

  /** Returns where a node lies in the tree of which this may be a contraction. */
  public int wholePosition(int position) {
    return wholePositions == null ? position : wholePositions[position];
  }

  /** Tells whether every edge has length 1 because no lengths were given. */
  public boolean countsEdges() {
    return countsEdges;
  }

  /** Returns the caller's number for a node. */
  public int node(int position) {
    return nodeOf(origins[position]);
  }

  /** Returns the caller's number for the edge above a node. */
  public int edge(int position) {
    return edgeOf(origins[position]);
  }

  /** Tells whether the edge above a node has that node as its source. */
  public boolean pointsUp(int position) {
    return (origins[position] & 1) != 0;
  }

  /** Tells whether a node has exactly one neighbour. */
  public boolean isLeaf(int position) {
    return position == 0 ? size() > 1 && ends[1] == size() : ends[position] == position + 1;
  }

  /** Returns a path's totals, in time linear in its edges. */
  public Totals totals(int first, int last) {
    return totals(first, last, Walks.ancestor(parents, first, last));
  }

  /** Returns the totals of a path whose highest node is known. */
  public Totals totals(int first, int last, int ancestor) {
    return new Totals(lengths.between(first, last, ancestor), sums.between(first, last, ancestor));
  }

  /** Returns the positions along a path, both ends included. */
  public int[] walk(int first, int last) {
    return Walks.between(parents, first, last);
  }

  /**
   * Returns the one node that no edge enters, else the one that none leaves, else the first. A
   * chain has both of those, and takes the second if it drains.
   */
  public int naturalRoot(boolean drains) {
    if (!drains && allPointDown()) {
      return 0;
    }
    BitSet entered = new BitSet(size());
    BitSet left = new BitSet(size());
    int first = 0;
    for (int position = 1; position < size(); position++) {
      entered.set(pointsUp(position) ? parents[position] : position);
      left.set(pointsUp(position) ? position : parents[position]);
      first = node(position) < node(first) ? position : first;
    }
    boolean oneSink = left.cardinality() == size() - 1;
    if (entered.cardinality() == size() - 1 && !(drains && oneSink)) {
      return entered.nextClearBit(0);
    }
    return oneSink ? left.nextClearBit(0) : first;
  }

  private boolean allPointDown() {
    int position = 1;
    while (position < origins.length && (origins[position] & 1) == 0) {
      position++;
    }
    return position == origins.length;
  }
}
