package dev.bough.sequence;

import dev.bough.region.Candidate;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import org.jspecify.annotations.Nullable;

/** The best segment so far. Among equals the earliest start wins, then the earliest end. */
final class BestSegment {
  private final Region bounds;
  private final Objective objective;
  private Region matching;
  private Region beating;
  private @Nullable Candidate best;

  BestSegment(Region bounds, Objective objective) {
    this.bounds = bounds;
    this.objective = objective;
    matching = bounds;
    beating = bounds;
  }

  @Nullable Candidate best() {
    return best;
  }

  Objective objective() {
    return objective;
  }

  /** Returns where a segment must lie to win, if it starts and ends no earlier than given. */
  Region region(int start, int end) {
    boolean winsTies =
        best != null && (start < best.first() || (start == best.first() && end < best.last()));
    return winsTies ? matching : beating;
  }

  void offer(Candidate segment) {
    if (region(segment.first(), segment.last()).contains(segment.totals())) {
      best = segment;
      matching = objective.matching(bounds, segment.totals());
      beating = objective.beating(bounds, segment.totals());
    }
  }
}
