package dev.bough.cli.run;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.FileSystemException;

/** Says that output could not be written. */
public final class OutputException extends IOException {
  private static final long serialVersionUID = 1;

  private final boolean readerLeft;

  /**
   * Makes the failure of a named output.
   *
   * @param readerLeft whether it is that of a write to a pipe
   */
  OutputException(String name, IOException cause, boolean readerLeft) {
    super(
        "cannot write "
            + name
            + " ("
            + reason(cause)
            + "); check its space and permissions, or write somewhere else",
        cause);
    this.readerLeft = readerLeft;
  }

  private static String reason(IOException cause) {
    return cause instanceof FileSystemException fault
        ? requireNonNullElse(fault.getReason(), "not permitted")
        : String.valueOf(cause.getMessage());
  }

  /** Tells whether the output was a pipe whose reader has had enough, which is no fault. */
  public boolean readerLeft() {
    return readerLeft;
  }
}
