package dev.bough.many;

import dev.bough.fast.Aggregator;
import dev.bough.fast.Decomposition;
import dev.bough.fast.PathSource;
import dev.bough.join.BicliqueCover;
import dev.bough.join.EvenBins;
import dev.bough.join.Points;
import dev.bough.join.RadixSorter;
import dev.bough.join.SortedJoin;
import dev.bough.region.Measure;
import dev.bough.region.Range;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Counts the paths in each bin of sums exactly, and keeps a random sample of the sums of some bins.
 */
public final class BinCounter implements Aggregator, BicliqueCover.BlockConsumer {
  /** Placing one pair in its bin costs about as much as this many steps of a count. */
  private static final int PAIR_COST = 4;

  /** A tally adds to so many bins in the time of one step of a count. */
  private static final int BINS_PER_STEP = 4;

  /** Dividing and sorting a point for a tally costs about so many steps. */
  private static final int DIVISION_COST = 24;

  /**
   * Bounds on the sum can leave a join much wider than its bins. Beyond this factor, a tally would
   * be mostly waste.
   */
  private static final int WIDEST_TALLY = 4;

  private final int talliedBins;
  private final Bins bins;
  private final BicliqueCover cover;
  private final @Nullable EvenBins even;
  private final RadixSorter sorter;
  private final SplittableRandom random = new SplittableRandom();
  private final long[] counts;
  private final Samples samples;

  BinCounter(PathSource paths, Bins bins, Samples samples) {
    talliedBins = paths.tuning().talliedBins();
    this.bins = bins;
    this.samples = samples;
    cover = new BicliqueCover(paths.region(), paths.tuning(), this);
    even = bins.tally(paths.tuning());
    sorter = new RadixSorter(paths.tuning());
    counts = new long[bins.size()];
  }

  /** Counts the paths in the bins that start at some rising sums, and in the bin before those. */
  public static long[] countBetween(PathSource paths, List<BigInteger> cuts) {
    Range sums = paths.region().sum();
    return count(paths, new Bins(sums, cuts), new Samples(sums.scale().width(), 0, 0));
  }

  /** Does the same for so many sums that lie a width apart, in less time. */
  public static long[] countBetween(
      PathSource paths, BigInteger firstCut, BigInteger width, int cuts) {
    Range sums = paths.region().sum();
    return count(
        paths, Bins.even(sums, firstCut, width, cuts), new Samples(sums.scale().width(), 0, 0));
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
    pair(values.exact(Measure.SUM));
  }

  @Override
  public void pair(long[] sum) {
    int bin = bins.of(sum);
    counts[bin]++;
    if (bins.rate(bin) > 0 && random.nextDouble() < bins.rate(bin)) {
      samples.add(bin, sum);
    }
  }

  @Override
  public void join(Points starts, Points ends) {
    cover.cover(starts, ends);
  }

  @Override
  public void block(SortedJoin sums) {
    int firstBin = bins.of(sums.least());
    int lastBin = bins.of(sums.greatest());
    long crossed = (long) lastBin - firstBin;
    EvenBins tally =
        crossed >= talliedBins
                && bins.binsBetween(sums.least(), sums.greatest())
                    <= (double) WIDEST_TALLY * crossed
            ? even
            : null;
    long steps =
        tally == null
            ? crossed * sums.countCost()
            : crossed * sums.probeCount() / BINS_PER_STEP + (long) DIVISION_COST * sums.points();
    if (sums.pairs() <= steps / PAIR_COST) {
      sums.scan(bins.edgeLimbs(firstBin), bins.edgeLimbs(lastBin + 1), () -> 0, sorter, this::pair);
    } else if (tally == null) {
      countEach(sums, firstBin, lastBin);
    } else {
      // The first and the last of all bins have widths of their own, and may end at a bound.
      int firstEven = Math.max(1, firstBin);
      int evenLimit = Math.min(bins.size() - 1, lastBin + 1);
      tally.count(sums, bins.edgeLimbs(firstEven), counts, firstEven, evenLimit);
      countEach(sums, firstBin, firstEven - 1);
      countEach(sums, evenLimit, lastBin);
    }
  }

  private void countEach(SortedJoin sums, int firstBin, int lastBin) {
    long before = firstBin > lastBin ? 0 : sums.countBelow(bins.edgeLimbs(firstBin), sorter);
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
}
