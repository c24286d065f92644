package dev.bough.join;

import dev.bough.region.Measure;
import dev.bough.region.Range;
import dev.bough.region.Region;
import dev.bough.region.Trapezoid;
import java.util.Arrays;

/**
 * Counts, for each probe, the partners with which it lands in a region, in O(m log m) for m points.
 *
 * <p>A box is one slide of a window over sums, with the lengths inside it counted by rank. Any
 * other region is cut into trapezoids, and each of those is the pairs on or above its lower side
 * less the pairs above its upper side: two slides, over heights in place of sums.
 */
final class CountJoin {
  private final Window window;
  private final Ranks ranks;
  private final FenwickTree present = new FenwickTree();

  private int[] counts = new int[0];

  CountJoin(Window window, Ranks ranks) {
    this.window = window;
    this.ranks = ranks;
  }

  /** Returns the count of each probe, in an array that the next call reuses. */
  int[] count(Points partners, Points probes, Region region) {
    if (counts.length < probes.size()) {
      counts = new int[probes.size()];
    }
    Arrays.fill(counts, 0, probes.size(), 0);
    if (region.isPlainlyEmpty()) {
      return counts;
    }
    if (region.isBox()) {
      window.open(partners, probes, Measure.SUM, region.sum());
      if (region.boundsLength()) {
        rankLengths(partners, probes, region.length());
        slide(1);
      } else {
        while (window.advance()) {
          counts[window.probe()] = window.end() - window.start();
        }
      }
      return counts;
    }
    for (Trapezoid slice : Trapezoid.slice(region)) {
      rankLengths(partners, probes, slice.length());
      window.open(partners, probes, slice.lower(), region);
      slide(1);
      window.open(partners, probes, region.outside(slice.upper()), region);
      slide(-1);
    }
    return counts;
  }

  private void rankLengths(Points partners, Points probes, Range range) {
    ranks.assign(partners.lengths(), partners.size(), probes.lengths(), probes.size(), range);
  }

  private void slide(int sign) {
    present.reset(ranks.count());
    int start = 0;
    int end = 0;
    while (window.advance()) {
      for (int leaving = Math.min(end, window.start()); start < leaving; start++) {
        present.add(ranks.of(window.partner(start)), -1);
      }
      start = window.start();
      for (end = Math.max(end, start); end < window.end(); end++) {
        present.add(ranks.of(window.partner(end)), 1);
      }
      int probe = window.probe();
      counts[probe] += sign * (present.below(ranks.end(probe)) - present.below(ranks.start(probe)));
    }
  }
}
