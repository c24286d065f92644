package dev.bough.cli.option;

/** The ways to print answers. */
public enum OutputFormat {
  TEXT,
  JSON,
  TSV,
  BED,
  PHYLIP
}
