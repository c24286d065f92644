package dev.bough.io.time;

import dev.bough.Decimals;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.lists.IntList;
import dev.bough.io.lists.NameTable;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** The stage from the cells of a column to times. The whole column decides how each is read. */
public final class TimeCells {
  /** Leaves room to subtract two ticks. */
  private static final int TICK_BITS = 61;

  private final NameTable cells;
  private final int size;
  private final IntToLongFunction lines;
  private final Report report;

  /** Takes the first so many cells, at least one, and the line of each. */
  public TimeCells(NameTable cells, int size, IntToLongFunction lines, Report report) {
    this.cells = cells;
    this.size = size;
    this.lines = lines;
    this.report = report;
  }

  /** The cells as dates in one order, as far as they can be read so. */
  private final class Attempt {
    final DateOrder order;
    final DateParser parser;
    final long[] micros;
    final BitSet zoned = new BitSet();
    final BitSet clockOnly = new BitSet();
    final IntList zones = new IntList(0);
    int read;

    Attempt(DateOrder order) {
      this.order = order;
      parser = new DateParser(order);
      micros = new long[cells.test(0, parser) ? size : 0];
      for (; read < micros.length && cells.test(read, parser); read++) {
        micros[read] = parser.micros;
        if (parser.parts.hasZone) {
          zoned.set(read);
          zones.add(parser.parts.zoneSeconds);
        }
        if (parser.isClockOnly()) {
          clockOnly.set(read);
        }
      }
    }
  }

  /** Reads the times, or throws if a cell is none or could be two. */
  public Times read() throws InputException {
    List<Attempt> attempts = attempts();
    Attempt yearFirst = attempts.get(0).read < size ? unusualYearFirst() : null;
    Attempt best = yearFirst == null ? attempts.get(0) : yearFirst;
    if (best.read < size) {
      String first = cells.get(0);
      // A counter may pass for a month, or for an hour; hardly for a day.
      if (CellNumbers.isNumber(first) && !(best.read > 0 && first.length() == 8)) {
        return numbers();
      }
      throw noTime(best);
    }
    for (Attempt rival : attempts) {
      int row = Arrays.mismatch(best.micros, rival.micros);
      if (rival.read == size && row >= 0) {
        throw new InputException(
            lines.applyAsLong(row),
            Messages.quote(cells.get(row))
                + " could have "
                + best.order.meaning
                + " or "
                + rival.order.meaning
                + ", and no other date shows which; "
                + best.order.adviceBeside(rival.order)
                + (unusualYearFirst() == null ? "" : ", or --date-order ymd if the year is first"));
      }
    }
    if (best.parser.neededOrder) {
      report.decide(Setting.DATE_ORDER, best.order.word());
    }
    if (best.parser.neededCentury) {
      report.note(
          "century",
          "years of two digits were read as "
              + DateParser.FIRST_SHORT_YEAR
              + " to "
              + (DateParser.FIRST_SHORT_YEAR + 99)
              + "; write them in full if they are others");
    }
    return dates(best);
  }

  /** Returns the cells as dates like 21/06/07 with the year first, or null if they cannot be so. */
  public @Nullable Times yearFirst() throws InputException {
    Attempt attempt = unusualYearFirst();
    return attempt == null ? null : dates(attempt);
  }

  /** With any sign but a dash, a year of two digits usually stands last. */
  private @Nullable Attempt unusualYearFirst() {
    DateParser first = new DateParser(DateOrder.YMD);
    if (report.isGiven(Setting.DATE_ORDER)
        || !cells.test(0, first)
        || !first.neededOrder
        || first.parts.separator == '-') {
      return null;
    }
    Attempt attempt = new Attempt(DateOrder.YMD);
    return attempt.read == size ? attempt : null;
  }

  /** Returns each way in which all the cells are dates. It tells nothing. */
  public List<Times> everyReading() {
    List<Times> readings = new ArrayList<>();
    for (Attempt attempt : attempts()) {
      if (attempt.read == size) {
        readings.add(inZones(attempt));
      }
    }
    return readings;
  }

