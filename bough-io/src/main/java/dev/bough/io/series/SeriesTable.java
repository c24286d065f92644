package dev.bough.io.series;

import static java.util.Objects.requireNonNull;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Text;
import dev.bough.io.columns.Columns;
import dev.bough.io.columns.SimilarNames;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.items.Gaps;
import dev.bough.io.items.RowOrder;
import dev.bough.io.items.UnitPositions;
import dev.bough.io.lists.NameTable;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.sniff.DecimalMarkDoubts;
import dev.bough.io.sniff.SampledTable;
import dev.bough.io.sniff.SeriesColumns;
import dev.bough.io.time.Periods;
import dev.bough.io.time.Timeline;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Reads one column of a table as a sequence, or as one for each group of rows and each period. */
public final class SeriesTable implements EntryReader {
  /** A few lengths may rise by chance. */
  private static final int LEAST_RISES = 4;

  private final SeriesRows rows;
  private final SeriesColumns roles;
  private final Report report;
  private final NameTable groupNames = new NameTable();
  private final RowOrder order;
  private final @Nullable SeriesTimes times;
  private final @Nullable Periods periods;

  // The group in hand, and the first of its rows that is in no sequence yet.
  private int group = -1;
  private @Nullable Timeline timeline;
  private UnitPositions places = new UnitPositions();
  private int next;

  private SeriesTable(SeriesRows rows, Columns columns, @Nullable Periods periods, Report report)
      throws InputException {
    this.rows = rows;
    this.periods = periods;
    this.report = report;
    roles = rows.columns;
    rows.requireLengths();
    order = roles.group() == Columns.NONE ? new RowOrder(rows.size(), 1, row -> 0) : groups();
    OrderNotes.tell(rows, order, columns, report);
    times =
        roles.time() == Columns.NONE
            ? null
            : new SeriesTimes(rows, order, columns, periods, report);

    tellIfRunningTotals(columns);
    BitSet empty = (BitSet) rows.missing.clone();
    empty.andNot(rows.failed);
    if (!empty.isEmpty() && !report.isGiven(Setting.GAPS)) {
      report.note(
          "gaps",
          report.place(rows.lines.get(empty.nextSetBit(0))) + " has no value; " + Gaps.CHOICES);
    }
  }

  private void tellIfRunningTotals(Columns columns) {
    int rises = 0;
    boolean falls = roles.length() == Columns.NONE || report.isGiven(Setting.CUMULATIVE);
    for (int each = 0; !falls && each < order.groups(); each++) {
      BigDecimal last = null;
      for (int place = order.start(each); !falls && place < order.end(each); place++) {
        if (!rows.missing.get(order.row(place))) {
          BigDecimal length = rows.lengths.get(order.row(place));
          rises += last != null && length.compareTo(last) > 0 ? 1 : 0;
          falls = last != null && length.compareTo(last) < 0;
          last = length;
        }
      }
    }
    if (!falls && rises >= LEAST_RISES) {
      report.note(
          "cumulative",
          "the lengths in "
              + columns.show(roles.length())
              + " only rise, as a running total does, but each was taken as its own row's;"
              + " --cumulative takes the differences of the lengths and the values");
    }
  }

  public static EntryReader read(SampledTable table, Report report) throws IOException {
    Periods periods = Periods.of(report);
    SeriesRows rows = new SeriesRows(table, SeriesColumns.find(table, report), report);
    DecimalMarkDoubts.tell(table, rows.columns.value(), report);
    return rows.size() == 0
        ? sink -> false
        : new SeriesTable(rows, table.columns(), periods, report);
  }

  private RowOrder groups() throws InputException {
    NameTable cells = rows.text(roles.group());
    int[] groupOf = new int[rows.size()];
    for (int row = 0; row < groupOf.length; row++) {
      if (cells.length(row) == 0) {
        throw new InputException(
            rows.lines.get(row),
            "the row has no group; fill it in, or leave the row out with --where");
      }
      if (cells.firstByte(row) == '#' && Missing.isErrorCell(cells.get(row))) {
        report.note(
            "error cell",
            "the spreadsheet's error "
                + cells.get(row)
                + " on "
                + report.place(rows.lines.get(row))
                + " was read as the name of a group");
      }
      groupOf[row] =
          row > 0 && cells.areEqual(row - 1, row)
              ? groupOf[row - 1]
              : groupNames.intern(Text.composed(cells.get(row)));
    }
    SimilarNames.note(groupNames.size(), groupNames::get, "groups", report);
    return new RowOrder(groupOf.length, groupNames.size(), row -> groupOf[row]);
  }

  @Override
  public boolean readNext(EntrySink sink) throws InputException {
    if (next == places.size()) {
      if (group + 1 == order.groups()) {
        return false;
      }
      startGroup(group + 1);
    }
    int from = next;
    String period = null;
    if (periods == null) {
      next = (int) places.size();
    } else {
      long number = periodOf(from);
      period = periods.name(number);
      // Where clocks go back at midnight, a day starts twice.
      do {
        next++;
      } while (next < places.size() && periodOf(next) <= number);
    }
    SeriesPart part = new SeriesPart(rows, order, group, places, from, next, report);
    sink.rows(
        roles.group() == Columns.NONE ? "1" : groupNames.get(group),
        part.items(),
        part.series(times == null ? null : times.all(), timeline, period));
    return true;
  }

  private void startGroup(int number) {
    group = number;
    next = 0;
    timeline = times == null ? null : times.of(group);
    places = timeline == null ? new UnitPositions() : timeline.places();
    if (timeline == null) {
      places.add(0, (long) order.end(group) - order.start(group));
    }
  }

  private long periodOf(int index) {
    return requireNonNull(times).periodAt(order.start(group) + index);
  }
}
