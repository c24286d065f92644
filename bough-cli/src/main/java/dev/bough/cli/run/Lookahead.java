package dev.bough.cli.run;

import dev.bough.cli.output.Printer;
import dev.bough.cli.result.DeferredRows;
import dev.bough.cli.result.ResultRow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Draws rows from a source in chunks, and hands those over in order. Threads take turns to draw,
 * and then finish their chunks side by side.
 */
final class Lookahead {
  /** Enough to pay for the hand-over, and few enough to die young. */
  private static final int CHUNK = 1024;

  /** Rows that come slowly are handed over without waiting for a full chunk. */
  private static final long MAX_WAIT_NANOS = 20_000_000;

  private final DeferredRows source;
  private final @Nullable Printer printer;
  private final Executor helpers;
  private final int window;
  private final Deque<FutureTask<Chunk>> coming = new ArrayDeque<>();

  /** The number of the chunk that may draw. Guarded by this. */
  private long turn;

  /** What stopped the source. The rows before it are handed over first. */
  private volatile @Nullable Throwable failure;

  /** The chunks that no thread has started, in order. */
  private final Queue<FutureTask<Chunk>> unstarted = new ConcurrentLinkedQueue<>();

  private long planned;

  /** Whether the last chunk was cut short. */
  private volatile boolean slow = true;

  /**
   * Starts no work yet.
   *
   * @param printer if given, chunks are printed as they are made
   * @param window how many chunks may be under way
   */
  Lookahead(Iterator<ResultRow> rows, @Nullable Printer printer, Executor helpers, int window) {
    source =
        rows instanceof DeferredRows deferred
            ? deferred
            : DeferredRows.of(rows, Function.identity());
    this.printer = printer;
    this.helpers = helpers;
    this.window = window;
  }

  /** Returns the next chunk, which is empty at the end. */
  Chunk next() throws InterruptedException {
    while (coming.size() < window) {
      long number = planned++;
      FutureTask<Chunk> task = new FutureTask<>(() -> Chunk.of(draw(number), printer));
      coming.add(task);
      unstarted.add(task);
      helpers.execute(this::runNext);
    }
    FutureTask<Chunk> first = coming.remove();
    // Rather than wait for a helper, get on with a later chunk. But where drawing is slow, that
    // would hold up this one.
    while (!first.isDone() && (!slow || unstarted.peek() == first) && runNext()) {}
    try {
      Chunk chunk = first.get();
      if (chunk.size() == 0) {
        Batch.rethrow(failure);
      }
      return chunk;
    } catch (ExecutionException unexpected) {
      Batch.rethrow(unexpected.getCause());
      throw new InterruptedException();
    }
  }

  private boolean runNext() {
    Runnable task = unstarted.poll();
    if (task != null) {
      task.run();
    }
    return task != null;
  }

  private synchronized List<Supplier<ResultRow>> draw(long number) throws InterruptedException {
    while (turn < number) {
      wait();
    }
    List<Supplier<ResultRow>> makers = new ArrayList<>();
    long start = System.nanoTime();
    try {
      // Once rows come quickly, the clock would cost more than they do.
      while (failure == null
          && makers.size() < CHUNK
          && (makers.isEmpty()
              || (Integer.bitCount(makers.size()) > 1 && !slow)
              || System.nanoTime() - start < MAX_WAIT_NANOS)
          && source.hasNext()) {
        makers.add(source.defer());
      }
    } catch (RuntimeException | Error fault) {
      failure = fault;
    }
    slow = makers.size() < CHUNK;
    turn++;
    notifyAll();
    return makers;
  }
}
