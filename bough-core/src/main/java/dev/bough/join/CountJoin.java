package dev.bough.join;

import dev.bough.number.Column;
import dev.bough.region.HalfPlane;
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
      rankLengths(partners, askers, region.length());
      window.open(
          partners.sums(),
          partners.size(),
          askers.sums(),
          askers.size(),
          region.sum().min(),
          region.sum().max());
      slide(1);
      return counts;
    }
    for (Trapezoid slice : Trapezoid.slice(region)) {
      rankLengths(partners, askers, slice.length());
      HalfPlane lower = slice.lower();
      HalfPlane upper = slice.upper();
      openAbove(partners, askers, region, lower.perLength(), lower.perSum(), lower.least());
      slide(1);
      openAbove(
          partners,
          askers,
          region,
          upper.perLength().negate(),
          upper.perSum().negate(),
          BigInteger.ONE.subtract(upper.least()));
      slide(-1);
    }
    return counts;
  }

  private void rankLengths(Points partners, Points askers, Range range) {
    ranks.assign(partners.lengths(), partners.size(), askers.lengths(), askers.size(), range);
  }

  /** Opens the window on the pairs with {@code perLength * length + perSum * sum >= least}. */
  private void openAbove(
      Points partners,
      Points askers,
      Region region,
      BigInteger perLength,
      BigInteger perSum,
      BigInteger least) {
    BigInteger highest =
        perLength
            .abs()
            .multiply(region.length().scale().limit())
            .add(perSum.abs().multiply(region.sum().scale().limit()))
            .max(least.abs());
    int width = Column.widthFor(highest.bitLength());
    int shift = Column.shiftToFill(highest.bitLength());
    project(partners, partnerHeights, width, perLength.shiftLeft(shift), perSum.shiftLeft(shift));
    project(askers, askerHeights, width, perLength.shiftLeft(shift), perSum.shiftLeft(shift));
    window.open(
        partnerHeights,
        partners.size(),
        askerHeights,
        askers.size(),
        least.shiftLeft(shift),
        highest.shiftLeft(shift));
  }

  private static void project(
      Points points, Column heights, int width, BigInteger perLength, BigInteger perSum) {
    heights.reshape(width, points.size());
    heights.clear(points.size());
    heights.addMultiple(points.lengths(), perLength, points.size());
    heights.addMultiple(points.sums(), perSum, points.size());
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
