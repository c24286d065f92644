package dev.bough.io.entries;

import java.math.BigDecimal;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the rows of a series have besides their values.
 *
 * @param labels the label at each position, if there are labels
 * @param times the time at each position, if the rows were ordered by one; seconds since 1970 for
 *     dates
 */
public record Series(
    @Nullable LongFunction<String> labels,
    boolean hasLengths,
    @Nullable LongFunction<BigDecimal> times,
    boolean hasDates) {
  /** Stands for a sequence that is no series. */
  public static final Series NONE = new Series(null, false, null, false);
}
