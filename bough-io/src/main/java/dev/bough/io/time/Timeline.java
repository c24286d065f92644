package dev.bough.io.time;

import dev.bough.io.items.UnitPositions;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** Times that rise strictly, placed on steps of their commonest difference. */
public final class Timeline {
  /** Monthly rows may wander by a weekend and a holiday. */
  private static final int WANDERING_DAYS = 4;

  private final Times times;
  private final long[] ticks;
  private final boolean monthly;

  /** In months or ticks. */
  private final long step;

  private final UnitPositions places = new UnitPositions();
  private int firstUneven = -1;
  private int holes;

  public Timeline(Times times, long[] ticks) {
    this.times = times;
    this.ticks = ticks;
    long[] months = times.areDates() ? months(ticks) : null;
    monthly = months != null;
    long[] marks = months == null ? ticks : months;
    step = commonestDifference(marks);
    places.add(0, 1);
    for (int row = 1; row < marks.length; row++) {
      long difference = marks[row] - marks[row - 1];
      long steps = difference == step ? 1 : Math.max(1, (difference + step / 2) / step);
      firstUneven = firstUneven < 0 && steps * step != difference ? row : firstUneven;
      holes += steps > 1 ? 1 : 0;
      places.add(places.next() - 1 + steps, 1);
    }
  }

  /** Returns the month of each time, if each has its own and lies at about the same place in it. */
  private static long @Nullable [] months(long[] ticks) {
    boolean even = true;
    for (int row = 1; row < ticks.length; row++) {
      if (ticks[row] - ticks[row - 1] < (28 - WANDERING_DAYS) * DateParser.MICROS_A_DAY) {
        return null;
      }
      even &= ticks[row] - ticks[row - 1] == ticks[1] - ticks[0];
    }
    long[] months = new long[ticks.length];
    IntSummaryStatistics fromStart = new IntSummaryStatistics();
    IntSummaryStatistics fromEnd = new IntSummaryStatistics();
    for (int row = 0; row < ticks.length; row++) {
      LocalDate date = Times.date(ticks[row]).toLocalDate();
      months[row] = 12L * date.getYear() + date.getMonthValue();
      fromStart.accept(date.getDayOfMonth());
      fromEnd.accept(date.lengthOfMonth() - date.getDayOfMonth());
    }
    int wandering =
        Math.min(fromStart.getMax() - fromStart.getMin(), fromEnd.getMax() - fromEnd.getMin());
    return ticks.length > 1 && wandering <= (even ? 0 : WANDERING_DAYS) ? months : null;
  }

  /** Of equally common ones, the least. */
  private static long commonestDifference(long[] marks) {
    long[] differences = new long[marks.length - 1];
    int likeFirst = 0;
    for (int row = 1; row < marks.length; row++) {
      differences[row - 1] = marks[row] - marks[row - 1];
      likeFirst += differences[row - 1] == differences[0] ? 1 : 0;
    }
    if (likeFirst > differences.length / 2) {
      return differences[0];
    }
    Arrays.sort(differences);
    long commonest = 1;
    for (int from = 0, to = 0, most = 0; from < differences.length; from = to) {
      while (to < differences.length && differences[to] == differences[from]) {
        to++;
      }
      commonest = to - from > most ? differences[from] : commonest;
      most = Math.max(most, to - from);
    }
    return commonest;
  }

  /** Returns the step, from 0, at which each time lies. */
  public UnitPositions places() {
    return places;
  }

  /** Returns the first time that is no whole number of steps after the one before it, or -1. */
  public int firstUneven() {
    return firstUneven;
  }

  /** Returns the first time that follows an absent step, or -1. */
  public int firstAfterHole() {
    return places.next() == places.size() ? -1 : places.stretchEnd(0);
  }

  /** Returns the tick of a step, whether or not it has a time of its own. */
  public long tickAt(long position) {
    int row = places.itemAt(position);
    long ahead = (position - places.start(row)) * step;
    if (!monthly || ahead == 0) {
      return ticks[row] + ahead;
    }
    LocalDate date = Times.date(ticks[row]).toLocalDate();
    LocalDate later = date.plusMonths(ahead);
    later =
        date.getDayOfMonth() == date.lengthOfMonth()
            ? later.withDayOfMonth(later.lengthOfMonth())
            : later;
    return ticks[row] + (later.toEpochDay() - date.toEpochDay()) * DateParser.MICROS_A_DAY;
  }

  /** Returns, for example, "1 day", or nothing for a single time. */
  public String describeStep() {
    return ticks.length == 1 ? "" : describe(1);
  }

  /** Returns so many steps in the step's own unit, such as "12 days". */
  public String describe(long steps) {
    if (monthly) {
      return step % 12 == 0 ? count(steps, step / 12, "year") : count(steps, step, "month");
    }
    String plain =
        times.value(step).multiply(BigDecimal.valueOf(steps)).stripTrailingZeros().toPlainString();
    if (times.kind() == Times.TimeKind.NUMBERS) {
      return plain;
    }
    long seconds = step % DateParts.MICROS_A_SECOND == 0 ? step / DateParts.MICROS_A_SECOND : -1;
    return seconds < 0
        ? plain + " seconds"
        : seconds % 86_400 == 0
            ? count(steps, seconds / 86_400, "day")
            : seconds % 3600 == 0
                ? count(steps, seconds / 3600, "hour")
                : seconds % 60 == 0
                    ? count(steps, seconds / 60, "minute")
                    : count(steps, seconds, "second");
  }

  private static String count(long steps, long each, String unit) {
    return steps * each + " " + unit + (steps * each == 1 ? "" : "s");
  }

  /** Tells whether so many times follow a hole that the step says little. */
  public boolean isRagged() {
    return holes >= 3 && 3L * holes > ticks.length;
  }

  public long absentSteps() {
    return places.next() - places.size();
  }

  /**
   * Returns how many absent steps fall on weekends, if these are days and none that is present
   * does; and otherwise 0.
   */
  public long absentOnWeekends() {
    if (!times.areDates() || monthly || step != DateParser.MICROS_A_DAY || firstUneven >= 0) {
      return 0;
    }
    for (long tick : ticks) {
      if (Math.floorMod(Times.daysFromAMonday(tick), 7) >= 5) {
        return 0;
      }
    }
    return 2
        * (Math.floorDiv(Times.daysFromAMonday(ticks[ticks.length - 1]), 7)
            - Math.floorDiv(Times.daysFromAMonday(ticks[0]), 7));
  }
}
