package dev.bough.join;

import dev.bough.number.WideIntArray;
import dev.bough.region.Measure;
import dev.bough.region.Region;
import dev.bough.work.Tuning;

/**
 * Counts each probe's partners under bounds on length and sum, and adds up their sums. It slides as
 * {@link CountJoin} does, with a second Fenwick tree for the sums.
 */
public final class TotalJoin {
  private final Region region;
  private final Window window;
  private final Ranks ranks;
  private final FenwickTree present = new FenwickTree();
  private final WideIntArray presentSums = new WideIntArray(1, 0);
  private final WideIntArray totals = new WideIntArray(1, 0);
  private int[] counts = new int[0];
  private int rankCount;

  public TotalJoin(Region region, Tuning tuning) {
    this.region = region;
    window = new Window(tuning);
    ranks = new Ranks(tuning);
  }

  /** Joins two exact sides. The results hold until the next call. */
  public void run(Points probes, Points partners) {
    open(probes, partners);
    boolean ranked = region.boundsLength();
    int start = 0;
    int end = 0;
    while (window.advance()) {
      for (int leaving = Math.min(end, window.start()); start < leaving; start++) {
        add(partners, window.partner(start), -1);
      }
      start = window.start();
      for (end = Math.max(end, start); end < window.end(); end++) {
        add(partners, window.partner(end), 1);
      }
      int probe = window.probe();
      counts[probe] =
          addBelow(probe, ranked ? ranks.end(probe) : 1, 1)
              - addBelow(probe, ranked ? ranks.start(probe) : 0, -1);
      totals.addTimes(probe, counts[probe], probes.sums(), probe);
    }
  }

  private void open(Points probes, Points partners) {
    rankCount = 1;
    if (region.boundsLength()) {
      ranks.assign(
          partners.lengths(), partners.size(), probes.lengths(), probes.size(), region.length());
      rankCount = ranks.count();
    }
    int width = probes.sums().width() + 1;
    present.reset(rankCount);
    presentSums.reshape(width, rankCount + 1);
    presentSums.clear(rankCount + 1);
    totals.reshape(width, probes.size());
    totals.clear(probes.size());
    counts = counts.length < probes.size() ? new int[probes.size()] : counts;
    window.open(partners, probes, Measure.SUM, region.sum());
  }

  private void add(Points partners, int partner, int sign) {
    int rank = region.boundsLength() ? ranks.of(partner) : 0;
    present.add(rank, sign);
    for (int entry = rank + 1; entry <= rankCount; entry += Integer.lowestOneBit(entry)) {
      presentSums.addTimes(entry, sign, partners.sums(), partner);
    }
  }

  /** Adds the sums of the partners below a rank to a probe's total, and returns their number. */
  private int addBelow(int probe, int rank, int sign) {
    for (int entry = rank; entry > 0; entry -= Integer.lowestOneBit(entry)) {
      totals.addTimes(probe, sign, presentSums, entry);
    }
    return present.below(rank);
  }

  public int count(int probe) {
    return counts[probe];
  }

  /**
   * Returns, for each probe, the sums of its pairs added up. They have one more limb than a sum.
   */
  public WideIntArray totals() {
    return totals;
  }
}
