package dev.bough;

import static java.util.Objects.requireNonNull;

import dev.bough.fast.Decomposition;
import dev.bough.fast.PathSource;
import dev.bough.fast.Route;
import dev.bough.kim.KimEngine;
import dev.bough.number.Numbers;
import dev.bough.region.Candidate;
import dev.bough.region.Region;
import dev.bough.tree.Layout;
import dev.bough.tree.Walks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable tree with an exact weight, and perhaps a length, on each edge.
 *
 * <pre>{@code
 * Tree<String, Integer> tree =
 *     Tree.<String>builder().edge("a", "b", 0.1).edge("b", "c", 0.2).edge("c", "d", 5).build();
 * Optional<TreePath<String, Integer>> path = tree.find(Goal.LONGEST, Query.anyPath().maxSum(0.3));
 * }</pre>
 *
 * <p>A path joins two different nodes. Weights may have any sign. Lengths must not be negative, and
 * without them each edge has length 1. Each edge has a direction, from source to target, that
 * matters only to {@link Query#directed}, {@link Query#reversed} and the choice of a root.
 *
 * <p>Building takes linear time. With bounds on length and sum, finding the longest, shortest,
 * heaviest or lightest path takes O(n log n); any other search takes O(n log&sup2; n).
 *
 * @param <N> the type of the nodes
 * @param <E> the type of the edges; {@code Integer} for their numbers from 0 in the order given
 */
public final class Tree<N, E> implements Searchable<TreePath<N, E>> {
  private static final String KIM = "the kim engine";

  final Layout layout;
  private final IntFunction<? extends N> nodes;
  private final IntFunction<? extends E> edges;
  private final boolean drains;

  /** Gives a node's rank from its number; absent if that is the number itself. */
  private final @Nullable IntUnaryOperator ranks;

  private Tree(Layout layout, IntFunction<? extends N> nodes, IntFunction<? extends E> edges) {
    this(layout, nodes, edges, false, null);
  }

  private Tree(
      Layout layout,
      IntFunction<? extends N> nodes,
      IntFunction<? extends E> edges,
      boolean drains,
      @Nullable IntUnaryOperator ranks) {
    this.layout = layout;
    this.drains = drains;
    this.ranks = ranks;
    this.nodes = nodes;
    this.edges = edges;
  }

  /** Returns a builder that takes edges one at a time. */
  public static <N> Builder<N> builder() {
    return new Builder<>();
  }

  /**
   * Builds a tree from arrays with one entry an edge. Nodes are numbered from 0 to the number of
   * edges. The arrays are not kept.
   *
   * @throws NotATreeException if the edges hold a cycle
   * @throws IllegalArgumentException if the sizes differ or a node is out of range
   */
  public static Tree<Integer, Integer> of(int[] sources, int[] targets, Decimals weights) {
    return forest(sources.length + 1, sources, targets, weights).get(0);
  }

  /** Builds a tree as {@link #of(int[], int[], Decimals)} does, with a length for each edge. */
  public static Tree<Integer, Integer> of(
      int[] sources, int[] targets, Decimals weights, Decimals lengths) {
    return forest(sources.length + 1, sources, targets, weights, lengths).get(0);
  }

  /**
   * Builds a tree that is already in order from its root, as a parser meets it. That takes less
   * time and memory than {@link #of}. It has one node more than there are weights, and the arrays
   * may be longer than that. Node 0 is the root, whose entries are ignored. The arrays are not
   * kept.
   *
   * @param parents each node's parent, which must have a lower number
   * @param edges the number of the edge from each node's parent to it
   * @param weights the weight of each edge, by its number
   * @throws IllegalArgumentException if an array is too short, a parent comes too late, or an edge
   *     is out of range or repeated
   */
  public static Tree<Integer, Integer> ofParents(int[] parents, int[] edges, Decimals weights) {
    NumberedEdges.checkParents(parents, edges, weights.size());
    return new Tree<>(
        Layout.ofParents(parents, edges, weights.values), Integer::valueOf, Integer::valueOf);
  }

  /**
   * Builds a tree for each connected part of some edges between the nodes 0 to {@code nodeCount -
   * 1}, in order of their least nodes. A node with no edge is a tree too. Each call of the list's
   * {@code get} makes its tree anew, so a large forest need not be held twice.
   *
   * @throws NotATreeException if the edges hold a cycle
   * @throws IllegalArgumentException if the sizes differ or a node is out of range
   */
  public static List<Tree<Integer, Integer>> forest(
      int nodeCount, int[] sources, int[] targets, Decimals weights) {
    return forest(
        new NumberedEdges(nodeCount, sources, targets, weights, null, Integer::valueOf),
        Integer::valueOf);
  }

  /**
   * Builds trees as {@link #forest(int, int[], int[], Decimals)} does, with a length for each edge.
   */
  public static List<Tree<Integer, Integer>> forest(
      int nodeCount, int[] sources, int[] targets, Decimals weights, Decimals lengths) {
    return forest(
        new NumberedEdges(
            nodeCount, sources, targets, weights, requireNonNull(lengths), Integer::valueOf),
        Integer::valueOf);
  }

  private static <N> List<Tree<N, Integer>> forest(
      NumberedEdges edges, IntFunction<? extends N> nodes) {
    return Views.list(
        edges.treeCount(),
        tree -> new Tree<N, Integer>(edges.layout(tree), nodes, Integer::valueOf));
  }

  /**
   * Builds a tree from the caller's own edge objects, such as those of a graph library. Results
   * hold those same edges and nodes. Nodes are told apart by {@code equals}.
   *
   * @throws NotATreeException if the edges hold a cycle, are not connected, or are none
   */
  public static <N, E> Tree<N, E> from(
      Collection<? extends E> edges,
      Function<? super E, ? extends N> source,
      Function<? super E, ? extends N> target,
      Function<? super E, ? extends Number> weight) {
    return from(
        edges,
        (Builder<N> builder, E edge) ->
            builder.edge(source.apply(edge), target.apply(edge), weight.apply(edge)));
  }

  /**
   * Builds a tree as {@link #from(Collection, Function, Function, Function)} does, with a length
   * for each edge.
   */
  public static <N, E> Tree<N, E> from(
      Collection<? extends E> edges,
      Function<? super E, ? extends N> source,
      Function<? super E, ? extends N> target,
      Function<? super E, ? extends Number> weight,
      Function<? super E, ? extends Number> length) {
    return from(
        edges,
        (Builder<N> builder, E edge) ->
            builder.edge(
                source.apply(edge), target.apply(edge), weight.apply(edge), length.apply(edge)));
  }

  private static <N, E> Tree<N, E> from(
      Collection<? extends E> edges, BiConsumer<Builder<N>, E> add) {
    List<E> listed = List.copyOf(edges);
    Builder<N> builder = builder();
    listed.forEach(edge -> add.accept(builder, edge));
    Tree<N, Integer> numbered = builder.build();
    return new Tree<>(numbered.layout, numbered.nodes, listed::get);
  }

  /**
   * Returns the same tree with other nodes, in constant time. The function is applied whenever a
   * node is asked for, from any thread.
   */
  public <M> Tree<M, E> mapNodes(Function<? super N, ? extends M> mapper) {
    return new Tree<>(layout, node -> mapper.apply(nodes.apply(node)), edges, drains, ranks);
  }

  /**
   * Returns the same tree, in constant time, with results for each node in rising order of a rank.
   * Without this, they follow the nodes' numbers, or the order in which a builder met them.
   */
  public Tree<N, E> withNodeOrder(ToIntFunction<? super N> rank) {
    return new Tree<>(layout, nodes, edges, drains, node -> rank.applyAsInt(nodes.apply(node)));
  }

  /**
   * Returns the same tree, in constant time, for edges that point towards the root, as a river's
   * do. That matters only to an unbranched tree, whose root is otherwise the node that no edge
   * enters.
   */
  public Tree<N, E> draining() {
    return new Tree<>(layout, nodes, edges, true, ranks);
  }

  /** Returns the nodes as an unmodifiable list, in no particular order. */
  public List<N> nodes() {
    return Views.list(layout.size(), this::node);
  }

  /** Returns the edges as an unmodifiable list, in no particular order. */
  public List<E> edges() {
    return Views.list(layout.size() - 1, index -> edge(index + 1));
  }

  /**
   * Tells, in linear time, whether a node has exactly one neighbour.
   *
   * @throws IllegalArgumentException if it is not in the tree
   */
  public boolean isLeaf(N node) {
    return layout.isLeaf(position(node));
  }

  /**
   * Hangs the tree from its root, in O(n log n). That is the one node that no edge enters, else the
   * one that none leaves, as at a river's mouth, else the first that was given.
   */
  public RootedTree<N, E> rooted() {
    return new RootedTree<>(this);
  }

  @Override
  public Optional<TreePath<N, E>> find(Goal goal, Query query) {
    if (query.engine == Engine.KIM) {
      return Optional.ofNullable(findAsPublished(goal, query)).map(best -> path(best, Route.FREE));
    }
    Decomposition paths = decompose(query, goal.needsLength());
    Candidate best = paths.engine().best(goal.objective());
    return best == null ? Optional.empty() : Optional.of(path(best, paths.route()));
  }

  @Override
  public Stream<TreePath<N, E>> findDisjoint(Goal goal, Query query) {
    Query.refuse(query.engine == Engine.KIM, KIM, "findDisjoint()");
    Decomposition paths = decompose(query, goal.needsLength());
    return Views.<Candidate>stream(paths.engine().disjoint(goal.objective()))
        .map(pick -> path(pick, paths.route()));
  }

  @Override
  public long count(Query query) {
    Query.refuse(query.engine == Engine.KIM, KIM, "count()");
    return decompose(query, false).engine().count();
  }

  /**
   * Returns, in linear time, all the paths that meet a query: to list, to sum up, to cluster by, or
   * to ask about node by node.
   */
  public PathSet<N, E> paths(Query query) {
    Query.refuse(query.engine == Engine.KIM, KIM, "paths()");
    Decomposition whole = decompose(query, false);
    return new PathSet<>(new QueriedTree<>(this, query, whole), PathSource.of(whole), null);
  }

  private @Nullable Candidate findAsPublished(Goal goal, Query query) {
    Query.refuse(goal != Goal.LONGEST, KIM, "the goal " + goal);
    Query.refuse(query.bounds.onMean(), KIM, "bounds on the mean");
    Query.refuse(!layout.countsEdges(), KIM, "edges with lengths");
    query.routing.refuse(KIM);
    return KimEngine.longest(layout, region(query, false));
  }

  private Decomposition decompose(Query query, boolean needsLength) {
    return new Decomposition(
        layout,
        query.routing.in(this),
        region(query, needsLength),
        query.threadCount(),
        query.tuning);
  }

  Region region(Query query, boolean needsLength) {
    return query.bounds.toRegion(layout.lengths().scale(), layout.sums().scale(), needsLength);
  }

  private TreePath<N, E> path(Candidate found, Route route) {
    Candidate path = runsBackwards(found.first(), found.last(), route) ? found.reversed() : found;
    return new TreePath<>(
        this,
        path.first(),
        path.last(),
        Walks.ancestor(layout.parents(), path.first(), path.last()),
        Walks.edgeCount(layout.parents(), path.first(), path.last()));
  }

  /** A path that could run either way starts at the end that the caller gave first. */
  boolean runsBackwards(int first, int last, Route route) {
    return layout.node(first) > layout.node(last) && route.isReversible(first, last);
  }

  /** Returns the same tree, laid out as if it had been built from its edges. */
  Tree<N, E> asOfEdges() {
    return new Tree<>(layout.asOfEdges(), nodes, edges, drains, ranks);
  }

  int rootPosition() {
    return layout.naturalRoot(drains);
  }

  /** Returns the positions that pass a test, in the order of their nodes. */
  int[] inNodeOrder(IntPredicate chosen) {
    int count = 0;

    for (int position = 0; position < layout.size(); position++) {
      count += chosen.test(position) ? 1 : 0;
    }
    int[] positions = new int[count];
    int[] ranked = new int[count];
    for (int position = 0, index = 0; index < count; position++) {
      if (chosen.test(position)) {
        positions[index] = position;
        ranked[index++] = rank(position);
      }
    }
    return RankOrder.sort(positions, ranked);
  }

  int rank(int position) {
    return ranks == null ? layout.node(position) : ranks.applyAsInt(layout.node(position));
  }

  int position(Object node) {
    int position = nodes().indexOf(node);
    if (position < 0) {
      Class<?> type = requireNonNull(node(0)).getClass();
      String types =
          type.isInstance(node)
              ? ""
              : ": that is a "
                  + node.getClass().getName()
                  + ", and its nodes are like "
                  + node(0)
                  + ", a "
                  + type.getName();
      throw new IllegalArgumentException("the tree has no node " + node + types);
    }
    return position;
  }

  N node(int position) {
    return nodes.apply(layout.node(position));
  }

  E edge(int position) {
    return edges.apply(layout.edge(position));
  }

  /**
   * Collects edges in any order. Nodes are told apart by {@code equals}. A builder is not
   * thread-safe.
   *
   * @param <N> the type of the nodes
   */
  public static final class Builder<N> {
    private final Map<N, Integer> numbers = new HashMap<>();
    private final List<N> nodes = new ArrayList<>();
    private final Decimals.Builder weights = Decimals.builder(0);
    private final Decimals.Builder lengths = Decimals.builder(0);
    private int[] sources = new int[0];
    private int[] targets = new int[0];
    private int edges;
    private boolean hasLengths;

    private Builder() {}

    /** Adds an edge of length 1. Numbers mean what they do in {@link Decimals}. */
    public Builder<N> edge(N source, N target, Number weight) {
      return add(source, target, weight, BigDecimal.ONE);
    }

    /** Adds an edge with a length of its own. */
    public Builder<N> edge(N source, N target, Number weight, Number length) {
      add(source, target, weight, Numbers.decimal(length));
      hasLengths = true;
      return this;
    }

    private Builder<N> add(N source, N target, Number weight, BigDecimal length) {
      requireNonNull(source, "source");
      requireNonNull(target, "target");
      weights.add(weight);
      lengths.add(length);
      if (edges == sources.length) {
        sources = Arrays.copyOf(sources, 2 * edges + 8);
        targets = Arrays.copyOf(targets, 2 * edges + 8);
      }
      sources[edges] = number(source);
      targets[edges++] = number(target);
      return this;
    }

    private int number(N node) {
      Integer known = numbers.putIfAbsent(node, nodes.size());
      if (known != null) {
        return known;
      }
      nodes.add(node);
      return nodes.size() - 1;
    }

    /**
     * Builds the tree of the edges so far.
     *
     * @throws NotATreeException if the edges hold a cycle, are not connected, or are none
     * @throws IllegalArgumentException if a length is negative
     */
    public Tree<N, Integer> build() {
      return new Tree<>(numbered().onlyLayout(), List.copyOf(nodes)::get, Integer::valueOf);
    }

    /**
     * Builds a tree for each connected part of the edges so far, in order of their first edges.
     *
     * @throws NotATreeException if the edges hold a cycle
     * @throws IllegalArgumentException if a length is negative
     */
    public List<Tree<N, Integer>> buildForest() {
      return List.copyOf(forest(numbered(), List.copyOf(nodes)::get));
    }

    private NumberedEdges numbered() {
      return new NumberedEdges(
          nodes.size(),
          Arrays.copyOf(sources, edges),
          Arrays.copyOf(targets, edges),
          weights.build(),
          hasLengths ? lengths.build() : null,
          nodes::get);
    }
  }
}
