package dev.bough.fast;

import dev.bough.join.Filter;
import dev.bough.join.Points;
import dev.bough.number.Numbers;
import dev.bough.region.Candidate;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.work.Tuning;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Solves one join again and again as edges close, for a cut at a hub that many picks pass through.
 *
 * <p>It keeps a stack of ever shorter lists. Each holds the points that can reach some threshold,
 * so its best pair, if that reaches the threshold, is the best of the whole join. Only the shortest
 * list is solved, and when it is used up the one below it makes a new one.
 */
final class Shortlists {
  /** Each list is at least this many times shorter than the one below it. */
  private static final int RATIO = 4;

  private record Level(Points left, Points right, Region region) {
    int size() {
      return left.size() + right.size();
    }

    Level sample(int stride) {
      return new Level(left.sample(stride), right.sample(stride), region);
    }
  }

  private final PartSolver solver;
  private final Part part;
  private final Pass pass;
  private final Objective objective;
  private final Filter filter;
  private final UsedEdges used;
  private final int shortlist;
  private final Deque<Level> levels = new ArrayDeque<>();

  /** The part is scanned only once, since a scan also pays for the edges that are closed. */
  private boolean collected;

  Shortlists(
      PartSolver solver, UsedEdges used, Part part, Pass pass, Objective objective, Tuning tuning) {
    this.solver = solver;
    this.used = used;
    filter = solver.filter();
    shortlist = tuning.shortlist();
    this.part = part;
    this.pass = pass;
    this.objective = objective;
  }

  /**
   * Returns a best pair that is still open, as the pass walks it. The bounds are the same at every
   * call.
   */
  @Nullable Candidate best(Region bounds) {
    if (!collected) {
      solver.collect(part, bounds, pass);
      filter.apply(solver.left(), solver.right(), bounds);
      levels.push(new Level(solver.left(), solver.right(), bounds).sample(1));
      collected = true;
    }
    for (; !levels.isEmpty(); levels.pop()) {
      Level shortest = levels.getFirst();
      solver.dropCutOff(part, shortest.left(), used);
      solver.dropCutOff(part, shortest.right(), used);
      Candidate best = solve(shortest);
      if (best != null) {
        return pass.orient(best);
      }
    }
    return null;
  }

  /**
   * Returns a list's best pair. If there is one, shorter lists may have been added to the stack.
   */
  private @Nullable Candidate solve(Level level) {
    if (!filter.apply(level.left(), level.right(), level.region())) {
      return null;
    }
    if (level.size() <= shortlist) {
      return bestOf(level.sample(1));
    }
    Level narrowed = level.sample(1);
    // Where the best pairs crowd against a bound, a sparse sample sets too low a threshold.
    for (int stride = level.size() / shortlist + 1;
        ;
        stride = stride >> ((Numbers.bits(stride) + 1) / 2)) {
      Candidate threshold = bestOf(narrowed.sample(stride));
      if (threshold != null) {
        narrowed =
            new Level(
                narrowed.left(),
                narrowed.right(),
                objective.matching(level.region(), threshold.totals()));
        filter.apply(narrowed.left(), narrowed.right(), narrowed.region());
        if (narrowed.size() <= level.size() / RATIO) {
          levels.push(narrowed.sample(1));
          return solve(levels.getFirst());
        }
      }
      if (stride == 1) {
        if (threshold != null) {
          keepSomeTies(narrowed, level.size() / (2 * RATIO));
        }
        return threshold;
      }
    }
  }

  /**
   * When the threshold is the best there is, any pair that reaches it will do, and so will any
   * list. The filters may have left many points with no partner, so these are chosen exactly.
   */
  private void keepSomeTies(Level ties, int most) {
    solver.keepPaired(ties.left(), ties.right(), ties.region());
    ties.left().setSize(Math.min(most, ties.left().size()));
    if (ties.left().size() > 0) {
      solver.keepPaired(ties.right(), ties.left(), ties.region());
      ties.right().setSize(Math.min(most, ties.right().size()));
      levels.push(ties.sample(1));
    }
  }

  private @Nullable Candidate bestOf(Level scratch) {
    return solver.bestPair(scratch.left(), scratch.right(), scratch.region(), objective);
  }
}
