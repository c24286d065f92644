package dev.bough.io.nodes;

import dev.bough.io.lists.NameTable;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Batches of names on their way through a table, one at a time and in order. The reader looks up
 * those that no helper has got to, so it never waits for a busy pool.
 */
final class PendingBatches {
  private final NameTable names;
  private final Queue<NameBatch> waiting = new ConcurrentLinkedQueue<>();
  private final Queue<NameBatch> done = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean helperCalled = new AtomicBoolean();

  /** Such as a lack of memory, after which the table must not be used. */
  private volatile @Nullable Throwable fault;

  PendingBatches(NameTable names) {
    this.names = names;
  }

  void add(NameBatch batch) {
    waiting.add(batch);
  }

  /** Calls a helper, unless one is on its way or at work. */
  void callHelper() {
    if (helperCalled.compareAndSet(false, true)) {
      ForkJoinPool.commonPool().execute(this::help);
    }
  }

  private void help() {
    while (fault == null && !waiting.isEmpty()) {
      lookUpNext();
    }
    helperCalled.set(false);
  }

  /** Returns the oldest batch, looked up, or throws what a look-up threw on whichever thread. */
  NameBatch remove() {
    if (done.isEmpty()) {
      lookUpNext();
    }
    if (fault instanceof RuntimeException exception) {
      throw exception;
    }
    if (fault instanceof Error error) {
      throw error;
    }
    return done.remove();
  }

  private synchronized void lookUpNext() {
    NameBatch batch = waiting.poll();
    if (batch == null || fault != null) {
      return;
    }
    try {
      batch.lookUp(names);
      done.add(batch);
    } catch (RuntimeException | Error thrown) {
      fault = thrown;
    }
  }
}
