package dev.bough.io.report;

import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;

/** Counts the rows of a file. Each is data, header, blank, or left out for a stated reason. */
public final class RowTally {
  /** What became of a row. */
  public enum RowKind {
    DATA("data"),
    HEADER("header"),
    TITLE("title"),
    UNITS("units"),
    FOOTER("footer"),
    COMMENT("comment"),
    BLANK("blank"),
    FILTERED("left out by --where");

    private final String words;

    RowKind(String words) {
      this.words = words;
    }
  }

  private final Map<RowKind, Long> counts = new EnumMap<>(RowKind.class);

  public void add(RowKind kind, long rows) {
    if (rows > 0) {
      counts.put(kind, counts.getOrDefault(kind, 0L) + rows);
    }
  }

  public void enter(Report report) {
    StringJoiner tally = new StringJoiner(", ");
    for (Map.Entry<RowKind, Long> count : counts.entrySet()) {
      tally.add(count.getValue() + " " + count.getKey().words);
    }
    report.decide(Setting.ROWS, tally.toString());
  }
}
