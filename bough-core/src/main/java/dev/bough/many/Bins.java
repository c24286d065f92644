package dev.bough.many;

import dev.bough.join.EvenBins;
import dev.bough.number.WideIntArray;
import dev.bough.region.Range;
import dev.bough.work.Tuning;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Ranges of sums that follow one another and cover a region's, each with the chance by which a
 * count samples it.
 */
final class Bins {
  /** A guess at a quotient looks at so many bits below the first limb. */
  private static final int GUESS_BITS = 32;

  /** The least sum of each bin, and then the least beyond the last. */
  private final long[][] edgeLimbs;

  private final double[] rates;

  /**
   * The width of all bins but the first and the last, in units of the first limb; or 0 if those
   * differ, or it is too small.
   */
  private final double coarseWidth;

  /**
   * Makes bins, none of them sampled, from the least sum of each but the first. Those rise, and lie
   * in the range.
   */
  Bins(Range whole, Collection<BigInteger> cuts) {
    this(whole, cuts.size(), 0);
    int edge = 1;
    for (BigInteger cut : cuts) {
      edgeLimbs[edge++] = WideIntArray.split(cut, whole.scale().width());
    }
  }

  private Bins(Range whole, int cuts, double coarseWidth) {
    this.coarseWidth = coarseWidth;
    edgeLimbs = new long[cuts + 2][];
    edgeLimbs[0] = WideIntArray.split(whole.min(), whole.scale().width());
    edgeLimbs[cuts + 1] =
        WideIntArray.split(whole.max().add(BigInteger.ONE), whole.scale().width());
    rates = new double[cuts + 1];
  }

  /** Makes bins from so many cuts that lie a width apart. */
  static Bins even(Range whole, BigInteger firstCut, BigInteger width, int cuts) {
    int fineBits = whole.scale().fineBits();
    double coarse =
        Math.scalb(
            width.shiftRight(Math.max(0, fineBits - GUESS_BITS)).doubleValue(),
            -Math.min(fineBits, GUESS_BITS));
    Bins bins = new Bins(whole, cuts, cuts < 2 || coarse < 1 ? 0 : coarse);
    long[] step = WideIntArray.split(width, whole.scale().width());
    WideIntArray cut = new WideIntArray(step.length, 1);
    cut.set(0, WideIntArray.split(firstCut, step.length));
    for (int edge = 1; edge <= cuts; edge++) {
      bins.edgeLimbs[edge] = cut.constant(0);
      cut.add(0, step);
    }
    return bins;
  }

  /**
   * Returns what counts these bins all at once, or null if they are not of one width. They must not
   * be sampled.
   */
  @Nullable EvenBins tally(Tuning tuning) {
    return coarseWidth == 0
        ? null
        : new EvenBins(
            WideIntArray.split(edge(2).subtract(edge(1)), edgeLimbs[0].length),
            coarseWidth,
            tuning);
  }

  /** Returns about how many bins of the even width lie between two sums. */
  double binsBetween(long[] least, long[] greatest) {
    return (greatest[0] - least[0]) / coarseWidth;
  }

  int size() {
    return rates.length;
  }

  /** Returns the least sum of a bin or, for the number of bins, the least beyond them. */
  BigInteger edge(int bin) {
    return WideIntArray.join(edgeLimbs[bin]);
  }

  long[] edgeLimbs(int bin) {
    return edgeLimbs[bin];
  }

  /** Returns the bin of a sum that is given as limbs, or the nearest if it is in none. */
  int of(long[] sum) {
    int low = 0;
    int high = rates.length - 1;
    if (coarseWidth > 0) {
      // Dividing gives a guess, which is seldom off.
      int guess = (int) Math.max(0, Math.min(high, 1 + binsBetween(edgeLimbs[1], sum)));
      low = reaches(sum, guess) ? guess : low;
      high = guess < high && !reaches(sum, guess + 1) ? guess : high;
    }
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (reaches(sum, middle)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private boolean reaches(long[] sum, int bin) {
    long[] edge = edgeLimbs[bin];
    return edge[0] == sum[0] ? Arrays.compare(edge, sum) <= 0 : edge[0] < sum[0];
  }

  double rate(int bin) {
    return rates[bin];
  }

  /** Samples the bins from one sum up to another by a chance. */
  void sample(BigInteger from, BigInteger limit, double rate) {
    for (int bin = of(WideIntArray.split(from, edgeLimbs[0].length));
        bin < size() && edge(bin).compareTo(limit) < 0;
        bin++) {
      rates[bin] = rate;
    }
  }
}
