package dev.bough.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The threads of one search: the caller, and helpers from the common fork/join pool. */
public final class Workers {
  private static final int MIN_SHARED_ITEMS = 1 << 13;

  private final Thread caller = Thread.currentThread();
  private final int threads;

  /** Makes workers for the current thread, which stop when that thread is interrupted. */
  public Workers(int threads) {
    this.threads = threads;
  }

  /**
   * Does two jobs that share nothing: side by side if they are on so many items that a helper pays.
   */
  public static void both(int items, Runnable one, Runnable other) {
    if (items < MIN_SHARED_ITEMS) {
      one.run();
      other.run();
    } else {
      new Workers(2).run(2, () -> job -> (job == 0 ? one : other).run());
    }
  }

  /** A job on the items from one index up to another. */
  public interface RangeJob {
    void run(int from, int to);
  }

  /** Covers some items with ranges that share nothing, and lets one helper take part of them. */
  public static void inRanges(int items, RangeJob job) {
    if (items <= MIN_SHARED_ITEMS) {
      job.run(0, items);
    } else {
      new Workers(2)
          .run(
              (items - 1) / MIN_SHARED_ITEMS + 1,
              () ->
                  range -> {
                    int from = range * MIN_SHARED_ITEMS;
                    job.run(from, from + Math.min(MIN_SHARED_ITEMS, items - from));
                  });
    }
  }

  /** Tells whether these workers serve the current thread. */
  public boolean isMine() {
    return caller.equals(Thread.currentThread());
  }

  /** Throws {@link CancellationException} if the search should stop. Any worker may call it. */
  public void checkpoint() {
    if (caller.isInterrupted()) {
      throw new CancellationException("the search was interrupted");
    }
  }

  /**
   * Runs tasks 0 to {@code count - 1}, starting them in order, and returns when all have ended.
   *
   * @param workerFactory makes what runs the tasks of one thread, so that they can share its
   *     buffers
   */
  public void run(int count, Supplier<IntConsumer> workerFactory) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable member =
        () -> {
          try {
            IntConsumer worker = workerFactory.get();
            for (int task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
              worker.accept(task);
            }
          } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
            next.set(count);
          }
        };
    List<ForkJoinTask<?>> helpers = new ArrayList<>();
    for (int helper = 1; helper < Math.min(threads, count); helper++) {
      helpers.add(ForkJoinTask.adapt(member).fork());
    }
    member.run();
    for (int helper = helpers.size() - 1; helper >= 0; helper--) {
      if (!helpers.get(helper).tryUnfork()) {
        helpers.get(helper).quietlyJoin();
      }
    }
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
