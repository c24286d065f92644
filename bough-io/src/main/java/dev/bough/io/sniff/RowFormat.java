package dev.bough.io.sniff;

import java.util.Locale;

/** The formats that are rows of cells, and so compete for a sampled table. */
public enum RowFormat {
  TABLE("a table"),
  SWC("SWC"),
  BEDGRAPH("bedGraph"),
  BED("BED"),
  DEPTH("depth");

  private final String title;

  RowFormat(String title) {
    this.title = title;
  }

  /** Returns what messages call it. */
  public String title() {
    return title;
  }

  /** Returns the value of {@code --input-format}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
