package dev.bough.io.sniff;

/** How well a format fits a sampled table, and why. */
record Fit(RowFormat format, Fit.Grounds grounds) {
  /** Weakest first. */
  enum Grounds {
    NONE,
    /** The rows could be read so, as nearly any could be edges. */
    POSSIBLE,
    /** They have a shape that other data could have by chance. */
    SHAPE,
    /** Their values leave little doubt. */
    VALUES,
    HEADER,
    /** An option, a track line or the file's name says so. */
    DECLARED;

    boolean isAtLeast(Grounds other) {
      return compareTo(other) >= 0;
    }
  }
}
