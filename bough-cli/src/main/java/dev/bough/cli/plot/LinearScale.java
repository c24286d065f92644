package dev.bough.cli.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Maps the values from {@code min} to {@code max} onto the pixels from {@code from} to {@code to}.
 */
record LinearScale(double min, double max, double from, double to) {
  double at(double value) {
    return max > min ? from + (value - min) / (max - min) * (to - from) : (from + to) / 2;
  }

  boolean holds(double value) {
    return value >= min && value <= max;
  }

  /** Widens the values to hold a bound, unless it is so far off that the data would be squashed. */
  LinearScale reaching(@Nullable BigDecimal bound) {
    double value = bound == null ? min : Svg.value(bound);
    double reach = 2 * (max - min);
    return value < min - reach || value > max + reach
        ? this
        : new LinearScale(Math.min(min, value), Math.max(max, value), from, to);
  }

  /** Adds a little room at both ends. */
  LinearScale padded() {
    double room = max > min ? (max - min) / 12 : Math.max(1, Math.abs(max)) / 2;
    return new LinearScale(min - room, max + room, from, to);
  }

  /** Returns about so many round values, none closer together than a least step. */
  List<BigDecimal> ticks(int wanted, double leastStep) {
    double rough = Math.max(leastStep, (max - min) / wanted);
    if (!(rough > 1e-300)) {
      return List.of(BigDecimal.valueOf(min));
    }
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    BigDecimal step =
        BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10)
            .scaleByPowerOfTen(exponent);
    BigDecimal first = BigDecimal.valueOf(min).divide(step, 0, RoundingMode.CEILING).multiply(step);
    return Stream.iterate(first, tick -> tick.doubleValue() <= max, step::add)
        .limit(2L * wanted)
        .toList();
  }
}
