package dev.bough.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints results as Markdown, a row at a time. */
final class Tables {
  private Tables() {}

  static void start(String title, List<?> columns) {
    say("\n### " + title + "\n");
    row(columns);
    say("|" + "---|".repeat(columns.size()));
  }

  static void row(List<?> cells) {
    say(cells.stream().map(Tables::cell).collect(Collectors.joining(" | ", "| ", " |")));
  }

  static void besidePeer(String title, String peer, Timed theirs, Timed ours) {
    start(title, List.of("", peer, "Bough", "ratio"));
    row(List.of("s", theirs.seconds(), ours.seconds(), theirs.seconds() / ours.seconds()));
    row(
        List.of(
            "peak GB",
            theirs.peakBytes() / 1e9,
            ours.peakBytes() / 1e9,
            (double) theirs.peakBytes() / ours.peakBytes()));
  }

  static void say(String line) {
    System.out.println(line);
  }

  /** Shows a measurement to three digits, and a constant as words. */
  static String cell(Object value) {
    if (value instanceof Double number) {
      return new BigDecimal(number, new MathContext(number < 1 ? 2 : 3)).toPlainString();
    }
    return value instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT).replace('_', ' ')
        : value.toString();
  }

  static List<Object> headed(Object first, List<?> rest) {
    List<Object> row = new ArrayList<>(List.of(first));
    row.addAll(rest);
    return row;
  }

  static double geometricMean(List<Double> ratios) {
    return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
  }

  /** A time means nothing unless the answer is right. */
  static void requireSame(Object one, Object other, String what) {
    if (!one.equals(other)) {
      throw new IllegalStateException(
          "the answers differ on " + what + ": " + one + " and " + other);
    }
  }
}
