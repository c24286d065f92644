package dev.bough.io.series;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.Columns;
import dev.bough.io.items.RowOrder;
import dev.bough.io.lists.NameTable;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.report.Report;
import dev.bough.io.sniff.SeriesColumns;
import dev.bough.io.sniff.TimeColumns;
import dev.bough.io.time.DateParser;
import dev.bough.io.time.TimeCells;
import dev.bough.io.time.Timeline;
import dev.bough.io.time.Times;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notes on a series whose rows, taken in the order of the file, may not belong in one line. */
final class OrderNotes {
  private final SeriesRows rows;
  private final RowOrder order;
  private final Columns columns;
  private final Report report;

  private OrderNotes(SeriesRows rows, RowOrder order, Columns columns, Report report) {
    this.report = report;
    this.rows = rows;
    this.order = order;
    this.columns = columns;
  }

  static void tell(SeriesRows rows, RowOrder order, Columns columns, Report report) {
    OrderNotes notes = new OrderNotes(rows, order, columns, report);
    SeriesColumns roles = rows.columns;
    TimeColumns spread = roles.spread();
    if (roles.time() == Columns.NONE && spread != null) {
      report.note(
          "parts",
          columns.list(List.copyOf(spread.parts().values()))
              + " look like the parts of a time, but the rows were taken as they stand; "
              + spread.option(columns)
              + " sorts them, and makes each absent step a gap");
      return;
    }
    String ofLoci =
        roles.time() == Columns.NONE && roles.label() != Columns.NONE
            ? notes.ofLoci(roles.label())
            : null;
    if (ofLoci != null) {
      report.note("loci", ofLoci);
    }
    String ofDates = roles.clock() == Columns.NONE ? null : notes.ofDates(roles.clock());
    if (ofDates != null) {
      report.note("dates", ofDates);
    }
    for (int column : roles.group() == Columns.NONE ? roles.texts() : new int[0]) {
      String ofLabels =
          column == roles.time() || (ofDates != null && column == roles.clock())
              ? null
              : notes.ofLabels(column);
      if (ofLabels != null && !report.hasNote("restart")) {
        report.note("restart", ofLabels);
      }
    }
  }

  /** Dates that could be read in two ways get a note only if both deserve one. */
  private @Nullable String ofDates(int column) {
    TimeCells cells =
        new TimeCells(rows.text(column), rows.size(), rows.lines::get, Report.scratch());
    List<Times> readings = cells.everyReading();
    try {
      readings = readings.isEmpty() ? List.of(cells.read()) : readings;
    } catch (InputException noTimes) {
      // They are only labels, then.
      return null;
    }
    String note = null;
    for (Times times : readings) {
      String own = null;
      for (int group = 0; own == null && group < order.groups(); group++) {
        own = ofGroup(times, group, column);
      }
      if (own == null) {
        return null;
      }
      note = note == null ? own : note;
    }
    return note;
  }

  private @Nullable String ofGroup(Times times, int group, int column) {
    int start = order.start(group);
    long[] ticks = new long[order.end(group) - start];
    Arrays.setAll(ticks, index -> times.ticks()[order.row(start + index)]);
    String subject = "the times in " + columns.show(column);
    String mend = "--time " + columns.word(column);
    boolean coarse = ticks.length > 1 && ticks[0] == ticks[1];
    for (int index = 1; index < ticks.length; index++) {
      if (ticks[index] < ticks[index - 1] || (ticks[index] == ticks[index - 1] && !coarse)) {
        String place = " on " + report.place(rows.lines.get(order.row(start + index)));
        return repeats(ticks)
            ? subject
                + " start again"
                + place
                + ", and segments run across that; if the rows are of several series, name their"
                + " column with --group"
            : subject
                + " are out of order"
                + place
                + ", and the rows were taken as they stand; "
                + mend
                + " sorts them, and --group keeps several series apart";
      }
    }
    if (coarse) {
      // A column of years above monthly rows repeats too, but whole dates do so only across series.
      return times.areDates()
          ? subject
              + " repeat on "
              + report.place(rows.lines.get(order.row(start + 1)))
              + "; if the rows are of several series, name their column with --group"
          : null;
    }
    Timeline timeline = new Timeline(times, ticks);
    int hole = timeline.firstAfterHole();
    return hole < 0
        ? null
        : subject
            + " leap ahead on "
            + report.place(rows.lines.get(order.row(start + hole)))
            + ", and segments run across that; "
            + mend
            + " makes each absent step a gap";
  }

