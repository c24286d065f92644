package dev.bough.io;

/** A format that Bough reads. Later releases may add more. */
public enum Format {
  /** Delimited text with one edge a row or, with {@link ReadOptions#series}, one item a row. */
  TABLE,
  /** One or more trees in brackets. */
  NEWICK,
  /** The trees of a NEXUS file. */
  NEXUS,
  /** The points of a neuron skeleton. */
  SWC,
  /** Graphs in XML. */
  GRAPHML,
  /** Sequences of letters. */
  FASTA,
  /** Values on intervals of chromosomes. */
  BEDGRAPH
}
