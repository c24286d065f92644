package dev.bough.join;

import dev.bough.number.Column;
import dev.bough.region.HalfPlane;
import dev.bough.region.Measure;
import dev.bough.region.Range;
import dev.bough.region.Region;
import dev.bough.region.Trapezoid;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Counts, for each asker, the partners with which it lands in a region, in O(m log m) for m points.
 *
 * <p>A box is one slide of a window over sums, with the lengths inside it counted by rank. Any
 * other region is cut into trapezoids, and each of those is the pairs on or above its lower side
 * less the pairs above its upper side: two slides, over heights in place of sums.
 */
final class CountJoin {
  private final Window window;
  private final Ranks ranks;
  private final Fenwick present = new Fenwick();
  private final Column partnerHeights = new Column(1, 0);
  private final Column askerHeights = new Column(1, 0);
  private int[] counts = new int[0];

  CountJoin(Window window, Ranks ranks) {
    this.window = window;
    this.ranks = ranks;
  }

  /** Returns the count of each asker, in an array that the next call reuses. */
  int[] count(Points partners, Points askers, Region region) {
    if (counts.length < askers.size()) {
      counts = new int[askers.size()];
    }
    Arrays.fill(counts, 0, askers.size(), 0);
    if (region.isPlainlyEmpty()) {
      return counts;
    }
    if (region.isBox()) {
      window.open(partners, askers, Measure.SUM, region.sum());
      if (region.boundsLength()) {
        rankLengths(partners, askers, region.length());
        slide(1);
      } else {
        while (window.advance()) {
          counts[window.asker()] = window.end() - window.start();
        }
      }
      return counts;
    }
    for (Trapezoid slice : Trapezoid.slice(region)) {
      rankLengths(partners, askers, slice.length());
      openOn(slice.lower(), partners, askers, region);
      slide(1);
      openOn(region.outside(slice.upper()), partners, askers, region);
      slide(-1);
    }
    return counts;
  }

  private void rankLengths(Points partners, Points askers, Range range) {
    ranks.assign(partners.lengths(), partners.size(), askers.lengths(), askers.size(), range);
  }

  /** Opens the window on the pairs in a half-plane. */
  private void openOn(HalfPlane side, Points partners, Points askers, Region region) {
    BigInteger highest = side.highest(region).max(side.least().abs());
    int width = Column.widthFor(highest.bitLength());
    int shift = Column.shiftToFill(highest.bitLength());
    partners.project(side, width, shift, partnerHeights);
    askers.project(side, width, shift, askerHeights);
    window.open(
        partnerHeights,
        partners.size(),
        askerHeights,
        askers.size(),
        side.least().shiftLeft(shift),
        highest.shiftLeft(shift));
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
      int asker = window.asker();
      counts[asker] += sign * (present.below(ranks.end(asker)) - present.below(ranks.start(asker)));
    }
  }
}
