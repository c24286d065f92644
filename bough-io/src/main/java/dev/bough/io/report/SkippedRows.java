package dev.bough.io.report;

/** Some rows that were left out for one reason, to be told as their number and first line. */
public final class SkippedRows {
  private long count;
  private long firstLine = Long.MAX_VALUE;

  public void add(long line) {
    count++;
    firstLine = Math.min(firstLine, line);
  }

  public long count() {
    return count;
  }

  /** Returns, for example, "1 row (line 4)" or "3 rows (the first on line 4)". */
  public String describe(String noun, Report report) {
    return count
        + " "
        + noun
        + (count == 1 ? " (" : "s (the first on ")
        + report.place(firstLine)
        + ")";
  }
}