  private static boolean repeats(long[] ticks) {
    long[] sorted = ticks.clone();
    Arrays.sort(sorted);
    for (int index = 1; index < sorted.length; index++) {
      if (sorted[index] == sorted[index - 1]) {
        return true;
      }
    }
    return false;
  }

  /** Looks for a jump among labels such as chr1:100. */
  private @Nullable String ofLoci(int column) {
    NameTable labels = rows.text(column);
    String first = labels.get(0);
    if (first.lastIndexOf(':') <= 0
        || first.indexOf(':') != first.lastIndexOf(':')
        || (first.length() < 5 && Character.isDigit(first.charAt(0)))
        || DateParser.isDate(first)) {
      return null;
    }
    long step = 0;
    for (int place = 1, group = 0; place < rows.size(); place++) {
      if (place == order.end(group)) {
        group++;
        continue;
      }
      String before = labels.get(order.row(place - 1));
      String label = labels.get(order.row(place));
      if (positionOf(before) < 0 || positionOf(label) < 0) {
        return null;
      }
      step = step == 0 ? positionOf(label) - positionOf(before) : step;
      if (!label.regionMatches(0, before, 0, before.indexOf(':') + 1)
          || positionOf(label) - positionOf(before) != step) {
        return columns.show(column)
            + " jumps from "
            + Messages.quote(before)
            + " to "
            + Messages.quote(label)
            + " on "
            + report.place(rows.lines.get(order.row(place)))
            + ", and segments run across that; split it into two columns, and name them with"
            + " --group and --time";
      }
    }
    return null;
  }

  private static long positionOf(String locus) {
    int start = locus.indexOf(':') + 1;
    int dash = locus.indexOf('-', start);
    return start == 0
        ? -1
        : PlainIntegers.parse(locus.substring(start, dash < 0 ? locus.length() : dash));
  }

  /** Looks for the first two labels to come again, or for names that each head a block of rows. */
  private @Nullable String ofLabels(int column) {
    NameTable labels = rows.text(column);
    if (rows.size() < 3) {
      return null;
    }
    if (labels.areEqual(0, 1)) {
      return ofBlocks(labels, column);
    }
    for (int row = 2; row < rows.size(); row++) {
      if (labels.areEqual(0, row)
          && (row + 1 == rows.size() || labels.areEqual(1, row + 1))
          && labels.length(0) > 0) {
        return "the labels in "
            + columns.show(column)
            + " start again on "
            + report.place(rows.lines.get(row))
            + ", and segments run across that; if the rows are of several series, name their column"
            + " with --group";
      }
    }
    return null;
  }

  private @Nullable String ofBlocks(NameTable labels, int column) {
    int changes = 0;
    int first = 0;
    for (int row = 1; row < rows.size(); row++) {
      if (!labels.areEqual(row - 1, row) && changes++ == 0) {
        first = row;
      }
    }
    boolean names = SeriesColumns.couldGroup(columns.name(column), labels.get(0));
    return changes == 0 || 2 * changes > rows.size() || !names
        ? null
        : columns.show(column)
            + " changes from "
            + Messages.quote(labels.get(0))
            + " to "
            + Messages.quote(labels.get(first))
            + " on "
            + report.place(rows.lines.get(first))
            + ", and segments run across that; --group "
            + columns.word(column)
            + " keeps them apart";
  }
}
