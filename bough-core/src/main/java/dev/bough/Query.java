package dev.bough;

import static java.util.Objects.requireNonNull;

import dev.bough.number.Numbers;
import dev.bough.region.Bounds;
import dev.bough.work.Tuning;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which paths count, and how to search for them. A query is immutable: each method returns a new
 * one.
 *
 * <pre>{@code
 * Query query = Query.anyPath().minLength(5).maxSum(0.3).betweenLeaves();
 * }</pre>
 *
 * <p>Bounds are inclusive and exact. A {@code double} or {@code float} stands for its shortest
 * decimal form, so {@code 0.1 + 0.2} meets {@code maxSum(0.3)}. A bound's method throws {@link
 * IllegalArgumentException} if the number is not finite, has more than 400 digits on one side of
 * the point, or puts a minimum above its maximum.
 */
public final class Query {
  private static final int ALL_CORES = 0;
  private static final Query ANY_PATH =
      new Query(Bounds.NONE, Routing.NONE, Engine.FAST, ALL_CORES, Tuning.DEFAULT);

  final Bounds bounds;
  final Routing routing;
  final Engine engine;
  final Tuning tuning;
  private final int threads;

  private Query(Bounds bounds, Routing routing, Engine engine, int threads, Tuning tuning) {
    this.tuning = tuning;
    this.bounds = bounds;
    this.routing = routing;
    this.engine = engine;
    this.threads = threads;
  }

  /** Returns the query that every path meets. */
  public static Query anyPath() {
    return ANY_PATH;
  }

  /** Sets the least length: a number of edges or items, unless they have lengths of their own. */
  public Query minLength(Number min) {
    return with(bounds.withLength(Numbers.decimal(min), bounds.maxLength()));
  }

  /** Sets the greatest length. */
  public Query maxLength(Number max) {
    return with(bounds.withLength(bounds.minLength(), Numbers.decimal(max)));
  }

  /** Sets the least sum of weights. */
  public Query minSum(Number min) {
    return with(bounds.withSum(Numbers.decimal(min), bounds.maxSum()));
  }

  /** Sets the greatest sum of weights. */
  public Query maxSum(Number max) {
    return with(bounds.withSum(bounds.minSum(), Numbers.decimal(max)));
  }

  /** Sets the least sum per length. A path of length zero meets no bound on the mean. */
  public Query minMean(Number min) {
    return with(bounds.withMean(Numbers.decimal(min), bounds.maxMean()));
  }

  /** Sets the greatest sum per length. A path of length zero meets no bound on the mean. */
  public Query maxMean(Number max) {
    return with(bounds.withMean(bounds.minMean(), Numbers.decimal(max)));
  }

  /** Requires each edge to be walked from its source to its target. For trees only. */
  public Query directed() {
    return with(routing.with(Routing.Rule.DIRECTED, ""));
  }

  /**
   * Requires each edge to be walked from its target to its source. For trees only.
   *
   * @throws IllegalArgumentException if the query is {@link #directed}
   */
  public Query reversed() {
    return with(routing.with(Routing.Rule.REVERSED, ""));
  }

  /** Sets the least weight of each edge or item, or the least value of each interval. */
  public Query minWeight(Number min) {
    return with(routing.with(Routing.Rule.MIN_WEIGHT, Numbers.plain(Numbers.decimal(min))));
  }

  /** Sets the greatest weight of each edge or item, or the greatest value of each interval. */
  public Query maxWeight(Number max) {
    return with(routing.with(Routing.Rule.MAX_WEIGHT, Numbers.plain(Numbers.decimal(max))));
  }

  /** Does what {@link #minWeight} does, but leaves out a weight that equals the bound. */
  public Query weightAbove(Number bound) {
    return with(routing.with(Routing.Rule.ABOVE, Numbers.plain(Numbers.decimal(bound))));
  }

  /** Does what {@link #maxWeight} does, but leaves out a weight that equals the bound. */
  public Query weightBelow(Number bound) {
    return with(routing.with(Routing.Rule.BELOW, Numbers.plain(Numbers.decimal(bound))));
  }

  /** Requires both ends to have exactly one neighbour. For trees only. */
  public Query betweenLeaves() {
    return with(routing.with(Routing.Rule.LEAVES, ""));
  }

  /**
   * Requires the path to start at a node, which is found by {@code equals}. For trees only; a
   * search of a tree without that node throws {@link IllegalArgumentException}.
   */
  public Query startingAt(Object node) {
    return with(routing.with(Routing.Rule.START, requireNonNull(node)));
  }

  /** Requires the path to end at a node, as {@link #startingAt} does for its start. */
  public Query endingAt(Object node) {
    return with(routing.with(Routing.Rule.END, requireNonNull(node)));
  }

  /**
   * Requires the path to start in a set, as well as in any given before. It counts once, even if it
   * could run either way. For trees only.
   */
  public Query starts(Nodes nodes) {
    return with(routing.withStarts(nodes));
  }

  /** Requires the path to end in a set, as {@link #starts} does for its start. */
  public Query ends(Nodes nodes) {
    return with(routing.withEnds(nodes));
  }

  /** Requires the path both to start and to end in a set. */
  public Query among(Nodes nodes) {
    return starts(nodes).ends(nodes);
  }

  /** Chooses the algorithm. The default is {@link Engine#FAST}. */
  public Query engine(Engine engine) {
    return new Query(bounds, routing, requireNonNull(engine), threads, tuning);
  }

  /**
   * Limits the threads of a search, the caller's included. The others come from the common
   * fork/join pool. The default is one a processor. Results never depend on it.
   *
   * @throws IllegalArgumentException if the number is below 1
   */
  public Query threads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return new Query(bounds, routing, engine, threads, tuning);
  }

  /** Two queries are equal if they were given the same things. Bounds compare as numbers. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Query query && parts().equals(query.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<@Nullable Object> parts() {
    return Arrays.asList(bounds.toString(), routing, engine, threads);
  }

  /** Returns the calls that make this query. */
  @Override
  public String toString() {
    return "anyPath()"
        + bounds
        + routing
        + (engine == Engine.FAST ? "" : ".engine(" + engine + ")")
        + (threads == ALL_CORES ? "" : ".threads(" + threads + ")");
  }

  Query tuned(Tuning changed) {
    return new Query(bounds, routing, engine, threads, changed);
  }

  /** Returns the query for a chain that stands for a sequence, some of whose items are barred. */
  Query closing(BitSet edges) {
    return with(Routing.NONE.with(Routing.Rule.CLOSED, edges));
  }

  int threadCount() {
    return threads == ALL_CORES ? Runtime.getRuntime().availableProcessors() : threads;
  }

  private Query with(Bounds changed) {
    return new Query(changed, routing, engine, threads, tuning);
  }

  private Query with(Routing changed) {
    return new Query(bounds, changed, engine, threads, tuning);
  }

  static void refuse(boolean asked, String refuser, String feature) {
    if (asked) {
      throw new IllegalArgumentException(refuser + " does not support " + feature);
    }
  }
}
