package dev.bough.io.series;

import static java.util.Objects.requireNonNull;

import dev.bough.Decimals;
import dev.bough.io.InputException;
import dev.bough.io.columns.Columns;
import dev.bough.io.entries.Items;
import dev.bough.io.entries.Series;
import dev.bough.io.items.Gaps;
import dev.bough.io.items.RowOrder;
import dev.bough.io.items.UnitItems;
import dev.bough.io.items.UnitPositions;
import dev.bough.io.lists.NameTable;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.time.Timeline;
import dev.bough.io.time.Times;
import java.util.BitSet;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one group, or of one of its periods, which make one sequence. Rows are counted from
 * the group's first.
 */
final class SeriesPart {
  private final SeriesRows rows;
  private final RowOrder order;
  private final int groupStart;
  private final UnitPositions places;
  private final int from;
  private final int to;
  private final Gaps rule;
  private final boolean cumulative;

  /** The place in the group of the sequence's coordinate 0. */
  private final long origin;

  /** Takes where each row of the group lies, and a range of those. */
  SeriesPart(
      SeriesRows rows,
      RowOrder order,
      int group,
      UnitPositions places,
      int from,
      int to,
      Report report) {
    this.rows = rows;
    this.order = order;
    this.places = places;
    this.from = from;
    this.to = to;
    groupStart = order.start(group);
    rule = Gaps.of(report);
    cumulative = report.isGiven(Setting.CUMULATIVE);
    origin = places.start(cumulative ? Math.min(from + 1, to - 1) : from);
  }

  private int row(int index) {
    return order.row(groupStart + index);
  }

  Items items() throws InputException {
    UnitItems items = new UnitItems(rule, to - from);
    if (cumulative) {
      addChanges(items);
    } else {
      addValues(items);
    }
    return rows.columns.length() == Columns.NONE
        ? items.build()
        : items.build(lengths(items.places()));
  }

  /** Copies as many values at a time as follow one another in the file and in time. */
  private void addValues(UnitItems items) throws InputException {
    for (int index = from, end; index < to; index = end) {
      int row = row(index);
      end =
          order.runEnd(groupStart + index, groupStart + Math.min(to, places.stretchEnd(index)))
              - groupStart;
      BitSet missing =
          rows.missing.isEmpty() ? rows.missing : rows.missing.get(row, row + end - index);
      for (int first = 0, limit; first < end - index; first = limit) {
        long position = places.start(index + first) - origin;
        if (missing.get(first)) {
          limit = first + 1;
          items.addGap(position, 1);
        } else {
          limit = missing.nextSetBit(first) < 0 ? end - index : missing.nextSetBit(first);
          items.addEach(position, rows.values, row + first, row + limit);
        }
      }
    }
  }

  /**
   * If segments may span a missing value, the next change starts before it, so that sums stay true.
   */
  private void addChanges(UnitItems items) throws InputException {
    for (int index = from + 1, base = from; index < to; index++) {
      if (rows.missing.get(row(index)) || rows.missing.get(row(base))) {
        items.addGap(places.start(index) - origin, 1);
      } else {
        items.addEach(places.start(index) - origin, change(rows.values, base, index), 0, 1);
      }
      base = rule == Gaps.BREAK || !rows.missing.get(row(index)) ? index : base;
    }
  }

  private Decimals change(Decimals totals, int earlier, int later) throws InputException {
    try {
      return Decimals.of(totals.get(row(later)).subtract(totals.get(row(earlier))));
    } catch (IllegalArgumentException oversized) {
      throw new InputException(
          rows.lines.get(row(later)), "the change from the row before, " + oversized.getMessage());
    }
  }

  /** A gap that breaks segments is in none, so any length will do for it. */
  private Decimals lengths(UnitPositions itemPlaces) throws InputException {
    Decimals.Builder lengths = Decimals.builder((int) itemPlaces.size());
    for (int item = 0; item < itemPlaces.size(); item++) {
      int index = indexAt(itemPlaces.start(item));
      if (index < 0
          || (rule == Gaps.BREAK
              && (rows.missing.get(row(index))
                  || (cumulative && rows.missing.get(row(index - 1)))))) {
        lengths.addScaled(1, 0);
      } else if (cumulative) {
        lengths.addRange(lengthChange(index), 0, 1);
      } else {
        lengths.addRange(rows.lengths, row(index), row(index) + 1);
      }
    }
    return lengths.build();
  }

  private Decimals lengthChange(int index) throws InputException {
    Decimals change =
        change(rows.lengths, rule == Gaps.SKIP ? lastWithValue(index - 1) : index - 1, index);
    if (change.get(0).signum() < 0) {
      throw new InputException(
          rows.lines.get(row(index)),
          "the running total of --length falls here; if a new series starts, name its column with"
              + " --group");
    }
    return change;
  }

  private int lastWithValue(int latest) {
    int index = latest;
    while (index > from && rows.missing.get(row(index))) {
      index--;
    }
    return index;
  }

  /** Returns the row at a coordinate, or -1 for an absent step. */
  private int indexAt(long position) {
    int index = places.itemAt(position + origin);
    return places.start(index) == position + origin ? index : -1;
  }

  /** Takes the times of all rows and those of the group, if there are any. */
  Series series(@Nullable Times times, @Nullable Timeline timeline, @Nullable String period) {
    boolean hasLengths = rows.columns.length() != Columns.NONE;
    if (rows.columns.label() == Columns.NONE) {
      return new Series(null, null, hasLengths, null, false, null, null);
    }
    NameTable cells = rows.text(rows.columns.label());
    LongFunction<String> labels =
        position ->
            indexAt(position) >= 0
                ? cells.get(row(indexAt(position)))
                : requireNonNull(times).show(requireNonNull(timeline).tickAt(position + origin));
    LongFunction<String> startLabels =
        cumulative
            ? position -> cells.get(row(lastWithValue(places.itemAt(position + origin - 1))))
            : labels;
    if (times == null || timeline == null) {
      return new Series(labels, startLabels, hasLengths, null, false, null, null);
    }
    boolean hasDates = times.kind() != Times.TimeKind.NUMBERS;
    return new Series(
        labels,
        startLabels,
        hasLengths,
        position -> times.value(timeline.tickAt(position + origin)),
        hasDates,
        hasDates && places.size() > 1 ? timeline::describe : null,
        period);
  }
}
