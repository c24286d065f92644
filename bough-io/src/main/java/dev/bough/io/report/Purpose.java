package dev.bough.io.report;

/** What a file is read for. That settles which doubts must stop the reading, and what to advise. */
public enum Purpose {
  /** It is only described. */
  DESCRIPTION,
  /** The question looks at no weight. */
  UNWEIGHTED_QUESTION,
  /** The question follows the directions of edges. */
  DIRECTED_QUESTION,
  /** A table of facts about nodes, which must have a header. */
  METADATA
}
