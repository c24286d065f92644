package dev.bough.io.entries;

import java.math.BigDecimal;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the rows of a series have besides their values.
 *
 * @param labels the label at each position, if there are labels
 * @param startLabels likewise, that of the row from which a segment that starts there runs
 * @param times the time at each position, if the rows were ordered by one; seconds since 1970 for
 *     dates
 * @param durations words for so many steps, if those have a unit
 */
public record Series(
    @Nullable LongFunction<String> labels,
    @Nullable LongFunction<String> startLabels,
    boolean hasLengths,
    @Nullable LongFunction<BigDecimal> times,
    boolean hasDates,
    @Nullable LongFunction<String> durations,
    @Nullable String period) {
  /** Stands for a sequence that is no series. */
  public static final Series NONE = new Series(null, null, false, null, false, null, null);
}
