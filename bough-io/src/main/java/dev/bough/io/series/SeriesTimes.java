package dev.bough.io.series;

import static java.util.Objects.requireNonNull;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.Columns;
import dev.bough.io.items.Gaps;
import dev.bough.io.items.RowOrder;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.sniff.DateOrderFinder;
import dev.bough.io.sniff.TimeColumns;
import dev.bough.io.time.Periods;
import dev.bough.io.time.TimeCells;
import dev.bough.io.time.Timeline;
import dev.bough.io.time.Times;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sorts each group of a series by its times, and checks and tells how they lie. */
final class SeriesTimes {
  private static final String BY_DURATION =
      "To measure by time, give --length a column of durations, with --gaps skip";

  /** In either hemisphere. */
  private static final Set<Integer> MONTHS_OF_CLOCKS_GOING_BACK = Set.of(3, 4, 9, 10, 11);

  private final SeriesRows rows;
  private final RowOrder order;
  private final Columns columns;
  private final @Nullable Periods periods;
  private final Report report;
  private final Times times;

  SeriesTimes(
      SeriesRows rows, RowOrder order, Columns columns, @Nullable Periods periods, Report report)
      throws InputException {
    this.rows = rows;
    this.order = order;
    this.periods = periods;
    this.columns = columns;
    this.report = report;
    times =
        DateOrderFinder.read(
            new TimeCells(rows.text(rows.columns.time()), rows.size(), rows.lines::get, report),
            report);
    if (periods != null && !times.areDates()) {
      throw new InputException(
          "--period needs dates, but the times are "
              + (times.kind() == Times.TimeKind.CLOCKS ? "times of day" : "numbers")
              + "; give --time the columns of a date, or use --group");
    }
    long[] ticks = times.ticks();
    if (order.sortBy(row -> ticks[row]) && times.kind() == Times.TimeKind.CLOCKS) {
      report.note(
          "midnight",
          "the times have no date, and were sorted as those of one day; add dates if they run past"
              + " midnight");
    }
    if (!rows.failed.isEmpty()) {
      dropFailedRepeats();
    }
    // Every fault is found before the first group is answered.
    for (int group = 0; group < order.groups(); group++) {
      refuseRepeats(group);
      tell(of(group), order.start(group));
    }
  }

  Times all() {
    return times;
  }

  Timeline of(int group) {
    long[] ticks = new long[order.end(group) - order.start(group)];
    for (int index = 0; index < ticks.length; index++) {
      ticks[index] = times.ticks()[order.row(order.start(group) + index)];
    }
    return new Timeline(times, ticks);
  }

  /** A test of the values may be what tells two rows of one time apart. */
  private void dropFailedRepeats() {
    BitSet dropped = new BitSet();
    for (int group = 0; group < order.groups(); group++) {
      for (int kept = order.start(group), place = kept + 1; place < order.end(group); place++) {
        boolean repeats = times.ticks()[order.row(place)] == times.ticks()[order.row(kept)];
        if (repeats && rows.failed.get(order.row(place))) {
          dropped.set(place);
        } else {
          dropped.set(kept, repeats && rows.failed.get(order.row(kept)));
          kept = place;
        }
      }
    }
    order.drop(dropped);
  }

  private String mendOfRepeat(int place) {
    TimeColumns spread = rows.columns.spread();
    if (spread != null && spread.parts().containsValue(rows.columns.time())) {
      return "if the time is spread over columns, give "
          + spread.option(columns)
          + "; if the rows are of several series, name their column with --group";
    }
    LocalDateTime time = Times.date(times.ticks()[order.row(place)]);
    boolean smallHours =
        time.getDayOfWeek() == DayOfWeek.SUNDAY && time.getHour() >= 1 && time.getHour() <= 3;
    if (times.kind() == Times.TimeKind.DATES
        && smallHours
        && MONTHS_OF_CLOCKS_GOING_BACK.contains(time.getMonthValue())) {
      return "an hour comes twice when the clocks go back from daylight saving time; write each"
          + " time with its offset, as in 02:00+01:00, or give --label in place of --time to"
          + " take the rows as they stand";
    }
    return (rows.columns.group() == Columns.NONE
            ? "if the rows are of several series, name their column with --group, and otherwise "
            : "")
        + "keep one of them with --where, or give a column that tells them apart";
  }

  private void refuseRepeats(int group) throws InputException {
    for (int place = order.start(group) + 1; place < order.end(group); place++) {
      if (times.ticks()[order.row(place)] == times.ticks()[order.row(place - 1)]) {
        throw new InputException(
            line(place),
            "the time "
                + Messages.quote(rows.text(rows.columns.time()).get(order.row(place)))
                + " is on "
                + report.place(line(place - 1))
                + " too; "
                + mendOfRepeat(place));
      }
    }
  }

  private void tell(Timeline timeline, int first) throws InputException {
    String step = timeline.describeStep();
    String earlier = report.decided(Setting.STEP);
    if (earlier.isEmpty() && !step.isEmpty()) {
      report.decide(Setting.STEP, step);
    } else if (!step.isEmpty() && !step.equals(earlier) && !report.hasNote("steps")) {
      report.note(
          "steps",
          "the groups have steps of their own: "
              + earlier
              + " in the first, but "
              + step
              + " in that of "
              + report.place(line(first)));
    }
    if (timeline.firstUneven() >= 0 && !report.hasNote("uneven")) {
      report.note(
          "uneven",
          "the times are uneven: "
              + report.place(line(first + timeline.firstUneven()))
              + " is no whole number of steps of "
              + step
              + " after the time before it; each such time counts as the nearest step, and at least"
              + " the next. "
              + BY_DURATION);
    } else if (timeline.isRagged()
        && Gaps.of(report) != Gaps.ZERO
        && rows.columns.length() == Columns.NONE
        && !report.hasNote("uneven")) {
      report.note(
          "uneven",
          "the times are uneven: many are more than the usual "
              + step
              + " apart, and a length counts rows. "
              + BY_DURATION);
    }
    int hole = timeline.firstAfterHole();
    // Steps that are absent between two periods are in neither.
    while (hole >= 0 && periods != null && periodAt(first + hole) != periodAt(first + hole - 1)) {
      hole = timeline.places().stretchEnd(hole);
      hole = hole < timeline.places().size() ? hole : -1;
    }
    if (hole >= 0 && Gaps.of(report) == Gaps.ZERO && rows.columns.length() != Columns.NONE) {
      throw new InputException(
          line(first + hole),
          "the steps that are absent before this row have no --length, so they cannot weigh 0; add"
              + " rows for them, or give --gaps break or --gaps skip");
    }
    if (hole >= 0 && !report.isGiven(Setting.GAPS) && !report.hasNote("absent")) {
      long weekends = timeline.absentOnWeekends();
      long others = timeline.absentSteps() - weekends;
      report.note(
          "absent",
          weekends > 0 && weekends > others
              ? (others == 0
                      ? "only weekends are absent"
                      : "weekends are absent, and "
                          + others
                          + (others == 1 ? " other day" : " other days"))
                  + "; no segment spans them, unless --gaps skip leaves them out, as for trading"
                  + " days"
              : "steps of "
                  + step
                  + " are absent before "
                  + report.place(line(first + hole))
                  + "; "
                  + Gaps.CHOICES);
    }
  }

  /** Returns the number of the period of a place in the order. */
  long periodAt(int place) {
    return requireNonNull(periods).numberOf(times.local()[order.row(place)]);
  }

  private long line(int place) {
    return rows.lines.get(order.row(place));
  }
}
