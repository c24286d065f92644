package dev.bough.many;

import dev.bough.number.WideIntArray;
import dev.bough.region.Range;
import java.math.BigInteger;
import java.util.List;

/**
 * Ranges of sums that follow one another and cover a region's, each with the chance by which a
 * counting pass samples it.
 */
final class Bins {
  private final Range whole;
  private final List<BigInteger> cuts;
  private final WideIntArray limbs;
  private final double[] rates;

  /**
   * Makes bins, none of them sampled, from the least sum of each but the first. Those rise, and lie
   * in the range.
   */
  Bins(Range whole, List<BigInteger> cuts) {
    this.whole = whole;
    this.cuts = cuts;
    limbs = new WideIntArray(whole.scale().width(), cuts.size());
    for (int cut = 0; cut < cuts.size(); cut++) {
      limbs.set(cut, WideIntArray.split(cuts.get(cut), limbs.width()));
    }
    rates = new double[cuts.size() + 1];
  }

  int size() {
    return rates.length;
  }

  BigInteger least(int bin) {
    return bin == 0 ? whole.min() : cuts.get(bin - 1);
  }

  BigInteger greatest(int bin) {
    return bin == cuts.size() ? whole.max() : cuts.get(bin).subtract(BigInteger.ONE);
  }

  /** Returns the bin of a sum that is given as limbs. */
  int of(long[] sum) {
    int low = 0;
    for (int high = cuts.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (limbs.compare(middle, sum) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  double rate(int bin) {
    return rates[bin];
  }

  /** Samples the bins from one sum to another by at least a chance. */
  void sample(BigInteger from, BigInteger to, double rate) {
    for (int bin = of(WideIntArray.split(from, limbs.width()));
        bin < size() && least(bin).compareTo(to) <= 0;
        bin++) {
      rates[bin] = Math.max(rates[bin], rate);
    }
  }
}
