package dev.bough;

import static java.util.Objects.requireNonNull;

import dev.bough.fast.PathSource;
import dev.bough.many.BinCounter;
import dev.bough.many.GrandTotal;
import dev.bough.many.QuantileSelector;
import dev.bough.number.Numbers;
import dev.bough.number.Scale;
import dev.bough.region.Candidate;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sums of a {@link PathSet} that is not empty. Everything is exact, and is worked out when it
 * is asked for.
 */
public final class Distribution {
  /** The most bins that a histogram may have. */
  public static final int MAX_BINS = 10_000;

  private static final int MOST_DEFAULT_BINS = 60;

  /** How many paths have a sum from {@code low} up to, but not including, {@code high}. */
  public record Bin(BigDecimal low, BigDecimal high, long count) {}

  private final PathSource paths;
  private final Scale scale;
  private final BigDecimal min;
  private final Lazy<BigDecimal> max;
  private final Lazy<GrandTotal.CountAndTotal> countAndTotal;

  Distribution(PathSource paths, Candidate lightest) {
    this.paths = paths;
    scale = paths.tree().sums().scale();
    min = scale.toDecimal(lightest.totals().sum());
    max = new Lazy<>(() -> sumOf(paths.best(Goal.HEAVIEST.objective())));
    countAndTotal = new Lazy<>(() -> GrandTotal.of(paths));
  }

  private BigDecimal sumOf(@Nullable Candidate path) {
    return scale.toDecimal(requireNonNull(path).totals().sum());
  }

  /** Returns the number of paths. */
  public long count() {
    return countAndTotal.get().count();
  }

  /** Returns the least sum. */
  public BigDecimal min() {
    return min;
  }

  /** Returns the greatest sum. */
  public BigDecimal max() {
    return max.get();
  }

  /** Returns all the sums added up. */
  public BigDecimal total() {
    return scale.toDecimal(countAndTotal.get().total());
  }

  /** Returns the total over the count, rounded to 17 significant digits. */
  public BigDecimal mean() {
    return Numbers.ratio(total(), BigDecimal.valueOf(count()));
  }

  /**
   * Returns one of {@link #quantiles}, such as the median for 0.5.
   *
   * @throws IllegalArgumentException if the fraction is not from 0 to 1
   */
  public BigDecimal quantile(Number fraction) {
    return quantiles(List.of(fraction)).get(0);
  }

  /**
   * Returns a quantile for each fraction p, in the order given: the &lceil;p &times;
   * count&rceil;-th smallest sum, and the smallest for 0. That is type 1 in R. Ask for several at
   * once, as they share their passes over the tree.
   *
   * @throws IllegalArgumentException if a fraction is not from 0 to 1
   */
  public List<BigDecimal> quantiles(List<? extends Number> fractions) {
    List<Long> ranks = fractions.stream().map(Numbers::decimal).map(this::rank).toList();
    Map<Long, BigInteger> sums = QuantileSelector.of(paths, count(), Set.copyOf(ranks));
    return ranks.stream().map(rank -> scale.toDecimal(requireNonNull(sums.get(rank)))).toList();
  }

  private long rank(BigDecimal fraction) {
    if (fraction.signum() < 0 || fraction.compareTo(BigDecimal.ONE) > 0) {
      throw new IllegalArgumentException(
          "a quantile's fraction must be from 0 to 1, not " + fraction);
    }
    return Math.max(
        1,
        fraction
            .multiply(BigDecimal.valueOf(count()))
            .setScale(0, RoundingMode.CEILING)
            .longValueExact());
  }

  /**
   * Returns a histogram whose width is 1, 2 or 5 times a power of ten, with 20 to 60 bins unless
   * all sums are equal.
   */
  public List<Bin> histogram() {
    BigDecimal spread = max().subtract(min);
    if (spread.signum() == 0) {
      return histogram(BigDecimal.ONE);
    }
    for (int exponent = spread.precision() - spread.scale() - 3; ; exponent++) {
      for (int digit : List.of(1, 2, 5)) {
        BigDecimal width = BigDecimal.valueOf(digit, -exponent);
        if (binCount(width).compareTo(BigDecimal.valueOf(MOST_DEFAULT_BINS)) <= 0) {
          return histogram(width);
        }
      }
    }
  }

  /**
   * Returns the bins from k &times; width to (k + 1) &times; width, from the first that holds a
   * path to the last.
   *
   * @throws IllegalArgumentException if the width is not positive, or makes more than {@value
   *     #MAX_BINS} bins
   */
  public List<Bin> histogram(Number binWidth) {
    long[] counts = binCounts(binWidth);
    BigDecimal width = Numbers.decimal(binWidth);
    BigDecimal origin = origin(width);
    IntFunction<BigDecimal> edges =
        edge -> Numbers.plain(origin.add(width.multiply(BigDecimal.valueOf(edge))));
    return Views.list(
        counts.length, bin -> new Bin(edges.apply(bin), edges.apply(bin + 1), counts[bin]));
  }

  /**
   * Returns just the counts of {@link #histogram(Number)}, which is quicker for adding up many
   * trees. The first bin holds {@link #min}.
   */
  public long[] binCounts(Number binWidth) {
    BigDecimal width = Numbers.decimal(binWidth);
    if (width.signum() <= 0) {
      throw new IllegalArgumentException("the width of a bin must be above 0, not " + width);
    }
    if (binCount(width).compareTo(BigDecimal.valueOf(MAX_BINS)) > 0) {
      throw new IllegalArgumentException(
          "sums run from "
              + min.toPlainString()
              + " to "
              + max().toPlainString()
              + ", so a width of "
              + width.toPlainString()
              + " makes more than "
              + MAX_BINS
              + " bins; give a greater width, or bound the sum");
    }
    int size = binCount(width).intValueExact();
    BigInteger units = scale.toUnits(width, RoundingMode.FLOOR);
    return units.equals(scale.toUnits(width, RoundingMode.CEILING))
        ? BinCounter.countBetween(
            paths, scale.toUnits(origin(width).add(width), RoundingMode.CEILING), units, size - 1)
        : countUnevenly(width, size);
  }

  private BigDecimal origin(BigDecimal width) {
    return min.divide(width, 0, RoundingMode.FLOOR).multiply(width);
  }

  private BigDecimal binCount(BigDecimal width) {
    return max()
        .divide(width, 0, RoundingMode.FLOOR)
        .subtract(min.divide(width, 0, RoundingMode.FLOOR))
        .add(BigDecimal.ONE);
  }

  /** For a width with more decimals than the data have. */
  private long[] countUnevenly(BigDecimal width, int size) {
    List<BigInteger> cuts =
        Stream.iterate(origin(width).add(width), width::add)
            .limit(size - 1L)
            .map(edge -> scale.toUnits(edge, RoundingMode.CEILING))
            .toList();
    // Bins that are finer than the data's last digit can hold no sum at all, and share their cut.
    long[] distinct = BinCounter.countBetween(paths, cuts.stream().distinct().toList());
    long[] counts = new long[size];
    for (int bin = 0, counted = 0; bin < size; bin++) {
      boolean hollow = bin > 0 && bin < size - 1 && cuts.get(bin).equals(cuts.get(bin - 1));
      counts[bin] = hollow ? 0 : distinct[counted++];
    }
    return counts;
  }
}
