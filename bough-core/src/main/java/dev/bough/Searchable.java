package dev.bough;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * A tree or a sequence. It is immutable, and can be searched many times and from many threads.
 *
 * <p>If the searching thread is interrupted, a search stops with a {@link CancellationException}
 * and leaves the thread's interrupt status set. A query that asks for something that the data or
 * the engine does not support gives an {@link IllegalArgumentException} that names it.
 *
 * @param <R> the kind of result
 */
public sealed interface Searchable<R extends Result> permits Tree, Sequence {
  /**
   * Returns the best path that meets a query, if any does. Of equally good paths, a tree gives the
   * same one on every run, and a sequence the one that starts first, then ends first.
   */
  Optional<R> find(Goal goal, Query query);

  /**
   * Returns the best path, then the best that shares no edge or item with those before, and so on.
   * The stream is lazy: {@code limit(k)} computes only the first k.
   */
  Stream<R> findDisjoint(Goal goal, Query query);

  /** Returns how many paths meet a query. A path and its reverse count once. */
  long count(Query query);
}
