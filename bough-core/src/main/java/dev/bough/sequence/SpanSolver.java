package dev.bough.sequence;

import dev.bough.region.Candidate;
import dev.bough.region.HalfPlane;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.work.Crew;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best segment of a span: by the screen while that stays within linear work, and
 * otherwise by a sweep, whose cost is bounded on any data. One instance serves one thread.
 */
final class SpanSolver {
  private final Prefixes prefixes;
  private final Region region;
  private final Crew crew;
  private final int screenSteps;
  private final Screen screen;
  private final Sweep sweep;

  SpanSolver(Prefixes prefixes, Region region, Crew crew, int screenSteps) {
    this.prefixes = prefixes;
    this.region = region;
    this.crew = crew;
    this.screenSteps = screenSteps;
    screen = new Screen(prefixes, crew);
    sweep = new Sweep(prefixes, crew);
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

  @Nullable Candidate best(Span span, Objective objective) {
    Champion champion = new Champion(region, objective);
    search(span, champion);
    return champion.best();
  }
}
