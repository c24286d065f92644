package dev.bough.many;

import dev.bough.fast.Aggregator;
import dev.bough.fast.Decomposition;
import dev.bough.fast.PathSource;
import dev.bough.fast.UnboundedPaths;
import dev.bough.join.Join;
import dev.bough.join.Points;
import dev.bough.number.WideIntArray;
import dev.bough.region.Measure;
import dev.bough.region.Region;
import java.math.BigInteger;

/**
 * Counts the paths and adds up their sums. In a join, each point's own sum counts once for each of
 * its partners.
 */
public final class GrandTotal implements Aggregator {
  /** Enough for a limb times the number of paths. */
  private static final int WIDTH = 3;

  /** How many paths there are, and their total in units. */
  public record CountAndTotal(long count, BigInteger total) {}

  private final Region region;
  private final Join join;

  /** A row for each limb of the sums. */
  private final WideIntArray totals;

  private final int limbs;
  private final long[] times = new long[WIDTH];
  private long count;

  private GrandTotal(PathSource paths) {
    region = paths.region();
    join = new Join(paths.tuning());
    limbs = region.sum().scale().width();
    totals = new WideIntArray(WIDTH, limbs);
  }

  public static CountAndTotal of(PathSource paths) {
    long count = 0;
    BigInteger total = BigInteger.ZERO;
    if (UnboundedPaths.suit(paths.whole())) {
      for (int piece = 0; piece < paths.pieceCount(); piece++) {
        UnboundedPaths all = new UnboundedPaths(paths.piece(piece));
        count += all.count();
        total = total.add(all.total());
      }
      return new CountAndTotal(count, total);
    }
    for (GrandTotal share :
        paths.aggregate(Decomposition.Order.ONCE, () -> new GrandTotal(paths))) {
      count += share.count;
      for (int limb = 0; limb < share.limbs; limb++) {
        total =
            total.add(
                share
                    .totals
                    .get(limb)
                    .shiftLeft((share.limbs - 1 - limb) * WideIntArray.LIMB_BITS));
      }
    }
    return new CountAndTotal(count, total);
  }

  @Override
  public void path(int first, int last, PathTotals values) {
    long[] sum = values.exact(Measure.SUM);
    count++;
    times[WIDTH - 1] = 1;
    for (int limb = 0; limb < limbs; limb++) {
      totals.addProduct(limb, sum[limb], times);
    }
  }

  @Override
  public void join(Points starts, Points ends) {
    count += addSide(starts, ends);
    addSide(ends, starts);
  }

  /** Returns the number of pairs. */
  private long addSide(Points side, Points other) {
    int[] partners = join.countEach(side, other, region);
    long pairs = 0;
    for (int point = 0; point < side.size(); point++) {
      pairs += partners[point];
      times[WIDTH - 1] = partners[point];
      for (int limb = 0; limb < limbs; limb++) {
        totals.addProduct(limb, side.sums().limb(limb)[point], times);
      }
    }
    return pairs;
  }
}
