package dev.bough.many;

import dev.bough.fast.Aggregator;
import dev.bough.fast.Decomposition;
import dev.bough.fast.PathSource;
import dev.bough.join.Join;
import dev.bough.join.PairScan;
import dev.bough.join.Points;
import dev.bough.join.RadixSorter;
import dev.bough.join.SortedJoin;
import dev.bough.region.Measure;
import dev.bough.region.Range;
import dev.bough.region.Region;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Counts the paths in each bin of sums exactly, and keeps a random sample of the sums of some bins.
 */
public final class BinCounter implements Aggregator {
  /** Placing one pair in its bin costs about as much as this many steps of a count. */
  private static final int PAIR_COST = 4;

  private final Region region;
  private final Bins bins;
  private final Join join;
  private final PairScan scan;
  private final RadixSorter sorter;
  private final SplittableRandom random = new SplittableRandom();
  private final long[] counts;
  private final Samples samples;

  BinCounter(PathSource paths, Bins bins, Samples samples) {
    region = paths.region();
    this.bins = bins;
    this.samples = samples;
    join = new Join(paths.tuning());
    scan = new PairScan(region, paths.tuning());
    sorter = new RadixSorter(paths.tuning());
    counts = new long[bins.size()];
  }

  /** Counts the paths in the bins that start at some rising sums, and in the bin before those. */
  public static long[] countBetween(PathSource paths, List<BigInteger> cuts) {
    Range sums = paths.region().sum();
    return count(paths, new Bins(sums, cuts), new Samples(sums.scale().width(), 0, 0));
  }

  /** Returns the count of each bin, and adds to the samples. */
  static long[] count(PathSource paths, Bins bins, Samples samples) {
    return total(
        paths.aggregate(Decomposition.Order.ONCE, () -> new BinCounter(paths, bins, samples)),
        bins);
  }

  static long[] total(Collection<BinCounter> shares, Bins bins) {
    long[] counts = new long[bins.size()];
    for (BinCounter share : shares) {
      for (int bin = 0; bin < counts.length; bin++) {
        counts[bin] += share.counts[bin];
      }
    }
    return counts;
  }

  @Override
  public void path(int first, int last, PathTotals values) {
    place(values.exact(Measure.SUM));
  }

  private void place(long[] sum) {
    int bin = bins.of(sum);
    counts[bin]++;
    if (bins.rate(bin) > 0 && random.nextDouble() < bins.rate(bin)) {
      samples.add(bin, sum);
    }
  }

  @Override
  public void join(Points starts, Points ends) {
    SortedJoin sums = new SortedJoin(starts.sums(), starts.size(), ends.sums(), ends.size());
    if (region.boundsOnlySum()) {
      add(sums);
    } else {
      addBounded(starts, ends, bins.of(sums.least()), bins.of(sums.greatest()));
    }
  }

  /** Takes a join that only the bounds on its sums can narrow. */
  void add(SortedJoin sums) {
    int firstBin = bins.of(sums.least());
    int lastBin = bins.of(sums.greatest());
    if (sums.pairs() <= (lastBin - firstBin) * sums.countCost() / PAIR_COST) {
      sums.scan(
          bins.edgeLimbs(firstBin), bins.edgeLimbs(lastBin + 1), () -> 0, sorter, this::place);
      return;
    }
    long before = sums.countBelow(bins.edgeLimbs(firstBin), sorter);
    for (int bin = firstBin; bin <= lastBin; bin++) {
      long through = sums.countBelow(bins.edgeLimbs(bin + 1), sorter);
      counts[bin] += through - before;
      if (through > before && bins.rate(bin) > 0) {
        sample(sums, bin);
      }
      before = through;
    }
  }

  /** The gaps between the sums that are kept are geometric. */
  private void sample(SortedJoin sums, int bin) {
    double rate = bins.rate(bin);
    double logOfMiss = Math.log1p(-rate);
    sums.scan(
        bins.edgeLimbs(bin),
        bins.edgeLimbs(bin + 1),
        () ->
            rate >= 1 ? 0 : (long) Math.min(0x1p61, Math.log(1 - random.nextDouble()) / logOfMiss),
        sorter,
        sum -> samples.add(bin, sum));
  }

  private void addBounded(Points starts, Points ends, int firstBin, int lastBin) {
    long steps = (lastBin - firstBin + 1L) * (starts.size() + ends.size());
    if ((long) starts.size() * ends.size() <= steps / PAIR_COST) {
      for (scan.open(starts, ends, region, 1); scan.advance(); ) {
        place(scan.sum());
      }
      return;
    }
    for (int bin = firstBin; bin <= lastBin; bin++) {
      Region slice =
          region.withSum(
              region.sum().from(bins.edge(bin)).upTo(bins.edge(bin + 1).subtract(BigInteger.ONE)));
      long count = join.count(starts, ends, slice);
      counts[bin] += count;
      if (count > 0 && bins.rate(bin) > 0) {
        scan.open(starts, ends, slice, bins.rate(bin));
        while (scan.advance() && samples.add(bin, scan.sum())) {}
      }
    }
  }
}
