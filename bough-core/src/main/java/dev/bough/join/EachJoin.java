package dev.bough.join;

import dev.bough.number.WideIntArray;
import dev.bough.region.Measure;
import dev.bough.region.Objective;
import dev.bough.region.Range;
import dev.bough.region.Region;
import dev.bough.work.Tuning;
import java.util.Arrays;

/**
 * Finds each probe's few best partners under bounds on length and sum, as {@link BoxJoin} finds the
 * one best pair. The partners that a probe is offered depend on the two sides alone.
 */
public final class EachJoin {
  /** Takes a probe's pairs, best first. */
  public interface PairConsumer {
    /**
     * Takes two positions and their score, which is greater for better. Returns false if the probe
     * has no use for a worse pair.
     */
    boolean offer(int probe, int partner, long[] score);
  }

  private final Region region;
  private final Objective objective;
  private final int wanted;
  private final PairConsumer consumer;
  private final Range scores;
  private final long[] score;
  private final Window window;
  private final Ranks ranks;
  private final RadixSorter sorter;
  private final BitTree present = new BitTree();

  /** For each rank, the place in the window's order that brought it in last. */
  private int[] latest = new int[0];

  /** For each place, the one before it of the same rank, or -1. */
  private int[] earlier = new int[0];

  public EachJoin(
      Region region, Objective objective, int wanted, PairConsumer consumer, Tuning tuning) {
    this.region = region;
    this.objective = objective;
    this.wanted = wanted;
    this.consumer = consumer;
    Range goal = region.range(objective.measure());
    scores = objective.greatest() ? goal : goal.negated();
    score = new long[goal.scale().width()];
    window = new Window(tuning);
    ranks = new Ranks(tuning);
    sorter = new RadixSorter(tuning);
  }

  public void run(Points probes, Points partners) {
    boolean byLength = objective.measure() == Measure.LENGTH;
    BoxJoin.mirrorIfLeast(probes, partners, objective);
    if (!region.boundsSum() && !region.boundsLength()) {
      offerSameToAll(probes, partners);
    } else if (byLength ? region.boundsSum() : region.boundsLength()) {
      ranks.assign(
          partners.column(objective.measure()),
          partners.size(),
          probes.column(objective.measure()),
          probes.size(),
          scores);
      Measure other = byLength ? Measure.SUM : Measure.LENGTH;
      window.open(partners, probes, other, region.range(other));
      slide(probes, partners);
    } else {
      window.open(partners, probes, objective.measure(), scores);
      while (window.advance()) {
        int last = Math.max(window.start(), window.end() - wanted);
        for (int place = window.end() - 1;
            place >= last && offer(probes, window.probe(), partners, window.partner(place));
            place--) {}
      }
    }
    BoxJoin.mirrorIfLeast(probes, partners, objective);
  }

  /** With no bounds, all probes have the same best partners, and need no sorting. */
  private void offerSameToAll(Points probes, Points partners) {
    WideIntArray goals = partners.column(objective.measure());
    int[] best = new int[Math.min(wanted, partners.size())];
    if (best.length == 1) {
      best[0] = goals.extreme(partners.size(), 1);
    } else {
      sorter.sort(goals, partners.size());
      Arrays.setAll(best, rank -> sorter.rows()[partners.size() - 1 - rank]);
    }
    for (int probe = 0; probe < probes.size(); probe++) {
      for (int rank = 0;
          rank < best.length && offer(probes, probe, partners, best[rank]);
          rank++) {}
    }
  }

  private void slide(Points probes, Points partners) {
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
      offerBest(probes, partners);
    }
  }

  private void offerBest(Points probes, Points partners) {
    int probe = window.probe();
    int offered = 0;
    for (int rank = present.below(ranks.end(probe));
        rank >= ranks.start(probe);
        rank = present.below(rank)) {
      for (int place = latest[rank]; place >= window.start(); place = earlier[place]) {
        if (!offer(probes, probe, partners, window.partner(place)) || ++offered == wanted) {
          return;
        }
      }
    }
  }

  private boolean offer(Points probes, int probe, Points partners, int partner) {
    probes
        .column(objective.measure())
        .sum(probe, partners.column(objective.measure()), partner, score);
    return consumer.offer(probes.positions()[probe], partners.positions()[partner], score);
  }
}
