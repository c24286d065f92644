package dev.bough.io;

import dev.bough.io.text.BadInput;
import java.io.IOException;

/**
 * Says that a file's content is wrong or ambiguous. The message names the place, cause and mend.
 */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  private final long line;

  InputException(String file, BadInput fault) {
    super(fault.describe(file));
    line = fault.line();
  }

  /** Returns the line of the fault from 1, or 0 if it concerns the whole file. */
  public long line() {
    return line;
  }
}
