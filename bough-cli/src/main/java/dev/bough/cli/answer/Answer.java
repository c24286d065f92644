package dev.bough.cli.answer;

import dev.bough.Result;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One line of output. Those that speak of all inputs together have no subject. */
public sealed interface Answer {
  @Nullable Subject subject();

  /** A path or segment, and its rank from 1. */
  record Found(Subject subject, Result result, long rank) implements Answer {}

  /**
   * No path meets the bounds. Ranges are worked out only for text, and are absent with no path at
   * all.
   */
  record None(@Nullable Subject subject, @Nullable Ranges ranges) implements Answer {}

  record Count(@Nullable Subject subject, BigInteger paths) implements Answer {}

  /**
   * A value for each of its command's columns. A null, or a list that ends early, leaves some out.
   */
  non-sealed interface Row extends Answer {
    List<? extends @Nullable Object> cells();
  }

  /** A row that is only printed. */
  record Cells(Subject subject, List<? extends @Nullable Object> cells) implements Row {
    static Cells of(Subject subject, @Nullable Object... cells) {
      return new Cells(subject, Arrays.asList(cells));
    }
  }

  /** What {@code info} tells: counts by name, and ranges unless there is no path. */
  record Description(Subject subject, Map<String, Long> counts, @Nullable Ranges ranges)
      implements Answer {}
}
