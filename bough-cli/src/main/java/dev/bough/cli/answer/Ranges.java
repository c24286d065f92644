package dev.bough.cli.answer;

import dev.bough.Goal;
import dev.bough.Query;
import dev.bough.Result;
import dev.bough.Searchable;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The least and greatest length and sum that paths have. */
public record Ranges(
    BigDecimal minLength, BigDecimal maxLength, BigDecimal minSum, BigDecimal maxSum) {

  /** Returns null if no path meets the query. */
  static @Nullable Ranges of(Searchable<?> data, Query query) {
    Optional<? extends Result> shortest = data.find(Goal.SHORTEST, query);
    return shortest.isEmpty()
        ? null
        : new Ranges(
            shortest.get().length(),
            data.find(Goal.LONGEST, query).orElseThrow().length(),
            data.find(Goal.LIGHTEST, query).orElseThrow().sum(),
            data.find(Goal.HEAVIEST, query).orElseThrow().sum());
  }

  public Ranges union(@Nullable Ranges other) {
    return other == null
        ? this
        : new Ranges(
            minLength.min(other.minLength),
            maxLength.max(other.maxLength),
            minSum.min(other.minSum),
            maxSum.max(other.maxSum));
  }
}
