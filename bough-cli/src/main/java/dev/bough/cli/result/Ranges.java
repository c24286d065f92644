package dev.bough.cli.result;

import dev.bough.Goal;
import dev.bough.Query;
import dev.bough.Result;
import dev.bough.Searchable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The least and greatest length, sum and mean that paths have.
 *
 * @param means absent unless they were asked for, and some path has one
 */
public record Ranges(Interval lengths, Interval sums, @Nullable Interval means) {
  /** Two values and all between them. */
  public record Interval(BigDecimal least, BigDecimal greatest) {
    Interval union(@Nullable Interval other) {
      return other == null
          ? this
          : new Interval(least.min(other.least), greatest.max(other.greatest));
    }

    @Override
    public String toString() {
      return least.toPlainString() + " to " + greatest.toPlainString();
    }
  }

  /** Returns null if no path meets the query. */
  public static @Nullable Ranges of(Searchable<?> data, Query query, boolean withMeans) {
    Optional<? extends Result> shortest = data.find(Goal.SHORTEST, query);
    if (shortest.isEmpty()) {
      return null;
    }
    return new Ranges(
        new Interval(
            shortest.get().length(), data.find(Goal.LONGEST, query).orElseThrow().length()),
        new Interval(
            data.find(Goal.LIGHTEST, query).orElseThrow().sum(),
            data.find(Goal.HEAVIEST, query).orElseThrow().sum()),
        withMeans ? means(data, query) : null);
  }

  /** Rounds inwards, so that a bound copied from the range is met. */
  private static @Nullable Interval means(Searchable<?> data, Query query) {
    Optional<? extends Result> sparsest = data.find(Goal.SPARSEST, query);
    if (sparsest.isEmpty()) {
      return null;
    }
    Result densest = data.find(Goal.DENSEST, query).orElseThrow();
    BigDecimal least = Wording.mean(sparsest.get(), RoundingMode.CEILING);
    BigDecimal greatest = Wording.mean(densest, RoundingMode.FLOOR);
    return new Interval(least.min(greatest), least.max(greatest));
  }

  public Ranges union(@Nullable Ranges other) {
    return other == null
        ? this
        : new Ranges(
            lengths.union(other.lengths),
            sums.union(other.sums),
            means == null ? other.means : means.union(other.means));
  }
}
