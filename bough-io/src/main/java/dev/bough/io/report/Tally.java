package dev.bough.io.report;

import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;

/** Counts the rows of a file. Each is data, header, blank, or left out for a stated reason. */
public final class Tally {
  /** What became of a row. */
  public enum Fate {
    DATA("data"),
    HEADER("header"),
    TITLE("title"),
    UNITS("units"),
    FOOTER("footer"),
    COMMENT("comment"),
    BLANK("blank"),
    FILTERED("left out by --where");

    private final String words;

    Fate(String words) {
      this.words = words;
    }
  }

  private final Map<Fate, Long> counts = new EnumMap<>(Fate.class);

  public void add(Fate fate, long rows) {
    if (rows > 0) {
      counts.put(fate, counts.getOrDefault(fate, 0L) + rows);
    }
  }

  public void enter(Report report) {
    StringJoiner tally = new StringJoiner(", ");
    for (Map.Entry<Fate, Long> count : counts.entrySet()) {
      tally.add(count.getValue() + " " + count.getKey().words);
    }
    report.decide(Setting.ROWS, tally.toString());
  }
}
