package dev.bough.sequence;

import dev.bough.region.Candidate;
import dev.bough.region.HalfPlane;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.region.Totals;
import dev.bough.work.Crew;
import dev.bough.work.Tuning;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best segment of a span: by the screen while that stays within linear work, and
 * otherwise by a sweep, whose cost is bounded on any data. One instance serves one thread.
 */
final class SpanSolver {
  /** So many levels of halves together still cost less than one search. */
  private static final int SLIVER = 64;

  private final Prefixes prefixes;
  private final Region region;
  private final Crew crew;
  private final int screenSteps;

  private final Screen screen;
  private final Sweep sweep;

  SpanSolver(Prefixes prefixes, Region region, Crew crew, Tuning tuning) {
    this.prefixes = prefixes;
    this.region = region;
    this.crew = crew;
    screenSteps = tuning.screenSteps();

    screen = new Screen(prefixes, crew, tuning);
    sweep = new Sweep(prefixes, crew, tuning);
  }

  void search(Span span, Champion champion) {
    crew.checkpoint();
    if (screen.search(span, champion, screenSteps)) {
      return;
    }
    HalfPlane bound = LinearSweep.onlyBound(region, champion.objective());
    if (bound == null) {
      sweep.search(span, champion);
    } else {
      LinearSweep.search(prefixes, span, region, bound, champion, crew);
    }
  }

  /** Searches if that takes only a sliver of the screen's budget, and returns whether it did. */
  boolean searchCheaply(Span span, Champion champion) {
    crew.checkpoint();
    return screen.search(span, champion, screenSteps / SLIVER);
  }

  Champion champion(Objective objective) {
    return new Champion(region, objective);
  }

  Crew crew() {
    return crew;
  }

  @Nullable Candidate best(Span span, Objective objective) {
    Champion champion = champion(objective);
    search(span, champion);
    return champion.best();
  }

  /**
   * Returns the starts of a span's segments that are as good as some totals, counted from its
   * first.
   */
  BitSet startsMatching(Span span, Totals totals, Objective objective) {
    return sweep.startsIn(span, objective.matching(region, totals));
  }
}
