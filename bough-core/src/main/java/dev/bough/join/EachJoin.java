package dev.bough.join;

import dev.bough.number.Column;
import dev.bough.region.Measure;
import dev.bough.region.Objective;
import dev.bough.region.Range;
import dev.bough.region.Region;
import dev.bough.work.Tuning;
import java.util.Arrays;

/**
 * Finds each asker's few best partners under bounds on length and sum, as {@link BoxJoin} finds the
 * one best pair. The partners that an asker is offered depend on the two sides alone.
 */
public final class EachJoin {
  /** Takes an asker's pairs, best first. */
  public interface Taker {
    /**
     * Takes two positions and their merit, which is greater for better. Returns false if the asker
     * has no use for a worse pair.
     */
    boolean offer(int asker, int partner, long[] merit);
  }

  private final Region region;
  private final Objective objective;
  private final int wanted;
  private final Taker taker;
  private final Range merits;
  private final long[] merit;
  private final Window window;
  private final Ranks ranks;
  private final RadixSorter sorter;
  private final BitTree present = new BitTree();

  /** For each rank, the place in the window's order that brought it in last. */
  private int[] latest = new int[0];

  /** For each place, the one before it of the same rank, or -1. */
  private int[] earlier = new int[0];

  public EachJoin(Region region, Objective objective, int wanted, Taker taker, Tuning tuning) {
    this.region = region;
    this.objective = objective;
    this.wanted = wanted;
    this.taker = taker;
    Range goal = region.range(objective.measure());
    merits = objective.greatest() ? goal : goal.negated();
    merit = new long[goal.scale().width()];
    window = new Window(tuning);
    ranks = new Ranks(tuning);
    sorter = new RadixSorter(tuning);
  }

  public void run(Points askers, Points partners) {
    boolean byLength = objective.measure() == Measure.LENGTH;
    BoxJoin.mirrorIfLeast(askers, partners, objective);
    if (!region.boundsSum() && !region.boundsLength()) {
      offerSameToAll(askers, partners);
    } else if (byLength ? region.boundsSum() : region.boundsLength()) {
      ranks.assign(
          partners.column(objective.measure()),
          partners.size(),
          askers.column(objective.measure()),
          askers.size(),
          merits);
      Measure other = byLength ? Measure.SUM : Measure.LENGTH;
      window.open(partners, askers, other, region.range(other));
      slide(askers, partners);
    } else {
      window.open(partners, askers, objective.measure(), merits);
      while (window.advance()) {
        int last = Math.max(window.start(), window.end() - wanted);
        for (int place = window.end() - 1;
            place >= last && offer(askers, window.asker(), partners, window.partner(place));
            place--) {}
      }
    }
    BoxJoin.mirrorIfLeast(askers, partners, objective);
  }

  /** With no bounds, all askers have the same best partners, and need no sorting. */
  private void offerSameToAll(Points askers, Points partners) {
    Column goals = partners.column(objective.measure());
    int[] best = new int[Math.min(wanted, partners.size())];
    if (best.length == 1) {
      best[0] = goals.extreme(partners.size(), 1);
    } else {
      sorter.sort(goals, partners.size());
      Arrays.setAll(best, rank -> sorter.rows()[partners.size() - 1 - rank]);
    }
    for (int asker = 0; asker < askers.size(); asker++) {
      for (int rank = 0;
          rank < best.length && offer(askers, asker, partners, best[rank]);
          rank++) {}
    }
  }

  private void slide(Points askers, Points partners) {
    present.reset(ranks.count());
    latest = latest.length < ranks.count() ? new int[ranks.count()] : latest;
    earlier = earlier.length < partners.size() ? new int[partners.size()] : earlier;
    Arrays.fill(latest, 0, ranks.count(), -1);
    int start = 0;
    int end = 0;
    while (window.advance()) {
      for (int leaving = Math.min(end, window.start()); start < leaving; start++) {
        int rank = ranks.of(window.partner(start));
        if (latest[rank] == start) {
          present.remove(rank);
        }
      }
      start = window.start();
      for (end = Math.max(end, start); end < window.end(); end++) {
        int rank = ranks.of(window.partner(end));
        earlier[end] = latest[rank];
        latest[rank] = end;
        present.add(rank);
      }
      offerBest(askers, partners);
    }
  }

  private void offerBest(Points askers, Points partners) {
    int asker = window.asker();
    int offered = 0;
    for (int rank = present.below(ranks.end(asker));
        rank >= ranks.start(asker);
        rank = present.below(rank)) {
      for (int place = latest[rank]; place >= window.start(); place = earlier[place]) {
        if (!offer(askers, asker, partners, window.partner(place)) || ++offered == wanted) {
          return;
        }
      }
    }
  }

  private boolean offer(Points askers, int asker, Points partners, int partner) {
    askers
        .column(objective.measure())
        .sum(asker, partners.column(objective.measure()), partner, merit);
    return taker.offer(askers.positions()[asker], partners.positions()[partner], merit);
  }
}
