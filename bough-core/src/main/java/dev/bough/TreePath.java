package dev.bough;

import dev.bough.region.Candidate;
import dev.bough.tree.Layout;
import java.math.BigDecimal;
import java.util.Arrays;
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
  private final int[] walk;
  private final BigDecimal length;
  private final BigDecimal sum;

  TreePath(Tree<N, E> tree, Candidate found) {
    this.tree = tree;
    walk = tree.layout.walk(found.first(), found.last());
    length = tree.layout.lengths().scale().toDecimal(found.totals().length());
    sum = tree.layout.sums().scale().toDecimal(found.totals().sum());
  }

  /** Returns the nodes in order. A directed path, or one with a given start, runs as asked. */
  public List<N> nodes() {
    return Views.list(walk.length, step -> tree.node(walk[step]));
  }

  /** Returns the edges in order; edge i joins nodes i and i + 1. */
  public List<E> edges() {
    return Views.list(walk.length - 1, step -> tree.edge(Math.max(walk[step], walk[step + 1])));
  }

  @Override
  public List<BigDecimal> weights() {
    Layout layout = tree.layout;
    return Views.list(
        walk.length - 1,
        step -> layout.sums().scale().toDecimal(layout.totals(walk[step], walk[step + 1]).sum()));
  }

  @Override
  public BigDecimal length() {
    return length;
  }

  @Override
  public BigDecimal sum() {
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TreePath<?, ?> path
        && tree.equals(path.tree)
        && Arrays.equals(walk, path.walk);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(walk);
  }

  @Override
  public String toString() {
    return tree.node(walk[0])
        + " to "
        + tree.node(walk[walk.length - 1])
        + ", length "
        + length.toPlainString()
        + ", sum "
        + sum.toPlainString();
  }
}
