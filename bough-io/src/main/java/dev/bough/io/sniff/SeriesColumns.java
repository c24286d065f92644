package dev.bough.io.sniff;

import dev.bough.io.InputException;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.columns.Columns;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Sample;
import dev.bough.io.time.DateParser;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The roles of a series' columns, each of which may be {@link Columns#NONE} but the first.
 *
 * @param time a column, or {@link #JOINED}, as the label may be too
 * @param spread the columns over which the time is spread or, if it is not joined, may be
 * @param clock the column whose dates are watched for disorder, if none was named as the time
 */
public record SeriesColumns(
    int value,
    int length,
    int label,
    int group,
    int time,
    @Nullable TimeColumns spread,
    int clock) {
  /** Stands for the column that the parts of a time make together. */
  public static final int JOINED = Sample.MAX_CELLS << 8;

  public static SeriesColumns find(SampledTable table, Report report) throws InputException {
    Columns columns = table.columns();
    int value = columns.take(Setting.SERIES, report);
    int group = columns.take(Setting.GROUP, report);
    TimeColumns spread = TimeColumns.given(table, report);
    int time = spread == null ? columns.take(Setting.TIME, report) : JOINED;
    if (time == Columns.NONE
        && report.isGiven(Setting.DATE_ORDER)
        && !report.isGiven(Setting.WHERE)) {
      throw new InputException(
          "--date-order means nothing without --time; name the column of dates, or leave it out");
    }
    int clock = time == Columns.NONE ? firstOfDates(table, value) : Columns.NONE;
    int label = columns.given(Setting.LABEL, report);
    if (label == Columns.NONE) {
      label = time != Columns.NONE ? time : group == 0 ? clock : value == 0 ? Columns.NONE : 0;
    }
    if (label == JOINED) {
      report.decide(Setting.LABEL, report.decided(Setting.TIME), List.of());
    } else {
      columns.enter(label, Setting.LABEL, report);
    }
    if (time == Columns.NONE
        && clock == Columns.NONE
        && label != Columns.NONE
        && Vocabulary.TIMES.occursIn(columns.name(label))) {
      clock = label;
    }
    return new SeriesColumns(
        value,
        columns.take(Setting.LENGTH, report),
        label,
        group,
        time,
        spread == null ? TimeColumns.found(table, value) : spread,
        clock);
  }

  private static int firstOfDates(SampledTable table, int value) {
    List<Sample.SampledRow> body = table.body();
    for (int column = 0;
        !body.isEmpty() && column < Math.min(table.columns().width(), Sample.MAX_CELLS);
        column++) {
      String cell = body.get(body.size() / 2).cell(column);
      boolean compact =
          cell.length() == 8
              && (cell.startsWith("19") || cell.startsWith("20"))
              && (column == 0 || Vocabulary.PLACES.occursIn(table.columns().name(column)));
      if (column != value
          && (compact || DateParser.isDate(cell) || DateParser.isDate(body.get(0).cell(column)))) {
        return column;
      }
    }
    return Columns.NONE;
  }

  /** Returns the columns whose text is kept. The first may say that its row is a total. */
  public int[] texts() {
    return IntStream.of(value == 0 || length == 0 ? Columns.NONE : 0, label, group, time, clock)
        .filter(column -> column != Columns.NONE)
        .distinct()
        .toArray();
  }

  /**
   * Weighs a series against ends that hold dates or fractions. It returns the rival reading, or
   * throws if a number for each date leaves no doubt.
   */
  static List<String> asRivalOf(EndNames.EndPair ends, SampledTable table, Report report)
      throws InputException {
    ColumnProfile first = table.profile(ends.source());
    if (!table.profile(ends.target()).isNumeric()
        || report.isGiven(Setting.SOURCE)
        || report.isGiven(Setting.TARGET)) {
      return List.of();
    }
    String series = "--series " + table.columns().word(ends.target());
    if (first.kind == ColumnProfile.CellKind.DATE && first.isUnique() && first.values.size() > 1) {
      throw new InputException(
          "this looks like a series, with a number for each date; give "
              + series
              + " --time "
              + table.columns().word(ends.source())
              + ", or --source and --target if its rows are edges");
    }
    return List.of("a series, under " + series);
  }

  /**
   * Tells a user who looks at a table, whose ends have no names as such, if it looks like a series.
   */
  static void tellIfSeries(EndNames.EndPair ends, SampledTable table, Report report) {
    TimeColumns spread = TimeColumns.found(table, Columns.NONE);
    Collection<Integer> times = spread == null ? List.of() : spread.parts().values();
    ColumnProfile first = table.profile(ends.source());
    boolean ordered =
        spread != null
            ? times.contains(ends.source()) || times.contains(ends.target())
            : first.isUnique()
                && (first.kind == ColumnProfile.CellKind.FRACTION
                    || Vocabulary.TIMES.occursIn(first.name)
                    || Vocabulary.namesAPosition(first.name));
    for (int column = Math.min(table.columns().width(), Sample.MAX_CELLS) - 1;
        ordered && column > ends.source();
        column--) {
      if (!times.contains(column) && table.profile(column).isNumeric()) {
        report.note(
            "series",
            "this looks like a series; to read it as one, give --series "
                + table.columns().word(column)
                + (spread == null ? "" : " " + spread.option(table.columns())));
        return;
      }
    }
  }

  /** Tells whether a column whose value stays the same for blocks of rows could name series. */
  public static boolean couldGroup(String name, String value) {
    return Vocabulary.namesAnId(name)
        || !(Vocabulary.PLACES.occursIn(name)
            || CellNumbers.isMeantAsNumber(value)
            || DateParser.isDate(value));
  }
}
