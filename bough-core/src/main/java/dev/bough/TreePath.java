package dev.bough;

import dev.bough.tree.Layout;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A path of a {@link Tree}, with at least one edge. Its lists are unmodifiable views, so it keeps
 * the tree in memory. Two paths are equal if they walk the same nodes of the same tree object.
 *
 * @param <N> the type of the nodes
 * @param <E> the type of the edges
 */
public final class TreePath<N, E> implements Result {
  private final Tree<N, E> tree;
  private final int first;
  private final int last;
  private final int ancestor;
  private final int edgeCount;

  /** Made when it is first needed, since most paths of a listing are never walked. */
  private volatile int @Nullable [] steps;

  /** Takes the positions of its ends and of its highest node. */
  TreePath(Tree<N, E> tree, int first, int last, int ancestor, int edgeCount) {
    this.tree = tree;
    this.first = first;
    this.last = last;
    this.ancestor = ancestor;
    this.edgeCount = edgeCount;
  }

  private int[] steps() {
    int[] walk = steps;
    if (walk == null) {
      walk = tree.layout.walk(first, last);
      steps = walk;
    }
    return walk;
  }

  /** Returns the node at which the path starts, in constant time. */
  public N first() {
    return tree.node(first);
  }

  /** Returns the node at which the path ends, in constant time. */
  public N last() {
    return tree.node(last);
  }

  /** Returns the number of edges, in constant time. */
  public int edgeCount() {
    return edgeCount;
  }

  /** Returns the nodes in order. A directed path, or one with a given start, runs as asked. */
  public List<N> nodes() {
    int[] walk = steps();
    return Views.list(walk.length, step -> tree.node(walk[step]));
  }

  /** Returns the edges in order; edge i joins nodes i and i + 1. */
  public List<E> edges() {
    int[] walk = steps();
    return Views.list(walk.length - 1, step -> tree.edge(Math.max(walk[step], walk[step + 1])));
  }

  @Override
  public List<BigDecimal> weights() {
    Layout layout = tree.layout;
    int[] walk = steps();
    return Views.list(
        walk.length - 1,
        step -> layout.sums().scale().toDecimal(layout.totals(walk[step], walk[step + 1]).sum()));
  }

  @Override
  public BigDecimal length() {
    return tree.layout.lengths().decimalBetween(first, last, ancestor);
  }

  @Override
  public BigDecimal sum() {
    return tree.layout.sums().decimalBetween(first, last, ancestor);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TreePath<?, ?> path
        && tree.equals(path.tree)
        && first == path.first
        && last == path.last;
  }

  @Override
  public int hashCode() {
    return 31 * first + last;
  }

  @Override
  public String toString() {
    return first()
        + " to "
        + last()
        + ", length "
        + length().toPlainString()
        + ", sum "
        + sum().toPlainString();
  }
}
