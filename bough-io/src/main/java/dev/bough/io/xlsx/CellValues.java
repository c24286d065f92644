package dev.bough.io.xlsx;

import static java.util.Objects.requireNonNullElse;

import dev.bough.Decimals;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Report;
import dev.bough.io.rows.CellSource;
import dev.bough.io.xml.Xml;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.function.Supplier;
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

  /** Near the limits of a double, a number is passed on as it is written. */
  private static final int MAX_EXPONENT = 300;

  private final Workbook workbook;
  private final Workbook.Sheet sheet;
  private final Report report;
  private final DecimalParser parser = new DecimalParser();

  /** Found out at the first formula that stores 0. */
  private @Nullable Boolean uncalculated;

  CellValues(Workbook workbook, Workbook.Sheet sheet, Report report) {
    this.workbook = workbook;
    this.sheet = sheet;
    this.report = report;
  }

  /** Reads the cell in hand, which has an address such as B7. */
  String read(Xml xml, Supplier<String> address) throws IOException {
    String type = requireNonNullElse(xml.attribute("t"), "n");
    String style = xml.attribute("s");
    String stored = null;
    String formula = null;
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "v" -> stored = CellStrings.unescape(xml.text());
        case "is" -> stored = CellStrings.read(xml);
        case "f" -> formula = xml.text();
        default -> xml.skip();
      }
    }
    if (formula != null
        && (stored == null || (stored.isEmpty() ? !type.equals("str") : isPlaceholder(stored)))) {
      report.note(
          "formula",
          "the formula in "
              + address.get()
              + " has no stored value; open the workbook in a spreadsheet and save it");
      // It must pass for neither an empty cell nor a number.
      return "=" + formula;
    }
    if (stored == null || stored.isEmpty()) {
      return "";
    }
    return switch (type) {
      case "s" -> workbook.sharedString(stored);
      case "b" -> Workbook.isTrue(stored) ? "TRUE" : "FALSE";
      case "d" -> stored.replaceFirst("T00:00(:00(\\.0+)?)?Z?$|^(1899-12-3[01])?T|Z$", "");
      case "n" -> ofNumber(stored, workbook.formats().of(style), address);
      default -> stored;
    };
  }

  private boolean isPlaceholder(String stored) throws IOException {
    if (stored.equals("0") && uncalculated == null) {
      uncalculated = workbook.isUncalculated(sheet);
    }
    return stored.equals("0") && Boolean.TRUE.equals(uncalculated);
  }

  private String ofNumber(String written, NumberFormats.NumberKind kind, Supplier<String> address) {
    BigDecimal stored = parser.parse(written) ? parser.value() : null;
    if (stored == null || Math.abs(stored.precision() - stored.scale()) >= MAX_EXPONENT) {
      return written;
    }
    if ((kind == NumberFormats.NumberKind.DATE || kind == NumberFormats.NumberKind.CLOCK)
        && stored.signum() >= 0
        && stored.compareTo(END_OF_DAYS) < 0) {
      return ofDays(stored, kind);
    }
    BigDecimal shortest =
        stored.precision() <= SAFE_DIGITS ? stored : Decimals.of(stored.doubleValue()).get(0);
    String text = shortest.stripTrailingZeros().toPlainString();
    if (kind == NumberFormats.NumberKind.PERCENT && !report.hasNote("percent")) {
      report.note(
          "percent",
          "cells shown as percentages were read as they are stored: "
              + address.get()
              + " is "
              + text);
    }
    return CellSource.number(text, report);
  }

  /** A spreadsheet keeps times to the millisecond; further digits are the double's noise. */
  private String ofDays(BigDecimal days, NumberFormats.NumberKind kind) {
    long millis = days.multiply(MILLIS_A_DAY).setScale(0, RoundingMode.HALF_UP).longValueExact();
    Duration elapsed = Duration.ofMillis(millis);
    LocalDate origin =
        workbook.countsDaysFrom1904()
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, elapsed.toDays() < FALSE_LEAP_DAY ? 31 : 30);
    LocalDateTime time = origin.atStartOfDay().plus(millis, ChronoUnit.MILLIS);
    String clock = DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    // A time of day may hide its date; a small number of days is a duration.
    if (kind == NumberFormats.NumberKind.CLOCK && elapsed.toDays() < FALSE_LEAP_DAY) {
      return (elapsed.toHours() < 10 ? "0" : "") + elapsed.toHours() + clock.substring(2);
    }
    return time.toLocalDate() + (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : "T" + clock);
  }
}
