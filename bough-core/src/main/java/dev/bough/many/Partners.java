package dev.bough.many;

import dev.bough.fast.PathSource;
import dev.bough.region.Objective;
import dev.bough.tree.HeavyPaths;
import java.util.function.Supplier;

/**
 * The last nodes of the best paths from each start. Nodes are positions, and the best has rank 0.
 */
public interface Partners {
  /** Finds up to so many for each of some starts, which rise. */
  static Partners best(
      PathSource paths,
      Supplier<int[]> starts,
      Objective objective,
      int most,
      Supplier<HeavyPaths> heavyPaths) {
    return most == 1 && paths.region().isUnbounded()
        ? BestEnds.of(paths, objective, false)
        : TopKHeaps.fill(paths, starts.get(), objective, most, heavyPaths.get());
  }

  int size(int start);

  int partner(int start, int rank);

  /** Returns the common ancestor of a start and a partner. */
  int ancestor(int start, int rank);
}
