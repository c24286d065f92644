package dev.bough;

import dev.bough.sequence.Prefixes;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of one or more items of a {@link Sequence}. It keeps the sequence in memory. Two segments
 * are equal if they hold the same items of the same sequence.
 */
public final class Segment implements Result {
  private final Prefixes prefixes;
  private final int start;
  private final int end;

  Segment(Prefixes prefixes, int start, int end) {
    this.prefixes = prefixes;
    this.start = start;
    this.end = end;
  }

  /** Returns the index of the first item, from 0. */
  public int start() {
    return start;
  }

  /** Returns the index after the last item. */
  public int end() {
    return end;
  }

  @Override
  public BigDecimal length() {
    return prefixes.lengthScale().toDecimal(prefixes.totals(start, end).length());
  }

  @Override
  public BigDecimal sum() {
    return prefixes.sumScale().toDecimal(prefixes.totals(start, end).sum());
  }

  @Override
  public List<BigDecimal> weights() {
    return Views.list(
        end - start, item -> new Segment(prefixes, start + item, start + item + 1).sum());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Segment segment
        && prefixes.equals(segment.prefixes)
        && start == segment.start
        && end == segment.end;
  }

  @Override
  public int hashCode() {
    return 31 * start + end;
  }

  @Override
  public String toString() {
    return "["
        + start
        + ", "
        + end
        + "), length "
        + length().toPlainString()
        + ", sum "
        + sum().toPlainString();
  }
}
