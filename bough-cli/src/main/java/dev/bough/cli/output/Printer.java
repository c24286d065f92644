package dev.bough.cli.output;

import dev.bough.cli.result.ResultRow;
import java.io.IOException;

/** Prints rows as they come. */
public interface Printer {
  void print(ResultRow row) throws IOException;

  /** Prints whatever was held back. */
  default void finish() throws IOException {}

  /** Says what can only be said after a run that went well, such as that there was no answer. */
  default void conclude() throws IOException {}
}
