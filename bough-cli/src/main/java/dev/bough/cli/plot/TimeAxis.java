package dev.bough.cli.plot;

import dev.bough.io.SequenceEntry;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The horizontal scale of a series that is ordered by time, with ticks at round times. */
final class TimeAxis {
  /** So many units from tick to tick, and how a tick is written. */
  private record Stride(ChronoUnit unit, String pattern, List<Integer> counts) {
    Stride(ChronoUnit unit, String pattern, Integer... counts) {
      this(unit, pattern, List.of(counts));
    }
  }

  private static final List<Stride> STRIDES =
      List.of(
          new Stride(ChronoUnit.SECONDS, "HH:mm:ss", 1, 2, 5, 15, 30),
          new Stride(ChronoUnit.MINUTES, "HH:mm", 1, 2, 5, 15, 30),
          new Stride(ChronoUnit.HOURS, "HH:mm", 1, 2, 3, 6, 12),
          new Stride(ChronoUnit.DAYS, "uuuu-MM-dd", 1, 2, 7, 14),
          new Stride(ChronoUnit.MONTHS, "uuuu-MM", 1, 2, 3, 6),
          new Stride(ChronoUnit.YEARS, "uuuu", 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000));

  private static final LocalDateTime EPOCH = LocalDateTime.of(1970, 1, 1, 0, 0);

  private final SequenceEntry data;
  private final LinearScale steps;
  private final double first;
  private final double last;

  TimeAxis(SequenceEntry data, LinearScale steps) {
    this.data = data;
    this.steps = steps;
    first = time((long) steps.min());
    last = time((long) steps.max());
  }

  void draw(Svg svg, double level, String column) {
    List<Chart.Tick> ticks = data.hasDates() ? atRoundDates() : List.of();
    String title = column;
    if (ticks.isEmpty()) {
      ticks = atRoundNumbers();
      title += data.hasDates() ? ", seconds from " + date(Math.floor(first)) : "";
    } else if (last - first < 5 * 86_400
        && !date(first).toLocalDate().equals(EPOCH.toLocalDate())) {
      title += ", from " + date(first).toLocalDate();
    }
    Chart.drawScale(svg, steps, level, Svg.fit(title, Svg.SMALL, Svg.WIDTH / 2), ticks);
  }

  private List<Chart.Tick> atRoundNumbers() {
    double origin = data.hasDates() ? Math.floor(first) : 0;
    List<Chart.Tick> ticks = new ArrayList<>();
    for (BigDecimal tick :
        new LinearScale(first - origin, last - origin, 0, 1)
            .ticks(Chart.tickRoom(steps), shortestStep())) {
      ticks.add(new Chart.Tick(position(origin + tick.doubleValue()), Chart.label(tick)));
    }
    return ticks;
  }

  private double shortestStep() {
    return 0.9 * (last - first) / (steps.max() - steps.min());
  }

  private List<Chart.Tick> atRoundDates() {
    double least = Math.max(shortestStep(), (last - first) / Chart.tickRoom(steps));
    for (Stride stride : last - first < 2 ? List.<Stride>of() : STRIDES) {
      for (int count : stride.counts) {
        if (count * (double) stride.unit.getDuration().toSeconds() >= least) {
          return every(count, stride);
        }
      }
    }
    return List.of();
  }

  private List<Chart.Tick> every(int count, Stride stride) {
    // Counting from the year 1 puts weeks on Mondays; years are round from the year 0.
    LocalDateTime origin = LocalDateTime.of(stride.unit == ChronoUnit.YEARS ? 0 : 1, 1, 1, 0, 0);
    DateTimeFormatter format = DateTimeFormatter.ofPattern(stride.pattern, Locale.ROOT);
    List<Chart.Tick> ticks = new ArrayList<>();
    for (long units = stride.unit.between(origin, date(first)) / count * count; ; units += count) {
      LocalDateTime tick = origin.plus(units, stride.unit);
      double seconds = (double) tick.toEpochSecond(ZoneOffset.UTC);
      if (seconds > last) {
        return ticks;
      }
      if (seconds >= first) {
        ticks.add(new Chart.Tick(position(seconds), format.format(tick)));
      }
    }
  }

  private static LocalDateTime date(double seconds) {
    return EPOCH.plusSeconds((long) Math.floor(seconds));
  }

  private double time(long position) {
    return Svg.value(data.time(position).orElseThrow());
  }

  /** Returns where a time lies, between the steps around it. */
  private double position(double time) {
    long low = (long) steps.min();
    long high = (long) steps.max();
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (time(middle) <= time) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return time(high) > time(low)
        ? (double) low + (time - time(low)) / (time(high) - time(low))
        : (double) low;
  }
}