  /** Returns the attempts, those that got farthest first. */
  private List<Attempt> attempts() {
    String given = report.given(Setting.DATE_ORDER);
    List<Attempt> attempts = new ArrayList<>();
    attempts.add(
        new Attempt(
            given == null ? DateOrder.DMY : DateOrder.valueOf(given.toUpperCase(Locale.ROOT))));
    if (given == null && attempts.get(0).parser.neededOrder) {
      attempts.add(new Attempt(DateOrder.MDY));
      // With other signs, a year of two digits stands last.
      if (attempts.get(0).parser.parts.separator == '-') {
        attempts.add(new Attempt(DateOrder.YMD));
      }
    }
    attempts.sort(Comparator.comparingInt(attempt -> -attempt.read));
    return attempts;
  }

  private InputException noTime(Attempt best) {
    String cell = cells.get(best.read);
    return new InputException(
        lines.applyAsLong(best.read),
        cell.isEmpty()
            ? "the row has no time; fill it in, or leave the row out with --where"
            : Messages.quote(cell)
                + (best.parser.neededOrder && DateParser.isDate(cell)
                    ? " is no date with "
                        + best.order.meaning
                        + (report.isGiven(Setting.DATE_ORDER)
                            ? "; check --date-order"
                            : ", as those above it are; write them all alike")
                    : " is no date or time; write it like 2021-03-01 or 2021-03-01 14:30, or leave"
                        + " the row out with --where"));
  }

  private Times dates(Attempt attempt) throws InputException {
    requireAlike(attempt.clockOnly, "a date");
    requireAlike(attempt.zoned, "a time zone");
    return inZones(attempt);
  }

  private void requireAlike(BitSet rows, String what) throws InputException {
    int other = rows.get(0) ? rows.nextClearBit(0) : rows.nextSetBit(0);
    if (other > 0 && other < size) {
      throw new InputException(
          lines.applyAsLong(other),
          "only one of "
              + Messages.quote(cells.get(other))
              + " and "
              + Messages.quote(cells.get(0))
              + " has "
              + what
              + "; write them all alike");
    }
  }

  /** Daily rows keep their time of day when summer time starts, and so keep their own clocks. */
  private Times inZones(Attempt attempt) {
    long[] micros = attempt.micros;
    boolean oneZone = true;
    boolean oneTimeOfDay = true;
    for (int row = 1; attempt.zones.size() == size && row < size; row++) {
      oneZone &= attempt.zones.get(row) == attempt.zones.get(0);
      oneTimeOfDay &= (micros[row] - micros[0]) % DateParser.MICROS_A_DAY == 0;
    }
    if (oneZone || oneTimeOfDay) {
      return Times.ofDates(
          micros, attempt.clockOnly.isEmpty() ? Times.TimeKind.DATES : Times.TimeKind.CLOCKS);
    }
    long[] instants = new long[size];
    Arrays.setAll(
        instants, row -> micros[row] - attempt.zones.get(row) * DateParts.MICROS_A_SECOND);
    return Times.ofInstants(instants, micros);
  }

  /** Numbers with more digits than a tick holds are rounded; such digits are noise of doubles. */
  private Times numbers() throws InputException {
    CellNumbers numbers = new CellNumbers(report);
    Decimals.Builder builder = Decimals.builder(size);
    int scale = 0;
    BigDecimal greatest = BigDecimal.ZERO;
    for (int row = 0; row < size; row++) {
      String cell = cells.get(row);
      DecimalParser number =
          CellNumbers.isNumber(cell) ? numbers.read(cell, lines.applyAsLong(row)) : null;
      if (number == null) {
        throw new InputException(
            lines.applyAsLong(row),
            Messages.quote(cell)
                + " is no number, as the times above it are; correct it, or leave the row out with"
                + " --where");
      }
      BigDecimal value = number.value();
      scale = Math.max(scale, value.scale());
      greatest = greatest.max(value.abs());
      number.addTo(builder);
    }
    numbers.check();
    while (greatest.movePointRight(scale).toBigInteger().bitLength() > TICK_BITS) {
      scale--;
    }
    Decimals values = builder.build();
    long[] ticks = new long[size];
    for (int row = 0; row < size; row++) {
      ticks[row] =
          values
              .get(row)
              .movePointRight(scale)
              .setScale(0, RoundingMode.HALF_EVEN)
              .longValueExact();
    }
    return new Times(ticks, ticks, scale, Times.TimeKind.NUMBERS);
  }
}
