package dev.bough.io.sniff;

import dev.bough.io.InputException;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.time.TimeCells;
import dev.bough.io.time.Timeline;
import dev.bough.io.time.Times;
import java.util.Arrays;
import java.util.List;

/** Weighs the usual reading of dates like 21/06/07 against one with the year first. */
public final class DateOrderFinder {
  private DateOrderFinder() {}

  /**
   * Takes the reading that leaves fewer steps absent. It tells of its choice, unless that is
   * clearly the usual one.
   */
  public static Times read(TimeCells cells, Report report) throws InputException {
    Times usual = cells.read();
    Times yearFirst = cells.yearFirst();
    if (yearFirst == null || Arrays.equals(usual.ticks(), yearFirst.ticks())) {
      return usual;
    }
    String order = report.decided(Setting.DATE_ORDER);
    String usualReading = "the " + (order.equals("dmy") ? "day" : "month") + " first";
    int comparison = Long.compare(absentSteps(yearFirst), absentSteps(usual));
    if (comparison < 0) {
      report.decide(Setting.DATE_ORDER, "ymd");
      report.guess(
          "dates were read with the year first",
          List.of(usualReading + ", under --date-order " + order),
          Setting.DATE_ORDER);
    } else if (comparison == 0) {
      report.guess(
          "dates were read with " + usualReading,
          List.of("the year first, under --date-order ymd"),
          Setting.DATE_ORDER);
    }
    return comparison < 0 ? yearFirst : usual;
  }

  private static long absentSteps(Times times) {
    return new Timeline(times, Arrays.stream(times.ticks()).sorted().distinct().toArray())
        .absentSteps();
  }
}
