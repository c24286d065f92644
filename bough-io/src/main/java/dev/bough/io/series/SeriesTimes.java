package dev.bough.io.series;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.Columns;
import dev.bough.io.items.Gaps;
import dev.bough.io.items.RowOrder;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.time.TimeCells;
import dev.bough.io.time.Timeline;
import dev.bough.io.time.Times;

/** Sorts each group of a series by its times, and checks and tells how they lie. */
final class SeriesTimes {
  private final SeriesRows rows;
  private final RowOrder order;
  private final Report report;
  private final Times times;

  SeriesTimes(SeriesRows rows, RowOrder order, Report report) throws InputException {
    this.rows = rows;
    this.order = order;
    this.report = report;
    times =
        new TimeCells(rows.text(rows.columns.time()), rows.size(), rows.lines::get, report).read();
    long[] ticks = times.ticks();
    if (order.sortBy(row -> ticks[row]) && times.kind() == Times.TimeKind.CLOCKS) {
      report.note(
          "midnight",
          "the times have no date, and were sorted as those of one day; add dates if they run past"
              + " midnight");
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
                + (rows.columns.group() == Columns.NONE
                    ? "if the rows are of several series, name their column with --group, and"
                        + " otherwise "
                    : "")
                + "keep one of them with --where, or give a column that tells them apart");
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
          report.place(line(first + timeline.firstUneven()))
              + " is no whole number of steps of "
              + step
              + " after the time before it; each such time counts as the nearest step, and at least"
              + " the next");
    }
    int hole = timeline.firstAfterHole();
    if (hole >= 0 && Gaps.of(report) == Gaps.ZERO && rows.columns.length() != Columns.NONE) {
      throw new InputException(
          line(first + hole),
          "the steps that are absent before this row have no --length, so they cannot weigh 0; add"
              + " rows for them, or give --gaps break or --gaps skip");
    }
    if (hole >= 0 && !report.isGiven(Setting.GAPS) && !report.hasNote("absent")) {
      report.note(
          "absent",
          "steps of "
              + step
              + " are absent before "
              + report.place(line(first + hole))
              + "; "
              + Gaps.CHOICES);
    }
  }

  private long line(int place) {
    return rows.lines.get(order.row(place));
  }
}
