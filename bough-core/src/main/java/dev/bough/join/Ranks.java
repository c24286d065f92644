package dev.bough.join;

import dev.bough.number.WideIntArray;
import dev.bough.region.Range;
import dev.bough.work.Tuning;

/**
 * Turns a range of exact values into small integers: each partner gets a rank, and each probe the
 * run of ranks whose sum with it lies in the range. Partners of different values differ in rank.
 */
final class Ranks {
  /** Values serve as their own ranks while they span at most this many a point. */
  private static final int DENSITY = 4;

  private final Window window;
  private int[] ranks = new int[0];
  private int[] starts = new int[0];
  private int[] ends = new int[0];
  private int count;

  Ranks(Tuning tuning) {
    window = new Window(tuning);
  }

  void assign(
      WideIntArray partners, int partnerCount, WideIntArray probes, int probeCount, Range range) {
    if (ranks.length < partnerCount) {
      ranks = new int[partnerCount];
    }
    if (starts.length < probeCount) {
      starts = new int[probeCount];
      ends = new int[probeCount];
    }
    if (partners.width() == 1
        && assignByValue(partners.limb(0), partnerCount, probes.limb(0), probeCount, range)) {
      return;
    }
    window.open(partners, partnerCount, probes, probeCount, range.min(), range.max());
    while (window.advance()) {
      starts[window.probe()] = window.start();
      ends[window.probe()] = window.end();
    }
    for (int place = 0; place < partnerCount; place++) {
      ranks[window.partner(place)] = place;
    }
    count = partnerCount;
  }

  /** Spares the sort for values that are dense, as edge counts are. */
  private boolean assignByValue(
      long[] partners, int partnerCount, long[] probes, int probeCount, Range range) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int partner = 0; partner < partnerCount; partner++) {
      least = Math.min(least, partners[partner]);
      most = Math.max(most, partners[partner]);
    }
    if (most - least >= Math.min(1 << 30, DENSITY * ((long) partnerCount + probeCount))) {
      return false;
    }
    count = (int) (most - least) + 1;
    for (int partner = 0; partner < partnerCount; partner++) {
      ranks[partner] = (int) (partners[partner] - least);
    }
    long low = range.low() - least;
    long pastHigh = range.high() - least + 1;
    for (int probe = 0; probe < probeCount; probe++) {
      starts[probe] = (int) Math.max(0, Math.min(count, low - probes[probe]));
      ends[probe] = (int) Math.max(0, Math.min(count, pastHigh - probes[probe]));
    }
    return true;
  }

  /** Returns a number above every rank. */
  int count() {
    return count;
  }

  int of(int partner) {
    return ranks[partner];
  }

  /** Returns the first rank that suits a probe. */
  int start(int probe) {
    return starts[probe];
  }

  /** Returns the first rank past those that suit a probe. */
  int end(int probe) {
    return ends[probe];
  }
}
