package dev.bough.cli.option;

/** A fault in the command line. Its message gives the cause and the mend. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
