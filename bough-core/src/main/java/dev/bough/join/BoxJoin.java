package dev.bough.join;

import dev.bough.number.WideIntArray;
import dev.bough.region.Candidate;
import dev.bough.region.Measure;
import dev.bough.region.Objective;
import dev.bough.region.Range;
import dev.bough.region.Region;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best pair under bounds on length and sum alone, in time linear in the points but for
 * the bit tree's height.
 *
 * <p>A window slides along one axis. The partners inside it are kept in a bit tree by their rank on
 * the goal's axis, where each probe looks up the greatest that does not overshoot. The four goals
 * differ only in which axis is which, and in its sign.
 */
final class BoxJoin {
  private final Window window;
  private final Ranks ranks;
  private final BitTree present = new BitTree();

  /** For each rank, the partner that brought it in last, which is the last to take it out. */
  private int[] holders = new int[0];

  private int bestPartner;
  private int bestAsker;

  BoxJoin(Window window, Ranks ranks) {
    this.window = window;
    this.ranks = ranks;
  }

  @Nullable Candidate best(Points left, Points right, Region region, Objective objective) {
    boolean byLength = objective.measure() == Measure.LENGTH;
    WideIntArray leftGoals = left.column(objective.measure());
    WideIntArray rightGoals = right.column(objective.measure());
    Range goal = region.range(objective.measure());
    Measure other = byLength ? Measure.SUM : Measure.LENGTH;

    mirrorIfLeast(left, right, objective);

    window.open(left, right, other, region.range(other));
    boolean found = advanceToPartners();
    if (found) {
      ranks.assign(
          leftGoals,
          left.size(),
          rightGoals,
          right.size(),
          objective.greatest() ? goal : goal.negated());
      found = slide(leftGoals, rightGoals);
    }
    mirrorIfLeast(left, right, objective);
    return found
        ? new Candidate(
            left.positions()[bestPartner],
            right.positions()[bestAsker],
            left.plus(bestPartner, right, bestAsker))
        : null;
  }

  static void mirrorIfLeast(Points left, Points right, Objective objective) {
    if (!objective.greatest()) {
      left.column(objective.measure()).negate(left.size());
      right.column(objective.measure()).negate(right.size());
    }
  }

  /** Moves to the next probe whose window is not empty, or returns false if there is none. */
  private boolean advanceToPartners() {
    while (window.advance()) {
      if (window.start() < window.end()) {
        return true;
      }
    }
    return false;
  }

  private boolean slide(WideIntArray partnerGoals, WideIntArray probeGoals) {
    present.reset(ranks.count());
    if (holders.length < ranks.count()) {
      holders = new int[ranks.count()];
    }
    long[] best = null;
    int start = 0;
    int end = 0;
    do {
      for (int leaving = Math.min(end, window.start()); start < leaving; start++) {
        int partner = window.partner(start);
        if (holders[ranks.of(partner)] == partner) {
          present.remove(ranks.of(partner));
        }
      }
      start = window.start();
      for (end = Math.max(end, start); end < window.end(); end++) {
        int partner = window.partner(end);
        holders[ranks.of(partner)] = partner;
        present.add(ranks.of(partner));
      }
      int probe = window.probe();
      int rank = present.below(ranks.end(probe));
      if (rank >= ranks.start(probe)
          && (best == null
              || partnerGoals.compareSum(holders[rank], probeGoals, probe, best) > 0)) {
        bestPartner = holders[rank];
        bestAsker = probe;
        best = partnerGoals.sum(bestPartner, probeGoals, probe);
      }
    } while (advanceToPartners());
    return best != null;
  }
}
