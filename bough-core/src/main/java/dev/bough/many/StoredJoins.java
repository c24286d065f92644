package dev.bough.many;

import dev.bough.fast.Aggregator;
import dev.bough.fast.Decomposition;
import dev.bough.fast.PathSource;
import dev.bough.join.BicliqueCover;
import dev.bough.join.Points;
import dev.bough.join.SortedJoin;
import dev.bough.number.WideIntArray;
import dev.bough.region.Measure;
import dev.bough.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The sums of all joins of some paths, in blocks that only bounds on the sum narrow. They spare
 * each count a pass over the tree and a sort.
 */
final class StoredJoins {
  /**
   * Without other bounds, a node takes under 20 sums. With bounds on the mean, it can take
   * hundreds.
   */
  private static final long MOST_SUMS_PER_NODE = 96;

  private final PathSource paths;
  private final AtomicLong room;
  private final List<SortedJoin> joins = new ArrayList<>();

  /** Where each thread's share of the joins ends. */
  private final List<Integer> taskEnds = new ArrayList<>(List.of(0));

  private StoredJoins(PathSource paths) {
    this.paths = paths;
    room =
        new AtomicLong(
            Math.min(
                MOST_SUMS_PER_NODE * paths.tree().size() * Math.max(1, paths.pieceCount()),
                paths.tuning().storedSums() / paths.region().sum().scale().width()));
  }

  /** Returns null if the sums would take too much memory. */
  static @Nullable StoredJoins of(PathSource paths) {

    StoredJoins stored = new StoredJoins(paths);
    for (JoinCopier share :
        paths.aggregate(Decomposition.Order.ONCE, () -> stored.new JoinCopier())) {
      share.storeSingles();
      stored.joins.addAll(share.own);
    }
    stored.divide();
    return stored.room.get() < 0 ? null : stored;
  }

  private void divide() {
    long points = 0;
    for (int join = 0; join < joins.size(); join++) {
      points += joins.get(join).points();
      if (points >= paths.tuning().minTask() || join == joins.size() - 1) {
        taskEnds.add(join + 1);
        points = 0;
      }
    }
  }

  /** Does what {@link BinCounter#count} does. */
  long[] count(Bins bins, Samples samples) {
    Queue<BinCounter> counters = new ConcurrentLinkedQueue<>();
    Workers workers = new Workers(paths.whole().threads());
    workers.run(
        taskEnds.size() - 1,
        () -> {
          BinCounter counter = new BinCounter(paths, bins, samples);
          counters.add(counter);
          return task -> {
            workers.checkpoint();
            joins.subList(taskEnds.get(task), taskEnds.get(task + 1)).forEach(counter::block);
          };
        });
    return BinCounter.total(counters, bins);
  }

  /** The paths of small parts are gathered, and stored as a join with a zero. */
  private final class JoinCopier implements Aggregator, BicliqueCover.BlockConsumer {
    private final BicliqueCover cover = new BicliqueCover(paths.region(), paths.tuning(), this);
    private final List<SortedJoin> own = new ArrayList<>();
    private WideIntArray singles = new WideIntArray(paths.region().sum().scale().width(), 1);
    private int size;

    @Override
    public void path(int first, int last, PathTotals values) {
      pair(values.exact(Measure.SUM));
    }

    @Override
    public void pair(long[] sum) {
      if (size == paths.tuning().minTask()) {
        storeSingles();
      } else if (size == singles.limb(0).length) {
        singles = singles.copyOf(4 * size);
      }
      singles.set(size++, sum);
    }

    void storeSingles() {
      if (size > 0) {
        block(new SortedJoin(singles, size, new WideIntArray(singles.width(), 1), 1));
      }
      size = 0;
    }

    @Override
    public void join(Points starts, Points ends) {
      if (room.get() >= 0) {
        cover.cover(starts, ends);
      }
    }

    @Override
    public void block(SortedJoin sums) {
      if (room.addAndGet(-sums.points()) >= 0) {
        own.add(sums);
      } else {
        own.clear();
      }
    }
  }
}
