package dev.bough.many;

import static java.math.BigInteger.ONE;

import dev.bough.fast.Decomposition;
import dev.bough.region.Range;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Finds the sums of given ranks among all paths, by a few counting passes. This is Floyd and
 * Rivest's selection, on sums that are counted and never listed.
 *
 * <p>Each counting pass tells exactly which bin holds a rank. The bin's sample then suggests two
 * sums close to either side of it, and the next counting pass counts at those and samples between
 * them. Each of the two gets a bin of its own, so ties end the search rather than stall it. It also
 * ends when a sample is a whole bin. Chance decides only how soon.
 */
public final class QuantileSelector {
  /** Larger samples would save no counting pass on any tree that memory holds. */
  private static final int MAX_SAMPLE = 1 << 20;

  /**
   * A bracket reaches this many times the root of the sample's size to each side: 3 standard errors
   * or more.
   */
  private static final double REACH = 1.5;

  /** The sums to sample next, and about how many paths have them. */
  private record Bracket(BigInteger least, BigInteger greatest, double paths) {}

  private final Decomposition paths;
  private final Range whole;
  private final int budget;
  private final Map<Long, BigInteger> found = new HashMap<>();
  private final SortedSet<BigInteger> cuts = new TreeSet<>();
  private final List<Bracket> brackets = new ArrayList<>();

  private QuantileSelector(Decomposition paths) {
    this.paths = paths;
    whole = paths.region().sum();
    budget = Math.max(paths.tuning().leastSample(), Math.min(MAX_SAMPLE, paths.tree().size()));
  }

  /** Returns the sum, in units, of each rank from 1 to the count of all paths. */
  public static Map<Long, BigInteger> of(Decomposition paths, long count, Set<Long> ranks) {
    QuantileSelector selector = new QuantileSelector(paths);
    selector.brackets.add(new Bracket(selector.whole.min(), selector.whole.max(), (double) count));
    while (selector.found.size() < ranks.size()) {
      selector.narrow(ranks);
    }
    return selector.found;
  }

  private void narrow(Set<Long> ranks) {
    Bins bins =
        new Bins(whole, List.copyOf(cuts.subSet(whole.min().add(ONE), whole.max().add(ONE))));
    double share = Math.max(paths.tuning().leastSample(), (double) budget / brackets.size());
    double expected = 0;
    for (Bracket bracket : brackets) {
      bins.sample(bracket.least, bracket.greatest, share / bracket.paths);
      expected += Math.min(share, bracket.paths);
    }
    cuts.clear();
    brackets.clear();
    Samples samples =
        new Samples(
            whole.scale().width(), (int) Math.min(8.0 * budget, 2 * expected + 16), bins.size());
    long[] counts = BinCounter.count(paths, bins, samples);
    samples.sort(paths.tuning());
    for (long rank : ranks) {
      if (!found.containsKey(rank)) {
        int bin = 0;
        long within = rank - 1;
        for (; within >= counts[bin]; bin++) {
          within -= counts[bin];
        }
        Bracket holder = new Bracket(bins.least(bin), bins.greatest(bin), (double) counts[bin]);
        List<BigInteger> sample = samples.of(bin);
        if (holder.least.equals(holder.greatest)) {
          found.put(rank, holder.least);
        } else if (sample.size() == counts[bin]) {
          found.put(rank, sample.get((int) within));
        } else {
          bracket(holder, sample, (double) within / counts[bin]);
        }
      }
    }
  }

  /** Plans the next counting pass for a rank that lies some fraction of the way through a bin. */
  private void bracket(Bracket bin, List<BigInteger> sample, double fraction) {
    cuts.addAll(List.of(bin.least, bin.greatest.add(ONE)));
    if (sample.isEmpty()) {
      brackets.add(bin);
      return;
    }
    int size = sample.size();
    int below = (int) Math.floor(fraction * size - REACH * Math.sqrt(size));
    int above = (int) Math.ceil(fraction * size + REACH * Math.sqrt(size));
    BigInteger low = sample.get(Math.max(0, below));
    BigInteger high = sample.get(Math.min(size - 1, above));
    cuts.addAll(List.of(low, low.add(ONE), high, high.add(ONE)));
    BigInteger least = below < 0 ? bin.least : low.add(ONE);
    BigInteger greatest = above >= size ? bin.greatest : high.subtract(ONE);
    long inside =
        sample.subList(Math.max(0, below), Math.min(size, above)).stream()
            .filter(sum -> sum.compareTo(least) >= 0 && sum.compareTo(greatest) <= 0)
            .count();
    brackets.add(new Bracket(least, greatest, bin.paths * (inside + 1) / size));
  }
}
