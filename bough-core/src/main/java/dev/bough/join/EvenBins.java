package dev.bough.join;

import dev.bough.number.WideIntArray;
import dev.bough.work.Tuning;
import java.util.Arrays;

/**
 * Counts a join's pairs in many bins of one width, without a pass for each bin. A value is a
 * quotient and a remainder by that width, and a pair's bin is the sum of its quotients, plus one if
 * its remainders carry. So the partners are tallied by quotient, and each probe adds that tally to
 * the counts, shifted by its own. Probes come by rising remainder, so each partner starts to carry
 * just once. One instance serves one thread.
 */
public final class EvenBins {
  private final long[] width;
  private final double coarseWidth;
  private final Divided probes;
  private final Divided partners;
  private int[] tally = new int[0];

  /** Takes the width of a bin as limbs, and about what it is in units of the first limb. */
  public EvenBins(long[] width, double coarseWidth, Tuning tuning) {
    this.width = width;
    this.coarseWidth = coarseWidth;
    probes = new Divided(tuning);
    partners = new Divided(tuning);
  }

  /**
   * Adds to the counts of some bins. The join's sums must span few enough bins for an array.
   *
   * @param edge the least sum of the first of those, which lies among the join's
   */
  public void count(SortedJoin join, long[] edge, long[] counts, int firstBin, int binLimit) {
    long[] offset = join.probes.constant(join.probes.extreme(join.probeCount, -1));
    long[] partnerOffset = new long[edge.length];
    Arrays.setAll(partnerOffset, limb -> offset[limb] - edge[limb]);
    WideIntArray.negate(offset);
    probes.divide(join.probes, join.probeCount, offset);
    partners.divide(join.partners, join.partnerCount, partnerOffset);

    int span = partners.greatest - partners.least + 2;
    tally = tally.length < span ? new int[span] : tally;
    Arrays.fill(tally, 0, span, 0);
    for (int partner = 0; partner < join.partnerCount; partner++) {
      tally[partners.quotients[partner] - partners.least]++;
    }
    int[] risingPartners = partners.order.rows();
    for (int place = 0, carrying = join.partnerCount; place < join.probeCount; place++) {
      int probe = probes.order.rows()[place];
      for (;
          carrying > 0
              && partners.remainders.compareSum(
                      risingPartners[carrying - 1], probes.remainders, probe, width)
                  >= 0;
          carrying--) {
        int slot = partners.quotients[risingPartners[carrying - 1]] - partners.least;
        tally[slot]--;
        tally[slot + 1]++;
      }
      int shift = firstBin + probes.quotients[probe] + partners.least;
      addShifted(tally, shift, counts, Math.max(firstBin, shift), Math.min(binLimit, shift + span));
    }
  }

  private static void addShifted(int[] tally, int shift, long[] counts, int from, int to) {
    for (int bin = from; bin < to; bin++) {
      counts[bin] += tally[bin - shift];
    }
  }

  /** The values of one side, each plus an offset, divided by the width. */
  private final class Divided {
    final WideIntArray remainders = new WideIntArray(width.length, 0);
    final RadixSorter order;
    int[] quotients = new int[0];
    int least;
    int greatest;

    Divided(Tuning tuning) {
      order = new RadixSorter(tuning);
    }

    void divide(WideIntArray values, int size, long[] offset) {
      remainders.reshape(width.length, size);
      quotients = quotients.length < size ? new int[size] : quotients;
      least = Integer.MAX_VALUE;
      greatest = Integer.MIN_VALUE;
      long[] coarse = remainders.limb(0);
      for (int row = 0; row < size; row++) {
        remainders.copy(row, values, row);
        remainders.add(row, offset);
        // Floating point only makes a first guess.
        int quotient = (int) (coarse[row] / coarseWidth);
        remainders.addProduct(row, -quotient, width);
        for (; coarse[row] < 0; quotient--) {
          remainders.addProduct(row, 1, width);
        }
        for (; remainders.compare(row, width) >= 0; quotient++) {
          remainders.addProduct(row, -1, width);
        }
        quotients[row] = quotient;
        least = Math.min(least, quotient);
        greatest = Math.max(greatest, quotient);
      }
      order.sort(remainders, size);
    }
  }
}
