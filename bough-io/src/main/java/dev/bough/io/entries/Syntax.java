package dev.bough.io.entries;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.report.Report;
import java.io.IOException;

/** One format: how it is recognised, and how its reading starts. It keeps no state. */
public interface Syntax {
  /** How strongly the start of a file speaks for a format, weakest first. */
  enum Evidence {
    NONE,
    /** The format's content follows some other text. */
    BURIED,
    /** It has the format's shape. */
    STRONG,
    /** It has the format's signature. */
    CERTAIN,
    /** It has the keys or elements of one format among those written in JSON or XML. */
    SPECIFIC
  }

  /**
   * Weighs the first bytes, given one a character. If no format fits, the text is rows of cells.
   */
  Evidence recognise(String head, Report report) throws IOException;

  /**
   * Tells whether its files are no text, and so must be recognised before binary data is refused.
   */
  default boolean isBinary() {
    return false;
  }

  /** Refuses the options that mean nothing for this format, and starts to read. */
  EntryReader open(Cursor text, Report report) throws IOException;
}
