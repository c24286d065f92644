package dev.bough;

import static java.util.Objects.requireNonNull;

import dev.bough.fast.Decomposition;
import dev.bough.fast.Route;
import dev.bough.many.Barriers;
import dev.bough.many.EachCounter;
import dev.bough.many.Groups;
import dev.bough.many.Linker;
import dev.bough.many.Listing;
import dev.bough.many.Merges;
import dev.bough.many.Podiums;
import dev.bough.number.Scale;
import dev.bough.region.Bounds;
import dev.bough.region.Candidate;
import dev.bough.tree.Ancestors;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * All the paths of a tree that meet a query, which are never held at once.
 *
 * <pre>{@code
 * PathSet<String, Integer> pairs = tree.paths(Query.anyPath().among(Nodes.tips()));
 * BigDecimal median = pairs.sums().orElseThrow().quantiles(List.of(0.5)).get(0);
 * for (PathSet.Best<String, Integer> nearest : pairs.bestOfEach(Goal.LIGHTEST, 1)) { ... }
 * }</pre>
 *
 * <p>A set is immutable, and any thread may use it. Each method searches anew, and can be
 * interrupted as {@link Searchable} says. Lists are unmodifiable views over arrays; those with an
 * entry for each start follow the {@linkplain Tree#withNodeOrder order of the nodes}.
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
  private final Lazy<Ancestors> ancestors;
  private final Lazy<NodeIndex> index;
  private final Lazy<Barriers> barriers;

  PathSet(Tree<N, E> tree, Query query, Decomposition paths) {
    this.tree = tree;
    this.query = query;
    this.paths = paths;
    starts = new Lazy<>(() -> tree.inNodeOrder(paths.positions(Route.FIRST)));
    ancestors = new Lazy<>(() -> new Ancestors(tree.layout));
    index = new Lazy<>(() -> new NodeIndex(tree));
    barriers = new Lazy<>(() -> new Barriers(tree.layout, paths.route()));
  }

  /** Returns the nodes at which the query lets a path start, whether or not one does. */
  public List<N> starts() {
    return Views.list((int) paths.positions(Route.FIRST).count(), this::start);
  }

  private N start(int start) {
    return tree.node(starts.get()[start]);
  }

  /**
   * Streams the paths lazily, in an order that never varies, and in memory that does not grow with
   * their number. One that could run either way comes once.
   */
  public Stream<TreePath<N, E>> stream() {
    Listing listing = new Listing(paths);
    return Views.stream(
        () -> {
          if (!listing.advance()) {
            return null;
          }
          return tree.runsBackwards(listing.first(), listing.last(), paths.route())
              ? path(listing.last(), listing.first())
              : path(listing.first(), listing.last());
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
    int ancestor = ancestors.get().common(first, last);
    if (first == last || !paths.region().contains(tree.layout.totals(first, last, ancestor))) {
      return Optional.empty();
    }
    if (barriers.get().allow(first, last, ancestor)) {
      return Optional.of(path(first, last, ancestor));
    }
    return barriers.get().allow(last, first, ancestor)
        ? Optional.of(path(last, first, ancestor))
        : Optional.empty();
  }

  private TreePath<N, E> path(int first, int last) {
    return path(first, last, ancestors.get().common(first, last));
  }

  private TreePath<N, E> path(int first, int last, int ancestor) {
    return new TreePath<>(
        tree,
        new Candidate(first, last, tree.layout.totals(first, last, ancestor)),
        ancestors.get().edgesBetween(first, last, ancestor));
  }

  /** Counts the paths from each start. One that could run either way counts for both its ends. */
  public List<Count<N>> countEach() {
    IntUnaryOperator counts = EachCounter.count(paths);
    int[] positions = starts.get();
    return Views.list(
        positions.length, start -> new Count<>(start(start), counts.applyAsInt(positions[start])));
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
    int places = (int) Math.min(most, paths.positions(Route.LAST).count());
    Podiums podiums = Podiums.fill(paths, goal.objective(), places, ancestors.get());
    return Views.list(
        positions.length,
        start -> {
          int first = positions[start];
          return new Best<>(
              tree.node(first),
              Views.list(
                  podiums.size(first),
                  rank -> path(first, podiums.partner(first, rank), podiums.turn(first, rank))));
        });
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
    Groups groups = Linker.clusters(paths);
    int[] positions = starts.get();
    int[] numberOfLeader = new int[tree.layout.size()];
    int[] numbers = new int[positions.length];
    int[] sizes = new int[positions.length];
    for (int start = 0, clusters = 0; start < positions.length; start++) {
      int leader = groups.leader(positions[start]);
      if (numberOfLeader[leader] == 0) {
        numberOfLeader[leader] = ++clusters;
      }
      numbers[start] = numberOfLeader[leader];
      sizes[start] = groups.size(leader);
    }
    return Views.list(
        positions.length, start -> new Member<>(start(start), numbers[start], sizes[start]));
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
