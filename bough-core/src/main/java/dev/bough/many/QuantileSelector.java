package dev.bough.many;

import static java.math.BigInteger.ONE;

import dev.bough.fast.PathSource;
import dev.bough.number.DecimalArray;
import dev.bough.region.Range;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sums of given ranks among all paths, which are counted and never listed.
 *
 * <p>Each round counts exactly the sums below some cuts, which narrows a bracket around each rank.
 * A sample of a bracket suggests two cuts close to either side of the rank, as in Floyd and
 * Rivest's selection. Interpolation search then takes over while it makes headway, as it needs just
 * one cut a round. The search ends when a bracket holds one value, or so few sums that a sample is
 * all of them. Chance and floating point decide only how soon.
 */
public final class QuantileSelector {
  /**
   * Cuts lie this many times the root of a sample's size to each side: 3 standard errors or more.
   */
  private static final double REACH = 1.5;

  /** Interpolation goes on while it comes at least this many times nearer in each round. */
  private static final int HEADWAY = 4;

  /** The first sample has a sum for about this many nodes. */
  private static final int NODES_PER_SAMPLE = 8;

  /**
   * The sums from {@code least} up to but not including {@code limit}, and how many lie below each.
   */
  private record Bracket(BigInteger least, BigInteger limit, long belowLeast, long belowLimit) {
    long paths() {
      return belowLimit - belowLeast;
    }
  }

  /** The search for one rank. */
  private static final class RankSearch {
    final long rank;
    Bracket bracket;

    /** Some sums of the bracket, rising, if the last round sampled it. */
    List<BigInteger> sample = List.of();

    /**
     * How many paths lay between the rank and the nearer end of its bracket before the last round.
     */
    long lastMiss;

    RankSearch(long rank, Bracket bracket) {
      this.rank = rank;
      this.bracket = bracket;
    }
  }

  private final PathSource paths;
  private final @Nullable StoredJoins stored;
  private final int leastSample;
  private final double sampleBudget;
  private final Map<Long, BigInteger> found = new HashMap<>();
  private final List<RankSearch> open = new ArrayList<>();

  // The plan of the next round.
  private final NavigableSet<BigInteger> cuts = new TreeSet<>();

  /** Brackets that start alike are the same. */
  private final Set<Bracket> sampled = new TreeSet<>(Comparator.comparing(Bracket::least));

  private QuantileSelector(PathSource paths, long count) {
    this.paths = paths;
    leastSample = paths.tuning().leastSample();
    sampleBudget = Math.sqrt((double) count) / NODES_PER_SAMPLE;
    stored = count > leastSample ? StoredJoins.of(paths) : null;
  }

  /** Returns the sum, in units, of each rank from 1 to the count of all paths. */
  public static Map<Long, BigInteger> of(PathSource paths, long count, Set<Long> ranks) {
    QuantileSelector selector = new QuantileSelector(paths, count);
    Range whole = paths.region().sum();
    for (long rank : ranks) {
      selector.open.add(
          new RankSearch(rank, new Bracket(whole.min(), whole.max().add(ONE), 0, count)));
    }
    while (!selector.open.isEmpty()) {
      selector.open.forEach(selector::plan);
      selector.runRound();
    }
    return selector.found;
  }

  private void plan(RankSearch search) {
    Bracket bracket = search.bracket;
    long miss = Math.min(search.rank - bracket.belowLeast, bracket.belowLimit - search.rank + 1);
    boolean fewValues =
        bracket.limit.subtract(bracket.least).compareTo(BigInteger.valueOf(HEADWAY)) <= 0;
    if (!search.sample.isEmpty()) {
      cutBySample(search);
      search.lastMiss = Long.MAX_VALUE;
    } else if (bracket.paths() > leastSample && (fewValues || miss <= search.lastMiss / HEADWAY)) {
      cutByInterpolation(search, miss);
      search.lastMiss = miss;
    } else {
      sampled.add(bracket);
      cuts.addAll(List.of(bracket.least, bracket.limit));
    }
  }

