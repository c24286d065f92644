package dev.bough;

import static java.util.Objects.requireNonNull;

import dev.bough.fast.PathSource;
import dev.bough.fast.Route;
import dev.bough.many.BestEnds;
import dev.bough.many.CladeClusters;
import dev.bough.many.DiameterClusters;
import dev.bough.many.EachCounter;
import dev.bough.many.EachTotals;
import dev.bough.many.Merges;
import dev.bough.many.Partners;
import dev.bough.many.PathLister;
import dev.bough.many.RankedPartners;
import dev.bough.many.SpanningLinks;
import dev.bough.many.UnionFind;
import dev.bough.number.Axis;
import dev.bough.number.Numbers;
import dev.bough.number.Scale;
import dev.bough.region.Candidate;
import dev.bough.work.Workers;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

  /**
   * The sums of the paths from a node.
   *
   * @param <N> the type of the nodes
   * @param total all of them added up
   * @param min the least, unless there is no path
   * @param max the greatest, likewise
   */
  public record Summary<N>(
      N node, long count, BigDecimal total, Optional<BigDecimal> min, Optional<BigDecimal> max) {
    /**
     * Returns the total over the count, rounded to 17 significant digits, unless there is no path.
     */
    public Optional<BigDecimal> mean() {
      return count == 0
          ? Optional.empty()
          : Optional.of(Numbers.ratio(total, BigDecimal.valueOf(count)));
    }
  }

  /** What groups ask of the positions of a path's ends. */
  interface EndTest {
    boolean holds(int position);

    boolean joins(int one, int other);
  }

  private final QueriedTree<N, E> queried;
  private final Tree<N, E> tree;
  private final Query query;
  private final PathSource paths;
  private final @Nullable EndTest byGroup;
  private final Lazy<int[]> starts;
  private final Lazy<Integer> startCount = new Lazy<>(() -> (int) positions(Route.FIRST).count());

  PathSet(QueriedTree<N, E> queried, PathSource paths, @Nullable EndTest byGroup) {
    this.queried = queried;
    this.paths = paths;
    this.byGroup = byGroup;
    tree = queried.tree;
    query = queried.query;
    starts = new Lazy<>(() -> tree.inNodeOrder(hasRole(Route.FIRST)));
  }

  private IntStream positions(int role) {
    return IntStream.range(0, tree.layout.size()).filter(hasRole(role));
  }

  private IntPredicate hasRole(int role) {
    Route route = queried.whole.route();
    EndTest group = byGroup;
    return position -> route.allows(position, role) && (group == null || group.holds(position));
  }

  /** Returns the nodes at which the query lets a path start, whether or not one does. */
  public List<N> starts() {
    return Views.list(startCount.get(), this::start);
  }

  private N start(int start) {
    return tree.node(starts.get()[start]);
  }

  /** Counts the paths. One that could run either way counts once. */
  public long count() {
    return paths.count();
  }

  /** Finds a best path of this set, as {@link Tree#find} does. */
  public Optional<TreePath<N, E>> find(Goal goal) {
    return Optional.ofNullable(forGoal(goal).best(goal.objective()))
        .map(best -> queried.orientedPath(best.first(), best.last()));
  }

  /**
   * Streams the best paths of this set that share no edge, as {@link Tree#findDisjoint} does.
   *
   * @throws IllegalArgumentException if the set pools several groups, or several pairs of them
   */
  public Stream<TreePath<N, E>> findDisjoint(Goal goal) {
    Query.refuse(paths.pieceCount() > 1, "findDisjoint()", "the paths of all groups at once");
    return paths.pieceCount() == 0
        ? Stream.empty()
        : Views.<Candidate>stream(forGoal(goal).disjoint(goal.objective()))
            .map(pick -> queried.orientedPath(pick.first(), pick.last()));
  }

  private PathSource forGoal(Goal goal) {
    return goal.needsLength() ? paths.within(tree.region(query, true)) : paths;
  }

  /**
   * Streams the paths lazily, in an order that never varies, and in memory that does not grow with
   * their number. One that could run either way comes once.
   */
  public Stream<TreePath<N, E>> stream() {
    if (byGroup != null || !tree.layout.isOfParents()) {
      return stream(paths, position -> position);
    }
    // The order follows the layout, and must not depend on how the tree was built.
    Tree<N, E> ofEdges = tree.asOfEdges();
    int[] positionOfNode = new int[tree.layout.size()];
    for (int position = 0; position < positionOfNode.length; position++) {
      positionOfNode[tree.layout.node(position)] = position;
    }
    return stream(
        ofEdges.paths(query).paths, position -> positionOfNode[ofEdges.layout.node(position)]);
  }

  private Stream<TreePath<N, E>> stream(PathSource source, IntUnaryOperator ownPosition) {
    PathLister lister = new PathLister(source);
    return Views.stream(
        () ->
            lister.advance()
                ? queried.orientedPath(
                    ownPosition.applyAsInt(lister.first()), ownPosition.applyAsInt(lister.last()))
                : null);
  }

  /**
   * Returns the path between two nodes, if it is in this set. It runs from the first unless it may
   * only run from the second. The first call takes linear time, and later ones O(log n).
   *
   * @throws IllegalArgumentException if a node is not in the tree
   */
  public Optional<TreePath<N, E>> between(N one, N other) {
    int first = queried.nodeIndex.get().position(requireNonNull(one));
    int last = queried.nodeIndex.get().position(requireNonNull(other));
    int ancestor = queried.heavyPaths.get().lowestCommonAncestor(first, last);
    if (first == last
        || (byGroup != null && !byGroup.joins(first, last))
        || !paths.region().contains(tree.layout.totals(first, last, ancestor))) {
      return Optional.empty();
    }
    if (queried.routeIndex.get().allow(first, last, ancestor)) {
      return Optional.of(queried.path(first, last, ancestor));
    }
    return queried.routeIndex.get().allow(last, first, ancestor)
        ? Optional.of(queried.path(last, first, ancestor))
        : Optional.empty();
  }

  /**
   * Sorts the nodes at which a path may start or end into groups, which are told apart by {@code
   * equals}.
   *
   * @param groupOf gives null for a node that is in no group, and at which no path then starts or
   *     ends
   * @throws IllegalArgumentException if this set is itself one of groups
   */
  public <G> GroupedPaths<N, E, G> groupedBy(
      Function<? super N, ? extends @Nullable G> groupOf, Comparator<? super G> order) {
    Query.refuse(byGroup != null, "groupedBy()", "paths that are grouped already");
    return new GroupedPaths<>(queried, groupOf, order);
  }

  /**
   * Returns the sum from each start to each end.
   *
   * @throws IllegalArgumentException if there is a bound or a direction, or this set is one of
   *     groups
   */
  public SumMatrix<N> matrix() {
    Query.refuse(!query.bounds.areAbsent() || query.routing.boundsWeights(), "matrix()", "bounds");
    Query.refuse(
        queried.whole.route().isDirected() || byGroup != null, "matrix()", "directions or groups");
    return new SumMatrix<>(
        tree, starts.get(), tree.inNodeOrder(hasRole(Route.LAST)), queried.heavyPaths.get());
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
    Partners best = partners(goal, most);
    int[] positions = starts.get();
    return Views.list(
        positions.length,
        start -> {
          int first = positions[start];
          return new Best<>(
              tree.node(first),
              Views.list(
                  best.size(first),
                  rank ->
                      queried.path(first, best.partner(first, rank), best.ancestor(first, rank))));
        });
  }

  private Partners partners(Goal goal, int most) {
    refuseMeans(goal);
    if (most < 1) {
      throw new IllegalArgumentException(
          "the number of paths from each start must be at least 1, not " + most);
    }
    int capacity = most == 1 ? 1 : (int) Math.min(most, positions(Route.LAST).count());
    return Partners.best(
        paths,
        () -> positions(Route.FIRST).toArray(),
        goal.objective(),
        capacity,
        queried.heavyPaths::get);
  }

  private void refuseMeans(Goal goal) {
    Query.refuse(goal.needsLength(), "a result for each start", "the goal " + goal);
    Query.refuse(query.bounds.onMean(), "a result for each start", "bounds on the mean");
  }

  /**
   * Streams what {@link #bestOfEach} finds, and also each path that ties with a start's last. Equal
   * paths come in the order of their last nodes. Memory stays linear in the tree, however many ties
   * there are.
   */
  public Stream<Best<N, E>> bestOfEachWithTies(Goal goal, int most) {
    return ranked(goal, partners(goal, most));
  }

  /** Streams every path from each start, best first, as {@link #bestOfEachWithTies} does. */
  public Stream<Best<N, E>> allOfEach(Goal goal) {
    refuseMeans(goal);
    return ranked(goal, null);
  }

  private Stream<Best<N, E>> ranked(Goal goal, @Nullable Partners floors) {
    int[] positions = starts.get();
    RankedPartners ranked =
        new RankedPartners(
            paths, positions, goal.objective(), floors, queried.heavyPaths.get(), tree::rank);
    AtomicInteger next = new AtomicInteger();
    return Views.stream(
        () -> {
          if (next.get() == positions.length) {
            return null;
          }
          int[] ends = ranked.of(next.get());
          int first = positions[next.getAndIncrement()];
          return new Best<>(
              tree.node(first), Views.list(ends.length, rank -> queried.path(first, ends[rank])));
        });
  }

  /**
   * Counts the starts for which {@link #bestOfEach} leaves out a tie. For one path each and no
   * bounds, that takes linear time.
   */
  public long countTiedStarts(Goal goal, int most) {
    if (most == 1 && paths.region().isUnbounded()) {
      Partners first = partners(goal, 1);
      Partners last = BestEnds.of(paths, goal.objective(), true);
      return positions(Route.FIRST)
          .filter(start -> first.partner(start, 0) != last.partner(start, 0))
          .count();
    }
    Partners best = partners(goal, most < 1 || most == Integer.MAX_VALUE ? most : most + 1);
    Axis axis = tree.layout.axis(goal.objective().measure());
    return positions(Route.FIRST)
        .filter(
            start ->
                best.size(start) > most
                    && axis.compareFromOneNode(
                            best.partner(start, most - 1),
                            best.ancestor(start, most - 1),
                            best.partner(start, most),
                            best.ancestor(start, most))
                        == 0)
        .count();
  }

  /**
   * Sums up the paths from each start. With no bounds, that takes linear time.
   *
   * @throws IllegalArgumentException if a bound is on the mean
   */
  public List<Summary<N>> summarizeEach() {
    Partners lightest = partners(Goal.LIGHTEST, 1);
    Partners heaviest = partners(Goal.HEAVIEST, 1);
    EachTotals totals = EachTotals.of(paths);
    int[] positions = starts.get();
    return Views.list(
        positions.length,
        start -> {
          int first = positions[start];
          return new Summary<>(
              tree.node(first),
              totals.count(first),
              tree.layout.sums().scale().toDecimal(totals.total(first)),
              bestSum(lightest, first),
              bestSum(heaviest, first));
        });
  }

  private Optional<BigDecimal> bestSum(Partners best, int start) {
    return best.size(start) == 0
        ? Optional.empty()
        : Optional.of(
            tree.layout
                .sums()
                .decimalBetween(start, best.partner(start, 0), best.ancestor(start, 0)));
  }

  /** Returns the paths of {@link #bestOfEach} by the nodes at which they start. */
  public Map<N, List<TreePath<N, E>>> bestByNode(Goal goal, int most) {
    List<Best<N, E>> best = bestOfEach(goal, most);
    return byNode(start -> best.get(start).paths());
  }

  /** Returns the distribution of the paths' sums, or nothing if there is no path. */
  public Optional<Distribution> sums() {
    Candidate lightest = paths.best(Goal.LIGHTEST.objective());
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
    return numbered(SpanningLinks.clusters(paths));
  }

  /**
   * Groups the starts by the largest clades in which every two lie within {@link Query#maxSum}, in
   * linear time. A clade is a node with all that hangs below it from the {@linkplain Tree#rooted
   * root}. A start in no such clade stands alone.
   *
   * @param eligible tells whether the clade of a node may be a cluster, for example by its support
   * @throws IllegalArgumentException as {@link #clusters} does, and if a weight is negative or
   *     bounded
   */
  public List<Member<N>> cladeClusters(Predicate<? super N> eligible) {
    return numbered(clades("cladeClusters()", eligible).clusters());
  }

  /**
   * Returns each threshold at which {@link #cladeClusters} would change, as {@link #merges} does.
   */
  public List<Merge> cladeMerges(Predicate<? super N> eligible) {
    return listed(clades("cladeMerges()", eligible).merges());
  }

  private CladeClusters clades(String method, Predicate<? super N> eligible) {
    requireDistances(method);
    return new CladeClusters(
        queried.whole, tree.rootPosition(), position -> eligible.test(tree.node(position)));
  }

  /**
   * Groups the starts into the fewest clusters in which every two lie within {@link Query#maxSum},
   * in linear time. Where several groupings are fewest, the same is chosen on every run.
   *
   * @throws IllegalArgumentException as {@link #cladeClusters} does
   */
  public List<Member<N>> diameterClusters() {
    requireDistances("diameterClusters()");
    return numbered(DiameterClusters.of(queried.whole));
  }

  private List<Member<N>> numbered(UnionFind groups) {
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
    return new NodeMap<>(tree, starts.get(), queried.nodeIndex, values);
  }

  /**
   * Returns each threshold at which {@link #clusters} would change, rising, up to the query's own
   * if it has one.
   *
   * @throws IllegalArgumentException as {@link #clusters} does
   */
  public List<Merge> merges() {
    requireLinkage("merges()");
    return listed(Merges.of(paths, starts().size()));
  }

  private List<Merge> listed(Merges merges) {
    Scale scale = tree.layout.sums().scale();
    return Views.list(
        merges.size(),
        step ->
            new Merge(
                scale.toDecimal(merges.sum(step)), merges.clusters(step), merges.largest(step)));
  }

  private void requireDistances(String method) {
    requireLinkage(method);
    Query.refuse(query.routing.boundsWeights(), method, "bounds on weights");
    Query.refuse(!tree.layout.sums().neverFalls(), method, "negative weights");
    new Workers(1).checkpoint();
  }

  private void requireLinkage(String method) {
    Query.refuse(byGroup != null, method, "groups");
    Query.refuse(
        !query.routing.isSymmetric(), method, "directions, or starts that differ from ends");
    Query.refuse(
        !query.bounds.withSum(query.bounds.minSum(), null).areAbsent(),
        method,
        "bounds other than maxSum()");
  }
}
