package dev.bough.fast;

import dev.bough.join.Points;
import dev.bough.region.Measure;

/**
 * Works out some answer about many paths, which come to it owner by owner. One instance serves one
 * thread.
 */
public interface Gatherer {
  /** Takes a path of a small part. It meets the bounds. */
  void path(int first, int last, Values values);

  /**
   * Takes two sides of a cut, which are exact and not empty, and must be left as they are. Each
   * start and end make a path that the route allows, but that may miss the bounds.
   */
  void join(Points starts, Points ends);

  /** The totals of the path in hand. */
  interface Values {
    /** Returns the length or the sum as limbs, in an array that the next call reuses. */
    long[] exact(Measure measure);
  }
}
