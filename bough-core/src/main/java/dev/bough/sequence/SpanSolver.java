package dev.bough.sequence;

import dev.bough.region.Candidate;
import dev.bough.region.HalfPlane;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.region.Totals;
import dev.bough.work.Tuning;
import dev.bough.work.Workers;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best segment of a span: by branch and bound while that stays within linear work, and
 * otherwise by a sweep, whose cost is bounded on any data. One instance serves one thread.
 */
final class SpanSolver {
  /** So many levels of halves together still cost less than one search. */
  private static final int SLIVER = 64;

  private final Prefixes prefixes;
  private final Region region;
  private final Workers workers;
  private final int branchSteps;

  private final BranchAndBound branchAndBound;
  private final Sweep sweep;

  SpanSolver(Prefixes prefixes, Region region, Workers workers, Tuning tuning) {
    this.prefixes = prefixes;
    this.region = region;
    this.workers = workers;
    branchSteps = tuning.branchSteps();

    branchAndBound = new BranchAndBound(prefixes, workers, tuning);
    sweep = new Sweep(prefixes, workers, tuning);
  }

  void search(Span span, BestSegment bestSoFar) {
    workers.checkpoint();
    if (branchAndBound.search(span, bestSoFar, branchSteps)) {
      return;
    }
    HalfPlane bound = LinearSweep.onlyBound(region, bestSoFar.objective());
    if (bound == null) {
      sweep.search(span, bestSoFar);
    } else {
      LinearSweep.search(prefixes, span, region, bound, bestSoFar, workers);
    }
  }

  /**
   * Searches if that takes only a small part of the budget for branch and bound, and returns
   * whether it did.
   */
  boolean searchCheaply(Span span, BestSegment bestSoFar) {
    workers.checkpoint();
    return branchAndBound.search(span, bestSoFar, branchSteps / SLIVER);
  }

  BestSegment bestSoFar(Objective objective) {
    return new BestSegment(region, objective);
  }

  Workers workers() {
    return workers;
  }

  @Nullable Candidate best(Span span, Objective objective) {
    BestSegment bestSoFar = bestSoFar(objective);
    search(span, bestSoFar);
    return bestSoFar.best();
  }

  /**
   * Returns the starts of a span's segments that are as good as some totals, counted from its
   * first.
   */
  BitSet startsMatching(Span span, Totals totals, Objective objective) {
    return sweep.startsIn(span, objective.matching(region, totals));
  }
}
