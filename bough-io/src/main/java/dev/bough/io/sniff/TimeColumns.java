package dev.bough.io.sniff;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.Columns;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Rows;
import dev.bough.io.rows.Sample;
import dev.bough.io.time.DateParser;
import dev.bough.io.time.TimePart;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The columns over which a time is spread, each with the part that it holds, from the largest to
 * the smallest.
 */
public record TimeColumns(Map<TimePart, Integer> parts) {
  private record NamedPart(TimePart part, Vocabulary names) {}

  /** The first that has a column's name wins. */
  private static final List<NamedPart> NAMED =
      List.of(
          new NamedPart(TimePart.YEAR, Vocabulary.YEARS),
          new NamedPart(TimePart.QUARTER, Vocabulary.QUARTERS),
          new NamedPart(TimePart.WEEK, Vocabulary.WEEKS),
          new NamedPart(TimePart.MONTH, Vocabulary.MONTHS),
          new NamedPart(TimePart.DAY, Vocabulary.DAYS),
          new NamedPart(TimePart.DAY_OF_YEAR, Vocabulary.DAYS_OF_YEAR),
          new NamedPart(TimePart.HOUR, Vocabulary.HOURS),
          new NamedPart(TimePart.MINUTE, Vocabulary.MINUTES),
          new NamedPart(TimePart.SECOND, Vocabulary.SECONDS));

  private static final List<TimePart> USUAL =
      List.of(
          TimePart.YEAR,
          TimePart.MONTH,
          TimePart.DAY,
          TimePart.HOUR,
          TimePart.MINUTE,
          TimePart.SECOND);

  /**
   * Returns those that {@code --time} names with commas, or null if it names one column or none.
   */
  static @Nullable TimeColumns given(SampledTable table, Report report) throws InputException {
    String given = report.given(Setting.TIME);
    Columns columns = table.columns();
    if (given == null
        || !given.contains(",")
        || columns.names().stream().anyMatch(given::equalsIgnoreCase)) {
      return null;
    }
    Map<TimePart, Integer> parts = new EnumMap<>(TimePart.class);
    String[] names = given.split(",", -1);
    TimePart last = null;
    for (String name : names) {
      int column = columns.resolve(name.strip(), Setting.TIME);
      TimePart part = partOf(table, column);
      last = part != null ? part : usualAfter(last, sampled(table, column));
      parts.put(last, column);
    }
    TimeColumns found = new TimeColumns(parts).withDayOfYear();
    if (found.parts.size() < names.length || found.leadingChain().size() < names.length) {
      throw new InputException(
          "--time "
              + Messages.quote(given)
              + " makes no time; give a date and a time of day, or year, month, day, hour and"
              + " minute as far as they go. For other shapes, make the times in pandas, and call"
              + " from_series");
    }
    report.decide(Setting.TIME, given);
    return found;
  }

  private static TimePart usualAfter(@Nullable TimePart last, String cell) {
    if (last == null) {
      return cell.length() >= 8 ? TimePart.DATE : TimePart.YEAR;
    }
    return USUAL.stream().filter(part -> part.follows(last)).findFirst().orElse(last);
  }

  /** Returns the columns that look like the parts of one time, or null. */
  static @Nullable TimeColumns found(SampledTable table, int value) {
    Map<TimePart, Integer> parts = new EnumMap<>(TimePart.class);
    for (int column = 0; column < Math.min(table.columns().width(), Sample.MAX_CELLS); column++) {
      TimePart part = column == value ? null : partOf(table, column);
      if (part != null) {
        parts.putIfAbsent(part, column);
      }
    }
    Map<TimePart, Integer> chain = new TimeColumns(parts).leadingChain();
    return chain.size() > 1
            && (chain.containsKey(TimePart.DATE) || chain.containsKey(TimePart.YEAR))
        ? new TimeColumns(chain)
        : null;
  }

  private TimeColumns withDayOfYear() {
    Map<TimePart, Integer> changed = new EnumMap<>(parts);
    if (parts.containsKey(TimePart.DAY) && !parts.containsKey(TimePart.MONTH)) {
      changed.put(TimePart.DAY_OF_YEAR, changed.remove(TimePart.DAY));
    }
    return new TimeColumns(changed);
  }

  /**
   * Returns the largest part, and those that follow on from it. A week or a quarter gives way to a
   * month.
   */
  private Map<TimePart, Integer> leadingChain() {
    Map<TimePart, Integer> chain = new EnumMap<>(TimePart.class);
    TimePart last = null;
    for (Map.Entry<TimePart, Integer> part : parts.entrySet()) {
      boolean givesWay =
          (part.getKey() == TimePart.QUARTER || part.getKey() == TimePart.WEEK)
              && parts.containsKey(TimePart.MONTH);
      boolean starts =
          part.getKey() == TimePart.DATE
              || part.getKey() == TimePart.YEAR
              || part.getKey() == TimePart.HOUR;
      if (!givesWay && (last == null ? starts : part.getKey().follows(last))) {
        last = part.getKey();
        chain.put(last, part.getValue());
      }
    }
    return chain;
  }

  private static String sampled(SampledTable table, int column) {
    return table.body().isEmpty() ? "" : table.body().get(table.body().size() / 2).cell(column);
  }

  private static @Nullable TimePart partOf(SampledTable table, int column) {
    String cell = sampled(table, column);
    String name = table.columns().name(column);
    boolean compact =
        cell.length() == 8 && PlainIntegers.parse(cell) > 0 && Vocabulary.TIMES.occursIn(name);
    int colon = cell.indexOf(':');
    if (colon > 0 && colon <= 2 && DateParser.isDate(cell.length() < 5 ? "0" + cell : cell)) {
      return TimePart.CLOCK;
    }
    if (compact || (DateParser.isDate(cell) && (colon < 0 || isAlwaysMidnight(table, column)))) {
      return TimePart.DATE;
    }
    for (NamedPart named : NAMED) {
      if (named.names.has(name)) {
        return named.part;
      }
    }
    return null;
  }

  private static boolean isAlwaysMidnight(SampledTable table, int column) {
    return table.body().stream()
        .allMatch(
            row -> row.cell(column).endsWith("00:00:00") || row.cell(column).endsWith(" 00:00"));
  }

  /** Returns the option that names these columns. */
  public String option(Columns columns) {
    return "--time " + parts.values().stream().map(columns::word).collect(Collectors.joining(","));
  }

  /** Returns a row's time as one cell, which is empty if a part is. */
  public String join(Rows row) throws InputException {
    StringBuilder time = new StringBuilder();
    for (Map.Entry<TimePart, Integer> part : parts.entrySet()) {
      String cell = row.label(part.getValue());
      if (cell.isEmpty()) {
        return "";
      }
      part.getKey().append(cell, time);
    }
    // An hour alone would not look like one.
    return time.append(
            parts.containsKey(TimePart.HOUR)
                    && !parts.containsKey(TimePart.MINUTE)
                    && time.charAt(time.length() - 3) == ' '
                ? ":00"
                : "")
        .toString();
  }
}
