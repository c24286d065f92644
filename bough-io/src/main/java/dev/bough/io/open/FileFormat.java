package dev.bough.io.open;

import java.util.Locale;

/** The formats that have a reader. */
public enum FileFormat {
  TABLE,
  NEWICK,
  NEXUS,
  SWC,
  GRAPHML,
  FASTA,
  BEDGRAPH;

  /** Returns the name that the command line uses. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
