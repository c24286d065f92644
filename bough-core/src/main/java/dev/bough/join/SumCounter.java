package dev.bough.join;

import static java.util.Objects.requireNonNull;

import dev.bough.region.Measure;
import dev.bough.region.Region;
import dev.bough.work.Tuning;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Counts the pairs of two exact sides in one region under many limits on their sum. */
public final class SumCounter {
  private final Region region;
  private final Window window;
  private final Join join;
  private @Nullable Points starts;
  private @Nullable Points ends;

  public SumCounter(Region region, Tuning tuning) {
    this.region = region;
    window = new Window(tuning);
    join = new Join(tuning);
  }

  public void open(Points firstSide, Points lastSide) {
    starts = firstSide;
    ends = lastSide;
    if (region.boundsOnlySum()) {
      window.open(lastSide, firstSide, Measure.SUM, region.sum());
    }
  }

  /** Counts the pairs whose sum is at most a limit, which the region's range of sums holds. */
  public long countUpTo(BigInteger limit) {
    return region.boundsOnlySum()
        ? window.count(region.sum().min(), limit)
        : join.count(
            requireNonNull(starts), requireNonNull(ends), region.withSum(region.sum().upTo(limit)));
  }
}
