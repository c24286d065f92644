package dev.bough.many;

import dev.bough.fast.Aggregator;
import dev.bough.fast.PathSource;
import dev.bough.join.PairScan;
import dev.bough.join.Points;
import java.util.function.BooleanSupplier;

/** Steps through all paths in a fixed order, and holds no more than one part's points at a time. */
public final class PathLister implements Aggregator {

  private final PairScan scan;
  private final BooleanSupplier steps;

  /** The ends of the paths of a small part, two by two. */
  private final int[] waiting;

  private int waitingFrom;
  private int waitingTo;
  private int first;
  private int last;

  public PathLister(PathSource paths) {
    scan = new PairScan(paths.region(), paths.tuning());
    waiting = new int[paths.tuning().smallPart() * (paths.tuning().smallPart() + 1)];
    steps = paths.steps(this);
  }

  /** Moves to the next path, or returns false if there is none. */
  public boolean advance() {
    do {
      if (waitingFrom < waitingTo) {
        first = waiting[waitingFrom++];
        last = waiting[waitingFrom++];
        return true;
      }
      if (scan.advance()) {
        first = scan.first();
        last = scan.last();
        return true;
      }
      waitingFrom = 0;
      waitingTo = 0;
    } while (steps.getAsBoolean());
    return false;
  }

  public int first() {
    return first;
  }

  public int last() {
    return last;
  }

  @Override
  public void path(int from, int to, PathTotals values) {
    waiting[waitingTo++] = from;
    waiting[waitingTo++] = to;
  }

  @Override
  public void join(Points starts, Points ends) {
    scan.open(starts, ends);
  }
}
