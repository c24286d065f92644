package dev.bough.cli.answer;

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
public record Ranges(Range lengths, Range sums, @Nullable Range means) {
  /** Two values and all between them. */
  public record Range(BigDecimal least, BigDecimal greatest) {
    Range union(@Nullable Range other) {
      return other == null ? this : new Range(least.min(other.least), greatest.max(other.greatest));
    }

    @Override
    public String toString() {
      return least.toPlainString() + " to " + greatest.toPlainString();
    }
  }

  /** Returns null if no path meets the query. */
  static @Nullable Ranges of(Searchable<?> data, Query query, boolean withMeans) {
    Optional<? extends Result> shortest = data.find(Goal.SHORTEST, query);
    if (shortest.isEmpty()) {
      return null;
    }
    return new Ranges(
        new Range(shortest.get().length(), data.find(Goal.LONGEST, query).orElseThrow().length()),
        new Range(
            data.find(Goal.LIGHTEST, query).orElseThrow().sum(),
            data.find(Goal.HEAVIEST, query).orElseThrow().sum()),
        withMeans ? means(data, query) : null);
  }

  /** Rounds inwards, so that a bound copied from the range is met. */
  private static @Nullable Range means(Searchable<?> data, Query query) {
    Optional<? extends Result> sparsest = data.find(Goal.SPARSEST, query);
    if (sparsest.isEmpty()) {
      return null;
    }
    Result densest = data.find(Goal.DENSEST, query).orElseThrow();
    BigDecimal least = Wording.mean(sparsest.get(), RoundingMode.CEILING);
    BigDecimal greatest = Wording.mean(densest, RoundingMode.FLOOR);
    return new Range(least.min(greatest), least.max(greatest));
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
