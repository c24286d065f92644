package dev.bough.many;

import dev.bough.fast.Aggregator;
import dev.bough.fast.Decomposition;
import dev.bough.join.PairScan;
import dev.bough.join.Points;
import dev.bough.join.SumCounter;
import dev.bough.region.Measure;
import dev.bough.region.Range;
import dev.bough.region.Region;
import java.math.BigInteger;
import java.util.Arrays;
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
  private final SumCounter counter;
  private final PairScan scan;
  private final SplittableRandom random = new SplittableRandom();
  private final long[] counts;
  private final Samples samples;

  private BinCounter(Decomposition paths, Bins bins, Samples samples) {
    region = paths.region();
    this.bins = bins;
    this.samples = samples;
    counter = new SumCounter(region, paths.tuning());
    scan = new PairScan(region, paths.tuning());
    counts = new long[bins.size()];
  }

  /** Counts the paths in the bins that start at some rising sums, and in the bin before those. */
  public static long[] countBetween(Decomposition paths, List<BigInteger> cuts) {
    Range sums = paths.region().sum();
    return count(paths, new Bins(sums, cuts), new Samples(sums.scale().width(), 0, 0));
  }

  /** Returns the count of each bin, and adds to the samples. */
  static long[] count(Decomposition paths, Bins bins, Samples samples) {
    long[] counts = new long[bins.size()];
    for (BinCounter share :
        paths.aggregate(Decomposition.Order.ONCE, () -> new BinCounter(paths, bins, samples))) {
      Arrays.setAll(counts, bin -> counts[bin] + share.counts[bin]);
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
    int firstBin = bins.of(extreme(starts, ends, -1));
    int lastBin = bins.of(extreme(starts, ends, 1));
    long steps = (lastBin - firstBin + 1L) * (starts.size() + ends.size());
    if ((long) starts.size() * ends.size() <= steps / PAIR_COST) {
      for (scan.open(starts, ends, region, 1); scan.advance(); ) {
        place(scan.sum());
      }
      return;
    }
    counter.open(starts, ends);
    long before = 0;
    for (int bin = firstBin; bin <= lastBin; bin++) {
      long through = counter.countUpTo(bins.greatest(bin));
      counts[bin] += through - before;
      if (through > before && bins.rate(bin) > 0) {
        sample(starts, ends, bin);
      }
      before = through;
    }
  }

  private static long[] extreme(Points starts, Points ends, int sign) {
    return starts
        .sums()
        .sum(
            starts.sums().extreme(starts.size(), sign),
            ends.sums(),
            ends.sums().extreme(ends.size(), sign));
  }

  private void sample(Points starts, Points ends, int bin) {
    Range sums = region.sum().from(bins.least(bin)).upTo(bins.greatest(bin));
    scan.open(starts, ends, region.withSum(sums), bins.rate(bin));
    while (scan.advance() && samples.add(bin, scan.sum())) {}
  }
}
