package dev.bough.many;

import dev.bough.fast.Aggregator;
import dev.bough.fast.Decomposition;
import dev.bough.fast.PathSource;
import dev.bough.join.Join;
import dev.bough.join.Points;
import dev.bough.region.Region;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntUnaryOperator;

/** Counts the paths from each node. */
public final class EachCounter implements Aggregator {
  private final AtomicIntegerArray counts;
  private final Region region;
  private final Join join;

  private EachCounter(PathSource paths, AtomicIntegerArray counts) {
    this.counts = counts;
    region = paths.region();
    join = new Join(paths.tuning());
  }

  /** Returns the count of each position. */
  public static IntUnaryOperator count(PathSource paths) {
    AtomicIntegerArray counts = new AtomicIntegerArray(paths.tree().size());
    paths.aggregate(Decomposition.Order.EACH_WAY, () -> new EachCounter(paths, counts));
    return counts::get;
  }

  @Override
  public void path(int first, int last, PathTotals values) {
    counts.incrementAndGet(first);
  }

  @Override
  public void join(Points starts, Points ends) {
    int[] partners = join.countEach(starts, ends, region);
    for (int point = 0; point < starts.size(); point++) {
      counts.addAndGet(starts.positions()[point], partners[point]);
    }
  }
}
