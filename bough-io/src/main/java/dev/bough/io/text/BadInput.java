package dev.bough.io.text;

/**
 * A fault in the input. Its message gives the cause and the mend; the file's name is added later.
 */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final long line;
  private final long column;

  /** Makes a fault at a line and column from 1, where 0 means that it has none. */
  public BadInput(long line, long column, String message) {
    super(message);
    this.line = line;
    this.column = column;
  }

  public BadInput(long line, String message) {
    this(line, 0, message);
  }

  public BadInput(String message) {
    this(0, 0, message);
  }

  public long line() {
    return line;
  }

  public long column() {
    return column;
  }

  /** Returns the whole message, with the file and the place in front. */
  public String describe(String file) {
    return file
        + (line > 0 ? ", line " + line : "")
        + (column > 0 ? ", column " + column : "")
        + ": "
        + getMessage();
  }
}
