package dev.bough.cli.option;

import java.io.IOException;

/** A fault in the command line. Its message gives the cause and the mend. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }

  public static UsageException unreadable(String file, IOException failure) {
    return new UsageException(
        file
            + ": cannot be read ("
            + failure.getMessage()
            + "); check the file and its permissions");
  }
}
