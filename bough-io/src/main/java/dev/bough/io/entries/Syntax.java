package dev.bough.io.entries;

import dev.bough.io.report.Report;
import dev.bough.io.rows.Sample;
import java.io.IOException;

/** One format: how it is recognised, and how its reading starts. It keeps no state. */
public interface Syntax {
  /** How strongly some content speaks for a format, weakest first. */
  enum Evidence {
    NONE,
    /** It could be read so, as nearly any rows could be a table. */
    POSSIBLE,
    /** It has the format's shape, which other data could have by chance. It is told as a guess. */
    DOUBTFUL,
    STRONG,
    /** It names the format, or the options do. */
    CERTAIN,
    /** It has the keys or elements of one format among those written in JSON or XML. */
    SPECIFIC
  }

  /** Weighs the first bytes, given one a character. Rows are looked at only if no format fits. */
  default Evidence byStart(String head, Report report) throws IOException {
    return Evidence.NONE;
  }

  /** Weighs the first rows. The file's name is in lower case, with a dot after each suffix. */
  default Evidence byRows(Sample sample, String name, Report report) throws IOException {
    return Evidence.NONE;
  }

  /** Refuses the options that mean nothing for this format, and starts to read. */
  EntryReader open(Probe text, Report report) throws IOException;
}
