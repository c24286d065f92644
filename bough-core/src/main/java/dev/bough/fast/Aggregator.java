package dev.bough.fast;

import dev.bough.join.Points;
import dev.bough.region.Measure;

/**
 * Works out some answer about many paths, which come to it part by part. Positions are those of the
 * whole tree, even if the paths come from a contraction. One instance serves one thread.
 */
public interface Aggregator {
  /** Takes a path of a small part. It meets the bounds. */
  void path(int first, int last, PathTotals values);

  /**
   * Takes two sides of a cut, which are exact and not empty, and must be left as they are. Each
   * start and end make a path that the route allows, but that may miss the bounds.
   */
  void join(Points starts, Points ends);

  /** The totals of the path in hand. */
  interface PathTotals {
    /** Returns the length or the sum as limbs, in an array that the next call reuses. */
    long[] exact(Measure measure);
  }
}
