package dev.bough.io.time;

import java.math.BigDecimal;
import java.time.LocalDateTime;

/**
 * The times of a column, as whole ticks.
 *
 * @param local the same on the clocks of their own zones
 * @param scale a tick is 10 to the minus this power, of a second if these are dates
 */
@SuppressWarnings("ArrayRecordComponent") // A large array that is shared, and never compared.
public record Times(long[] ticks, long[] local, int scale, TimeKind kind) {
  private static final int MICROS = 6;

  /** What the cells hold. */
  public enum TimeKind {
    NUMBERS,
    /** Times of day, with no date. */
    CLOCKS,
    DATES,
    /** Dates whose zones differ, and which are therefore held in UTC. */
    INSTANTS
  }

  static Times ofDates(long[] micros, TimeKind kind) {
    return new Times(micros, micros, MICROS, kind);
  }

  static Times ofInstants(long[] micros, long[] local) {
    return new Times(micros, local, MICROS, TimeKind.INSTANTS);
  }

  public boolean areDates() {
    return kind == TimeKind.DATES || kind == TimeKind.INSTANTS;
  }

  public BigDecimal value(long tick) {
    return BigDecimal.valueOf(tick, scale);
  }

  public static LocalDateTime date(long micros) {
    return LocalDateTime.of(1970, 1, 1, 0, 0)
        .plusDays(Math.floorDiv(micros, DateParser.MICROS_A_DAY))
        .plusNanos(1000 * Math.floorMod(micros, DateParser.MICROS_A_DAY));
  }

  /** Writes a time that no cell holds. */
  public String show(long tick) {
    return switch (kind) {
      case NUMBERS -> value(tick).stripTrailingZeros().toPlainString();
      case CLOCKS -> date(tick).toLocalTime().toString();
      case DATES ->
          tick % DateParser.MICROS_A_DAY == 0
                  && ticks[0] % DateParser.MICROS_A_DAY == 0
                  && ticks[ticks.length - 1] % DateParser.MICROS_A_DAY == 0
              ? date(tick).toLocalDate().toString()
              : date(tick).toString();
      case INSTANTS -> date(tick) + "Z";
    };
  }

  /** 1970 began on a Thursday. */
  static long daysFromAMonday(long micros) {
    return Math.floorDiv(micros, DateParser.MICROS_A_DAY) + 3;
  }
}
