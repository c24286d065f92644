package dev.bough.io.series;

import dev.bough.Decimals;
import dev.bough.io.InputException;
import dev.bough.io.bytes.Text;
import dev.bough.io.columns.Columns;
import dev.bough.io.columns.SimilarNames;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.entries.Items;
import dev.bough.io.entries.Series;
import dev.bough.io.items.Gaps;
import dev.bough.io.items.RowOrder;
import dev.bough.io.items.UnitItems;
import dev.bough.io.items.UnitPositions;
import dev.bough.io.lists.NameTable;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.sniff.DecimalMarkDoubts;
import dev.bough.io.sniff.SampledTable;
import dev.bough.io.sniff.SeriesColumns;
import dev.bough.io.time.Timeline;
import dev.bough.io.time.Times;
import java.io.IOException;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Reads one column of a table as a sequence, or as one for each group of rows. */
public final class SeriesTable implements EntryReader {
  private final SeriesRows rows;
  private final SeriesColumns roles;
  private final Report report;
  private final NameTable groupNames = new NameTable();
  private final RowOrder order;
  private final @Nullable SeriesTimes times;
  private int next;

  private SeriesTable(SeriesRows rows, Columns columns, Report report) throws InputException {
    this.rows = rows;
    this.report = report;
    roles = rows.columns;
    rows.requireLengths();
    order = roles.group() == Columns.NONE ? new RowOrder(rows.size(), 1, row -> 0) : groups();
    OrderNotes.tell(rows, order, columns, report);
    times = roles.time() == Columns.NONE ? null : new SeriesTimes(rows, order, report);
    if (!rows.missing.isEmpty() && !report.isGiven(Setting.GAPS)) {
      report.note(
          "gaps",
          report.place(rows.lines.get(rows.missing.nextSetBit(0)))
              + " has no value; "
              + Gaps.CHOICES);
    }
  }

  public static EntryReader read(SampledTable table, Report report) throws IOException {
    SeriesRows rows = new SeriesRows(table, SeriesColumns.find(table, report), report);
    DecimalMarkDoubts.tell(table, rows.columns.value(), report);
    return rows.size() == 0 ? sink -> false : new SeriesTable(rows, table.columns(), report);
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
    if (next == order.groups()) {
      return false;
    }
    int group = next++;
    int first = order.start(group);
    int size = order.end(group) - first;
    Timeline timeline = times == null ? null : times.of(group);
    UnitPositions places = timeline == null ? new UnitPositions() : timeline.places();
    if (timeline == null) {
      places.add(0, size);
    }
    sink.rows(
        roles.group() == Columns.NONE ? "1" : groupNames.get(group),
        items(first, size, places),
        series(first, places, timeline));
    return true;
  }

  /**
   * Copies the values of a group, as many at a time as follow one another in the file and in time.
   */
  private Items items(int first, int size, UnitPositions places) throws InputException {
    Gaps rule = Gaps.of(report);
    UnitItems items = new UnitItems(rule, size);
    for (int index = 0, end; index < size; index = end) {
      int row = order.row(first + index);
      end = order.runEnd(first + index, first + places.stretchEnd(index)) - first;
      BitSet missing =
          rows.missing.isEmpty() ? rows.missing : rows.missing.get(row, row + end - index);
      for (int from = 0, to; from < end - index; from = to) {
        long position = places.start(index + from);
        if (missing.get(from)) {
          to = from + 1;
          items.addGap(position, 1);
        } else {
          to = missing.nextSetBit(from) < 0 ? end - index : missing.nextSetBit(from);
          items.addEach(position, rows.values, row + from, row + to);
        }
      }
    }
    return roles.length() == Columns.NONE
        ? items.build()
        : items.build(lengths(first, places, items.places()));
  }

  /** A gap that breaks segments is in none, so any length will do for it. */
  private Decimals lengths(int first, UnitPositions rowPlaces, UnitPositions itemPlaces) {
    Decimals.Builder lengths = Decimals.builder((int) itemPlaces.size());
    boolean breaks = Gaps.of(report) == Gaps.BREAK;
    for (int item = 0; item < itemPlaces.size(); item++) {
      int row = rowAt(first, rowPlaces, itemPlaces.start(item));
      if (row < 0 || (breaks && rows.missing.get(row))) {
        lengths.addScaled(1, 0);
      } else {
        lengths.addRange(rows.lengths, row, row + 1);
      }
    }
    return lengths.build();
  }

  /** Returns the row of a group at a position, or -1 for an absent step. */
  private int rowAt(int first, UnitPositions places, long position) {
    int index = places.itemAt(position);
    return places.start(index) == position ? order.row(first + index) : -1;
  }

  private Series series(int first, UnitPositions places, @Nullable Timeline timeline) {
    boolean hasLengths = roles.length() != Columns.NONE;
    if (roles.label() == Columns.NONE) {
      return new Series(null, hasLengths, null, false);
    }
    NameTable labels = rows.text(roles.label());
    if (times == null || timeline == null) {
      return new Series(
          position -> labels.get(rowAt(first, places, position)), hasLengths, null, false);
    }
    Times all = times.all();
    return new Series(
        position -> {
          int row = rowAt(first, places, position);
          return row < 0 ? all.show(timeline.tickAt(position)) : labels.get(row);
        },
        hasLengths,
        position -> all.value(timeline.tickAt(position)),
        all.kind() != Times.TimeKind.NUMBERS);
  }
}
