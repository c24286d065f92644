package dev.bough;

import dev.bough.number.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** A path of a tree or a segment of a sequence, with its exact totals. Results are immutable. */
public sealed interface Result permits TreePath, Segment {
  /** Returns the number of edges or items or, if they have lengths, the total of those. */
  BigDecimal length();

  /** Returns the exact sum of the weights, with no trailing zeros after the point. */
  BigDecimal sum();

  /** Returns the weights, in order. */
  List<BigDecimal> weights();

  /**
   * Returns the sum over the length, rounded to 17 significant digits, or nothing at length zero.
   * Searches compare means exactly.
   */
  default Optional<BigDecimal> mean() {
    BigDecimal length = length();
    return length.signum() == 0 ? Optional.empty() : Optional.of(Numbers.ratio(sum(), length));
  }
}
