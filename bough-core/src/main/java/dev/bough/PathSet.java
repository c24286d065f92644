package dev.bough;

import static java.util.Objects.requireNonNull;

import dev.bough.fast.Decomposition;
import dev.bough.fast.Route;
import dev.bough.many.EachCounter;
import dev.bough.many.Merges;
import dev.bough.many.PathLister;
import dev.bough.many.RouteIndex;
import dev.bough.many.SpanningLinks;
import dev.bough.many.TopKHeaps;
import dev.bough.many.UnionFind;
import dev.bough.number.Scale;
import dev.bough.region.Bounds;
import dev.bough.region.Candidate;
import dev.bough.tree.HeavyPaths;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * All the paths of a tree that meet a query, which are never held at once.
 *
 * <pre>{@code
 * PathSet<String, Integer> pairs = tree.paths(Query.anyPath().among(Nodes.tips()));
 * BigDecimal median = pairs.sums().orElseThrow().quantile(0.5);
 * for (PathSet.Best<String, Integer> nearest : pairs.bestOfEach(Goal.LIGHTEST, 1)) { ... }
 * }</pre>
 *
 * <p>A set is immutable, and any thread may use it. Each method searches anew, and can be
 * interrupted as {@link Searchable} says. Lists and maps are unmodifiable views over arrays; those
 * with an entry for each start follow the {@linkplain Tree#withNodeOrder order of the nodes}.
 *
 * @param <N> the type of the nodes
 * @param <E> the type of the edges
 */
public final class PathSet<N, E> {
  /**
   * How many paths run from a node.
   *
   * @param <N> the type of the nodes
   */
  public record Count<N>(N node, long count) {}

  /**
   * The best paths from a node, best first. There may be none.
   *
   * @param <N> the type of the nodes
   * @param <E> the type of the edges
   */
  public record Best<N, E>(N node, List<TreePath<N, E>> paths) {}

  /**
   * A node's cluster, numbered from 1 by its first node, and how many nodes that has.
   *
   * @param <N> the type of the nodes
   */
  public record Member<N>(N node, int cluster, int size) {}

  /**
   * A sum at which clusters merge, and then how many there are and how many nodes the largest has.
   */
  public record Merge(BigDecimal maxSum, int clusters, int largest) {}

  private final Tree<N, E> tree;
  private final Query query;
  private final Decomposition paths;
  private final Lazy<int[]> starts;
  private final Lazy<HeavyPaths> heavyPaths;
  private final Lazy<NodeIndex> index;
  private final Lazy<RouteIndex> routeIndex;

  PathSet(Tree<N, E> tree, Query query, Decomposition paths) {
    this.tree = tree;
    this.query = query;
    this.paths = paths;
    starts = new Lazy<>(() -> tree.inNodeOrder(paths.positions(Route.FIRST)));
    heavyPaths = new Lazy<>(() -> new HeavyPaths(tree.layout));
    index = new Lazy<>(() -> new NodeIndex(tree));
    routeIndex = new Lazy<>(() -> new RouteIndex(tree.layout, paths.route()));
  }

  /** Returns the nodes at which the query lets a path start, whether or not one does. */
  public List<N> starts() {
    return Views.list((int) paths.positions(Route.FIRST).count(), this::start);
  }

  /** Counts the paths. One that could run either way counts once. */
  public long count() {
    return paths.engine().count();
  }

  private N start(int start) {
    return tree.node(starts.get()[start]);
  }

  /**
   * Streams the paths lazily, in an order that never varies, and in memory that does not grow with
   * their number. One that could run either way comes once.
   */
  public Stream<TreePath<N, E>> stream() {
    PathLister lister = new PathLister(paths);
    return Views.stream(
        () -> {
          if (!lister.advance()) {
            return null;
          }
          return tree.runsBackwards(lister.first(), lister.last(), paths.route())
              ? path(lister.last(), lister.first())
              : path(lister.first(), lister.last());
        });
  }

  /**
   * Returns the path between two nodes, if it is in this set. It runs from the first unless it may
   * only run from the second. The first call takes linear time, and later ones O(log n).
   *
   * @throws IllegalArgumentException if a node is not in the tree
   */
  public Optional<TreePath<N, E>> between(N one, N other) {
    int first = index.get().position(requireNonNull(one));
    int last = index.get().position(requireNonNull(other));
    int ancestor = heavyPaths.get().lowestCommonAncestor(first, last);
    if (first == last || !paths.region().contains(tree.layout.totals(first, last, ancestor))) {
      return Optional.empty();
    }
    if (routeIndex.get().allow(first, last, ancestor)) {
      return Optional.of(path(first, last, ancestor));
    }
    return routeIndex.get().allow(last, first, ancestor)
        ? Optional.of(path(last, first, ancestor))
        : Optional.empty();
  }

  private TreePath<N, E> path(int first, int last) {
    return path(first, last, heavyPaths.get().lowestCommonAncestor(first, last));
  }

  private TreePath<N, E> path(int first, int last, int ancestor) {
    return new TreePath<>(
        tree,
        new Candidate(first, last, tree.layout.totals(first, last, ancestor)),
        heavyPaths.get().edgesBetween(first, last, ancestor));
  }

  /** Counts the paths from each start. One that could run either way counts for both its ends. */
  public List<Count<N>> countEach() {
    IntUnaryOperator counts = EachCounter.count(paths);
    int[] positions = starts.get();
    return Views.list(
        positions.length, start -> new Count<>(start(start), counts.applyAsInt(positions[start])));
  }

  /** Returns the counts of {@link #countEach} by their nodes. */
  public Map<N, Long> countByNode() {
    List<Count<N>> counts = countEach();
    return byNode(start -> counts.get(start).count());
  }

  /**
   * Finds up to so many best paths from each start. They may share edges. Among equals, the same
   * are chosen on every run.
   *
   * @throws IllegalArgumentException if the number is below 1, or the goal or a bound is on the
   *     mean
   */
  public List<Best<N, E>> bestOfEach(Goal goal, int most) {
    Query.refuse(goal.needsLength(), "bestOfEach()", "the goal " + goal);
    Query.refuse(query.bounds.onMean(), "bestOfEach()", "bounds on the mean");
    if (most < 1) {
      throw new IllegalArgumentException(
          "the number of paths from each start must be at least 1, not " + most);
    }
    int[] positions = starts.get();
    int capacity = (int) Math.min(most, paths.positions(Route.LAST).count());
    TopKHeaps heaps = TopKHeaps.fill(paths, goal.objective(), capacity, heavyPaths.get());
    return Views.list(
        positions.length,
        start -> {
          int first = positions[start];
          return new Best<>(
              tree.node(first),
              Views.list(
                  heaps.size(first),
                  rank -> path(first, heaps.partner(first, rank), heaps.ancestor(first, rank))));
        });
  }

  /** Returns the paths of {@link #bestOfEach} by the nodes at which they start. */
  public Map<N, List<TreePath<N, E>>> bestByNode(Goal goal, int most) {
    List<Best<N, E>> best = bestOfEach(goal, most);
    return byNode(start -> best.get(start).paths());
  }

  /** Returns the distribution of the paths' sums, or nothing if there is no path. */
  public Optional<Distribution> sums() {
    Candidate lightest = paths.engine().best(Goal.LIGHTEST.objective());
    return lightest == null ? Optional.empty() : Optional.of(new Distribution(paths, lightest));
  }

  /**
   * Groups the starts that the paths link together, which is single linkage with {@link
   * Query#maxSum} for its threshold. A node that no path reaches is a cluster too.
   *
   * @throws IllegalArgumentException if starts and ends differ, paths have a direction, or the
   *     query has any other bound than those on weights and the greatest sum
   */
  public List<Member<N>> clusters() {
    requireLinkage("clusters()");
    UnionFind groups = SpanningLinks.clusters(paths);
    int[] positions = starts.get();
    int[] clusterOfRoot = new int[tree.layout.size()];
    int[] numbers = new int[positions.length];
    int[] sizes = new int[positions.length];
    for (int start = 0, clusters = 0; start < positions.length; start++) {
      int root = groups.find(positions[start]);
      if (clusterOfRoot[root] == 0) {
        clusterOfRoot[root] = ++clusters;
      }
      numbers[start] = clusterOfRoot[root];
      sizes[start] = groups.size(root);
    }
    return Views.list(
        positions.length, start -> new Member<>(start(start), numbers[start], sizes[start]));
  }

  /** Returns the members of {@link #clusters} by their nodes. */
  public Map<N, Member<N>> clustersByNode() {
    return byNode(clusters()::get);
  }

  private <V> Map<N, V> byNode(IntFunction<V> values) {
    return new NodeMap<>(tree, starts.get(), index, values);
  }

  /**
   * Returns each threshold at which {@link #clusters} would change, rising, up to the query's own
   * if it has one.
   *
   * @throws IllegalArgumentException as {@link #clusters} does
   */
  public List<Merge> merges() {
    requireLinkage("merges()");
    Merges merges = Merges.of(paths, starts().size());
    Scale scale = tree.layout.sums().scale();
    return Views.list(
        merges.size(),
        step ->
            new Merge(
                scale.toDecimal(merges.sum(step)), merges.clusters(step), merges.largest(step)));
  }

  private void requireLinkage(String method) {
    Query.refuse(
        !query.routing.isSymmetric(), method, "directions, or starts that differ from ends");
    Query.refuse(
        !query.bounds.withSum(query.bounds.minSum(), null).equals(Bounds.NONE),
        method,
        "bounds other than maxSum()");
  }
}
