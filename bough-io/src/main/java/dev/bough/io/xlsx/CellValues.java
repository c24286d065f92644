package dev.bough.io.xlsx;

import dev.bough.Decimals;
import dev.bough.io.report.Report;
import dev.bough.io.rows.CellSource;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Writes what a cell stores as text: numbers by their shortest decimals, and dates as in ISO 8601.
 */
final class CellValues {
  /** Two decimals of so many digits are never the same double. */
  private static final int SAFE_DIGITS = 15;

  private static final BigDecimal MILLIS_A_DAY = BigDecimal.valueOf(86_400_000);

  /** The day after the last of the year 9999. */
  private static final BigDecimal END_OF_DAYS = BigDecimal.valueOf(2_958_466);

  /** The count from 1900 has a 29th of February on this day, which that year did not. */
  private static final int FALSE_LEAP_DAY = 60;

  private enum Style {
    NUMBER,
    PERCENT,
    DATE,
    CLOCK
  }

  private final boolean from1904;
  private final Report report;
  private final Map<Integer, Style> styles = new HashMap<>();

  CellValues(boolean from1904, Report report) {
    this.from1904 = from1904;
    this.report = report;
  }

  String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return Math.abs((long) number.precision() - number.scale()) < 300
          ? ofNumber(number, cell)
          : number.toString();
    }
    if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    if (cell.getRawValue() == null || (cell.getRawValue().isEmpty() && value == null)) {
      return cell.getFormula() == null ? "" : withoutValue(cell);
    }
    return cell.getRawValue();
  }

  /** It must not pass for an empty cell. */
  private String withoutValue(Cell cell) {
    report.note(
        "formula",
        "the formula in "
            + cell.getAddress()
            + " has no stored value; open the workbook in a spreadsheet and save it");
    return "=" + cell.getFormula();
  }

  private String ofNumber(BigDecimal stored, Cell cell) {
    Style style =
        cell.getDataFormatId() == null
            ? Style.NUMBER
            : styles.computeIfAbsent(
                cell.getDataFormatId(), id -> style(id, cell.getDataFormatString()));
    if ((style == Style.DATE || style == Style.CLOCK)
        && stored.signum() >= 0
        && stored.compareTo(END_OF_DAYS) < 0) {
      return ofDays(stored, style);
    }
    BigDecimal shortest =
        stored.precision() <= SAFE_DIGITS ? stored : Decimals.of(stored.doubleValue()).get(0);
    String text = shortest.stripTrailingZeros().toPlainString();
    if (style == Style.PERCENT && !report.hasNote("percent")) {
      report.note(
          "percent",
          "cells shown as percentages were read as they are stored: "
              + cell.getAddress()
              + " is "
              + text);
    }
    return CellSource.number(text, report);
  }

  private static Style style(int id, @Nullable String pattern) {
    if (pattern == null) {
      // These are built in, and differ with the language.
      return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Style.DATE : Style.NUMBER;
    }
    String codes =
        pattern
            .toLowerCase(Locale.ROOT)
            .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard", "");
    if (codes.matches("(?s).*[#?].*|[^s]*0.*")) {
      return codes.contains("%") ? Style.PERCENT : Style.NUMBER;
    }
    boolean hasClock = codes.contains("h") || codes.contains("s");
    if (codes.contains("y") || codes.contains("d") || (codes.contains("m") && !hasClock)) {
      return Style.DATE;
    }
    return hasClock ? Style.CLOCK : Style.NUMBER;
  }

  /** A spreadsheet keeps times to the millisecond; further digits are the double's noise. */
  private String ofDays(BigDecimal days, Style style) {
    long millis = days.multiply(MILLIS_A_DAY).setScale(0, RoundingMode.HALF_UP).longValueExact();
    Duration elapsed = Duration.ofMillis(millis);
    LocalDate origin =
        from1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, elapsed.toDays() < FALSE_LEAP_DAY ? 31 : 30);
    LocalDateTime time = origin.atStartOfDay().plus(millis, ChronoUnit.MILLIS);
    String clock = DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    // A time of day may hide its date; a small number of days is a duration.
    if (style == Style.CLOCK && elapsed.toDays() < FALSE_LEAP_DAY) {
      return (elapsed.toHours() < 10 ? "0" : "") + elapsed.toHours() + clock.substring(2);
    }
    return time.toLocalDate() + (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : "T" + clock);
  }
}
