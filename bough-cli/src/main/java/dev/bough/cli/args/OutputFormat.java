package dev.bough.cli.args;

/** The ways to print answers. */
public enum OutputFormat {
  TEXT,
  JSON,
  TSV,
  BED
}
