package dev.bough.many;

import dev.bough.number.WideIntArray;
import dev.bough.region.Range;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * Ranges of sums that follow one another and cover a region's, each with the chance by which a
 * count samples it.
 */
final class Bins {
  /** The least sum of each bin, and then the least beyond the last. */
  private final List<BigInteger> edges = new ArrayList<>();

  private final long[][] edgeLimbs;
  private final double[] rates;

  /**
   * Makes bins, none of them sampled, from the least sum of each but the first. Those rise, and lie
   * in the range.
   */
  Bins(Range whole, Collection<BigInteger> cuts) {
    edges.add(whole.min());
    edges.addAll(cuts);
    edges.add(whole.max().add(BigInteger.ONE));
    edgeLimbs = new long[edges.size()][];
    for (int edge = 0; edge < edgeLimbs.length; edge++) {
      edgeLimbs[edge] = WideIntArray.split(edges.get(edge), whole.scale().width());
    }
    rates = new double[cuts.size() + 1];
  }

  int size() {
    return rates.length;
  }

  /** Returns the least sum of a bin or, for the number of bins, the least beyond them. */
  BigInteger edge(int bin) {
    return edges.get(bin);
  }

  long[] edgeLimbs(int bin) {
    return edgeLimbs[bin];
  }

  /** Returns the bin of a sum that is given as limbs, or the nearest if it is in none. */
  int of(long[] sum) {
    int low = 0;
    for (int high = rates.length - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      long[] edge = edgeLimbs[middle];
      if (edge[0] == sum[0] ? Arrays.compare(edge, sum) <= 0 : edge[0] < sum[0]) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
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
