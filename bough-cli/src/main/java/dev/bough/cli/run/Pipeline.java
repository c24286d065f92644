package dev.bough.cli.run;

import dev.bough.cli.answer.Answerer;
import dev.bough.cli.option.Request;
import dev.bough.cli.output.Printer;
import dev.bough.cli.result.ResultRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Reads ahead on one thread and searches on others, as far as memory allows, and hands batches to
 * the caller in input order. With one thread, the caller does it all.
 */
final class Pipeline implements AutoCloseable {
  private static final int MEGABYTE_BITS = 20;

  /** Rows are drawn and written by one thread at a time, so more than this would only wait. */
  private static final int MOST_PRINTING = 4;

  private final Thread caller = Thread.currentThread();
  private final Inputs inputs;
  private final Answerer answerer;
  private final Request request;
  private final BlockingQueue<Batch> ordered;
  private final BlockingQueue<Batch> unsearched = new LinkedBlockingQueue<>();
  private final BlockingQueue<Runnable> prefetches = new LinkedBlockingQueue<>();
  private final List<Thread> helpers = new ArrayList<>();

  /** Half the heap, in megabytes, shared by the batches that have been read and not yet printed. */
  private final int budget =
      (int) Math.max(1, Math.min(1 << 30, Runtime.getRuntime().maxMemory() >> (MEGABYTE_BITS + 1)));

  private final Semaphore memory = new Semaphore(budget);
  private int heldByCaller;
  private boolean prefetching;
  private volatile boolean closed;

  Pipeline(Inputs inputs, Answerer answerer, Request request) {
    this.answerer = answerer;
    this.inputs = inputs;
    this.request = request;
    ordered = new ArrayBlockingQueue<>(2 * request.threads());
    if (request.threads() > 1) {
      start(this::read);
    }
  }

  /**
   * Returns the next batch, and frees the memory of the one before. It runs {@code idle} before any
   * long wait.
   */
  Batch next(Idle idle) throws InterruptedException, IOException {
    if (request.threads() == 1) {
      if (inputs.mayStall()) {
        idle.run();
      }
      return new Batch(inputs, answerer, request);
    }
    memory.release(heldByCaller);
    Batch batch = ordered.poll(20, TimeUnit.MILLISECONDS);
    if (batch == null) {
      idle.run();
      batch = ordered.take();
    }
    heldByCaller = megabytes(batch);
    // Rather than wait for a helper to finish this batch, get on with a later one.
    unsearched.remove(batch);
    for (Batch other = batch;
        other != null;
        other = batch.isSearched() ? null : unsearched.poll()) {
      if (!other.isQuick()) {
        idle.run();
      }
      other.run();
    }
    return batch;
  }

  /** Draws the answers that a batch left, on all threads that there are to spare. */
  Lookahead drawAhead(Iterator<ResultRow> answers, @Nullable Printer printer) {
    int threads = Math.min(request.threads(), MOST_PRINTING);
    if (threads == 1) {
      return new Lookahead(answers, printer, task -> {}, 1);
    }
    for (int helper = 1; helper < threads && !prefetching; helper++) {
      start(() -> serve(prefetches));
    }
    prefetching = true;
    return new Lookahead(answers, printer, prefetches::add, 2 * threads);
  }

  /** What the caller does before it waits. */
  interface Idle {
    void run() throws IOException;
  }

  private interface Job {
    void run() throws InterruptedException;
  }

  private void read() throws InterruptedException {
    // A call for each batch, so that this thread keeps none alive while it reads the next.
    for (long count = 0; readOne(count); count++) {}
  }

  private boolean readOne(long count) throws InterruptedException {
    Batch batch = new Batch(inputs, answerer, request);
    memory.acquire(megabytes(batch));
    unsearched.add(batch);
    ordered.put(batch);
    if (count > 0 && count < request.threads() && !batch.isLast()) {
      start(() -> serve(unsearched));
    }
    return !batch.isLast();
  }

  private void serve(BlockingQueue<? extends Runnable> jobs) throws InterruptedException {
    while (!closed) {
      jobs.take().run();
    }
  }

  private int megabytes(Batch batch) {
    return (int) Math.min(budget, batch.bytes() >> MEGABYTE_BITS);
  }

  private synchronized void start(Job job) {
    if (closed) {
      return;
    }
    Thread helper =
        new Thread(
            () -> {
              try {
                job.run();
              } catch (InterruptedException stopped) {
                // The run is over.
              }
            },
            "bough-helper");
    // Only a lack of memory gets past a batch. The caller must not be left waiting for it.

    helper.setUncaughtExceptionHandler((thread, fault) -> caller.interrupt());
    helper.setDaemon(true);
    helpers.add(helper);
    helper.start();
  }

  @Override
  public synchronized void close() {
    closed = true;
    for (Thread helper : helpers) {
      helper.interrupt();
    }
    ordered.clear();
    unsearched.clear();
  }
}