  private void cutBySample(RankSearch search) {
    List<BigInteger> sample = search.sample;
    int last = sample.size() - 1;
    double expected =
        (double) (search.rank - search.bracket.belowLeast) / search.bracket.paths() * sample.size();
    int low = (int) Math.max(0, Math.min(last, expected - REACH * Math.sqrt(sample.size())));
    int high = (int) Math.min(last, expected + REACH * Math.sqrt(sample.size()));
    cuts.addAll(List.of(sample.get(low), sample.get(high).add(ONE)));
    // A value that fills much of the bracket would stall the search, unless it is cut out on both
    // sides.
    BigInteger middle = sample.get((int) Math.min(last, expected));
    if (middle.equals(sample.get(low)) || middle.equals(sample.get(high))) {
      cuts.addAll(List.of(middle, middle.add(ONE)));
    }
  }

  /**
   * Aims a little past the rank from the nearer end, so that the next bracket is short on both
   * sides.
   */
  private void cutByInterpolation(RankSearch search, long miss) {
    Bracket bracket = search.bracket;
    boolean fromLeast = miss == search.rank - bracket.belowLeast;
    BigInteger width = bracket.limit.subtract(bracket.least);
    BigInteger step =
        width
            .multiply(BigInteger.valueOf(miss + leastSample / HEADWAY))
            .divide(BigInteger.valueOf(bracket.paths()))
            .add(ONE)
            .min(width.subtract(ONE));
    cuts.add(fromLeast ? bracket.least.add(step) : bracket.limit.subtract(step));
  }

  private void runRound() {
    Range whole = paths.region().sum();
    Bins bins = new Bins(whole, cuts.subSet(whole.min(), false, whole.max(), true));
    double share = Math.max(leastSample, sampleBudget / Math.max(1, sampled.size()));
    double expected = 0;
    for (Bracket bracket : sampled) {
      bins.sample(bracket.least, bracket.limit, Math.min(1, share / bracket.paths()));
      expected += Math.min(share, (double) bracket.paths());
    }
    cuts.clear();
    sampled.clear();
    Samples samples =
        new Samples(
            whole.scale().width(),
            (int) Math.min(DecimalArray.MAX_SIZE, 1.5 * expected + 16),
            bins.size());
    long[] counts =
        stored == null ? BinCounter.count(paths, bins, samples) : stored.count(bins, samples);
    samples.sort(paths.tuning());
    long[] below = new long[counts.length + 1];
    for (int bin = 0; bin < counts.length; bin++) {
      below[bin + 1] = below[bin] + counts[bin];
    }
    open.removeIf(search -> narrow(search, bins, below, samples));
  }

  /** Takes in the counts of a round, and returns whether the rank is found. */
  private boolean narrow(RankSearch search, Bins bins, long[] below, Samples samples) {
    int bin = 0;
    for (int last = bins.size() - 1; bin < last; ) {
      int middle = (bin + last + 1) >>> 1;
      if (below[middle] < search.rank) {
        bin = middle;
      } else {
        last = middle - 1;
      }
    }
    Bracket old = search.bracket;
    Bracket bracket =
        new Bracket(
            old.least.max(bins.edge(bin)),
            old.limit.min(bins.edge(bin + 1)),
            Math.max(old.belowLeast, below[bin]),
            Math.min(old.belowLimit, below[bin + 1]));
    search.bracket = bracket;
    search.sample = bins.rate(bin) > 0 ? samples.of(bin) : List.of();
    if (bracket.least.add(ONE).equals(bracket.limit)) {
      found.put(search.rank, bracket.least);
    } else if (search.sample.size() == below[bin + 1] - below[bin]) {
      found.put(search.rank, search.sample.get((int) (search.rank - 1 - below[bin])));
    }
    return found.containsKey(search.rank);
  }
}
