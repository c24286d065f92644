package dev.bough.tree;

import dev.bough.number.Axis;
import dev.bough.number.DecimalArray;
import dev.bough.region.Totals;
import org.jspecify.annotations.Nullable;

/**
 * A rooted tree in preorder, with a child that holds over half of its parent's subtree placed last.
 * A node's <em>position</em> is its place in that order, and also names the edge to its parent.
 *
 * <p>Six arrays take 32 bytes a node, and 8 more for each further limb of a wide axis. Nothing
 * writes to them after construction.
 */
public final class Layout {
  private final int[] parents;
  private final int[] ends;
  private final int[] nodes;
  private final int[] links;
  private final Axis lengths;
  private final Axis sums;
  private final boolean countsEdges;

  /**
   * Makes a layout that owns the given arrays.
   *
   * @param parents each position's parent; -1 for the root
   * @param ends the first position past each subtree
   * @param nodes the caller's number for each node
   * @param links twice the caller's number for each edge, plus one if it points to the parent
   */
  Layout(
      int[] parents,
      int[] ends,
      int[] nodes,
      int[] links,
      DecimalArray weights,
      @Nullable DecimalArray lengths) {
    this.parents = parents;
    this.ends = ends;
    this.nodes = nodes;
    this.links = links;
    this.sums = Axis.accumulate(parents, inOrder(weights));
    this.lengths =
        lengths == null ? Axis.count(parents) : Axis.accumulate(parents, inOrder(lengths));
    this.countsEdges = lengths == null;
  }

  private DecimalArray inOrder(DecimalArray byEdge) {
    return byEdge.gather(links.length - 1, step -> edge(step + 1));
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

  /** Tells whether every edge has length 1 because no lengths were given. */
  public boolean countsEdges() {
    return countsEdges;
  }

  /** Returns the caller's number for a node. */
  public int node(int position) {
    return nodes[position];
  }

  /** Returns the caller's number for the edge above a node. */
  public int edge(int position) {
    return links[position] >>> 1;
  }

  /** Tells whether the edge above a node has that node as its source. */
  public boolean pointsUp(int position) {
    return (links[position] & 1) != 0;
  }

  /** Tells whether a node has exactly one neighbour. */
  public boolean isLeaf(int position) {
    return position == 0 ? size() > 1 && ends[1] == size() : ends[position] == position + 1;
  }

  /** Returns a path's totals, in time linear in its edges. */
  public Totals totals(int first, int last) {
    int ancestor = Walks.ancestor(parents, first, last);
    return new Totals(lengths.between(first, last, ancestor), sums.between(first, last, ancestor));
  }

  /** Returns the positions along a path, both ends included. */
  public int[] walk(int first, int last) {
    return Walks.between(parents, first, last);
  }
}
