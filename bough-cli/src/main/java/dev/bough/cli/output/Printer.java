package dev.bough.cli.output;

import dev.bough.cli.result.ResultRow;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Prints rows as they come. */
public interface Printer {
  void print(ResultRow row) throws IOException;

  /**
   * Returns a printer that any thread may use for some later rows, or null if a row's looks depend
   * on those before it.
   */
  default @Nullable Printer forLaterRows(Utf8Writer out) {
    return null;
  }

  /** Prints whatever was held back. */
  default void finish() throws IOException {}

  /** Says what can only be said after a run that went well, such as that there was no answer. */
  default void conclude() throws IOException {}
}
