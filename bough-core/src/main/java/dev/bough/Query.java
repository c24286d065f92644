package dev.bough;

import static java.util.Objects.requireNonNull;

import dev.bough.number.Numbers;
import dev.bough.region.Bounds;
import dev.bough.work.Tuning;
import java.util.Arrays;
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
      new Query(Bounds.NONE, false, false, null, Engine.FAST, ALL_CORES, Tuning.DEFAULT);

  final Bounds bounds;
  final boolean directed;
  final boolean leaves;
  final @Nullable Object start;
  final Engine engine;
  final Tuning tuning;
  private final int threads;

  private Query(
      Bounds bounds,
      boolean directed,
      boolean leaves,
      @Nullable Object start,
      Engine engine,
      int threads,
      Tuning tuning) {
    this.tuning = tuning;
    this.bounds = bounds;
    this.directed = directed;
    this.leaves = leaves;
    this.start = start;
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
    return new Query(bounds, true, leaves, start, engine, threads, tuning);
  }

  /** Requires both ends to have exactly one neighbour. For trees only. */
  public Query betweenLeaves() {
    return new Query(bounds, directed, true, start, engine, threads, tuning);
  }

  /**
   * Requires the path to start at a node, which is found by {@code equals}. For trees only; a
   * search of a tree without that node throws {@link IllegalArgumentException}.
   */
  public Query startingAt(Object node) {
    return new Query(bounds, directed, leaves, requireNonNull(node), engine, threads, tuning);
  }

  /** Chooses the algorithm. The default is {@link Engine#FAST}. */
  public Query engine(Engine engine) {
    return new Query(bounds, directed, leaves, start, requireNonNull(engine), threads, tuning);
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
    return new Query(bounds, directed, leaves, start, engine, threads, tuning);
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
    return Arrays.asList(bounds.toString(), directed, leaves, start, engine, threads);
  }

  /** Returns the calls that make this query. */
  @Override
  public String toString() {
    return "anyPath()"
        + bounds
        + (directed ? ".directed()" : "")
        + (leaves ? ".betweenLeaves()" : "")
        + (start == null ? "" : ".startingAt(" + start + ")")
        + (engine == Engine.FAST ? "" : ".engine(" + engine + ")")
        + (threads == ALL_CORES ? "" : ".threads(" + threads + ")");
  }

  Query tuned(Tuning changed) {
    return new Query(bounds, directed, leaves, start, engine, threads, changed);
  }

  int threadCount() {
    return threads == ALL_CORES ? Runtime.getRuntime().availableProcessors() : threads;
  }

  private Query with(Bounds changed) {
    return new Query(changed, directed, leaves, start, engine, threads, tuning);
  }

  /**
   * Throws if this query restricts the route, for the sake of something that has no such notion.
   */
  void refuseRoutes(String refuser) {
    refuse(directed, refuser, "directed()");
    refuse(leaves, refuser, "betweenLeaves()");
    refuse(start != null, refuser, "startingAt()");
  }

  static void refuse(boolean asked, String refuser, String feature) {
    if (asked) {
      throw new IllegalArgumentException(refuser + " does not support " + feature);
    }
  }
}
