package dev.bough.cli.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Draws from a source in chunks: the next on a helper, while the caller uses the last. */
final class Lookahead<T> {
  /** Enough to pay for the hand-over, and few enough to die young. */
  private static final int CHUNK = 512;

  /** Items that come slowly are handed over without waiting for a full chunk. */
  private static final long MAX_WAIT_NANOS = 20_000_000;

  private final Iterator<? extends T> source;
  private final Executor helper;
  private FutureTask<List<T>> coming = new FutureTask<>(this::draw);

  /** What stopped the source. The items before it are handed over first. */
  private @Nullable Throwable failure;

  Lookahead(Iterator<? extends T> source, Executor helper) {
    this.source = source;
    this.helper = helper;
  }

  /** Returns the next items, or none at the end. */
  List<T> next() throws InterruptedException {
    coming.run();
    List<T> chunk = List.of();
    try {
      chunk = coming.get();
    } catch (ExecutionException unexpected) {
      failure = unexpected.getCause();
    }
    if (chunk.isEmpty()) {
      Batch.rethrow(failure);
    } else {
      coming = new FutureTask<>(this::draw);
      helper.execute(coming);
    }
    return chunk;
  }

  private List<T> draw() {
    List<T> chunk = new ArrayList<>();
    long start = System.nanoTime();
    try {
      while (failure == null
          && chunk.size() < CHUNK
          && (chunk.isEmpty() || System.nanoTime() - start < MAX_WAIT_NANOS)
          && source.hasNext()) {
        chunk.add(source.next());
      }
    } catch (RuntimeException | Error fault) {
      failure = fault;
    }
    return chunk;
  }
}
