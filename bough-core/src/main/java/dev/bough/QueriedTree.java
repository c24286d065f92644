package dev.bough;

import dev.bough.fast.Decomposition;
import dev.bough.many.RouteIndex;
import dev.bough.tree.HeavyPaths;

/**
 * A tree under one query, with the indexes that all sets of its paths share. Each is made when it
 * is first needed.
 */
final class QueriedTree<N, E> {
  final Tree<N, E> tree;
  final Query query;
  final Decomposition whole;
  final Lazy<HeavyPaths> heavyPaths;
  final Lazy<NodeIndex> nodeIndex;
  final Lazy<RouteIndex> routeIndex;

  QueriedTree(Tree<N, E> tree, Query query, Decomposition whole) {
    this.tree = tree;
    this.query = query;
    this.whole = whole;
    heavyPaths = new Lazy<>(() -> new HeavyPaths(tree.layout));
    nodeIndex = new Lazy<>(() -> new NodeIndex(tree));
    routeIndex = new Lazy<>(() -> new RouteIndex(tree.layout, whole.route()));
  }

  /** Returns a path that runs as {@link Tree#find} would give it. */
  TreePath<N, E> orientedPath(int one, int other) {
    return tree.runsBackwards(one, other, whole.route()) ? path(other, one) : path(one, other);
  }

  TreePath<N, E> path(int first, int last) {
    return path(first, last, heavyPaths.get().lowestCommonAncestor(first, last));
  }

  TreePath<N, E> path(int first, int last, int ancestor) {
    return new TreePath<>(tree, first, last, ancestor, edgesBetween(first, last, ancestor));
  }

  private int edgesBetween(int first, int last, int ancestor) {
    long[] depths = tree.layout.lengths().coarse();
    return tree.layout.countsEdges()
        ? (int) (depths[first] + depths[last] - 2 * depths[ancestor])
        : heavyPaths.get().edgesBetween(first, last, ancestor);
  }
}
