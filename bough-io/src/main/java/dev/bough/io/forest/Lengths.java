package dev.bough.io.forest;

import dev.bough.io.InputException;
import dev.bough.io.numbers.DecimalParser;
import org.jspecify.annotations.Nullable;

/** The rule for an edge's own length. */
public final class Lengths {
  private Lengths() {}

  public static InputException missing(long line) {
    return new InputException(line, "the edge has no length; with --length, every edge needs one");
  }

  /** Returns the length, or throws if it is missing or negative. */
  public static DecimalParser require(@Nullable DecimalParser length, long line)
      throws InputException {
    if (length == null) {
      throw missing(line);
    }
    if (length.signum() < 0) {
      throw new InputException(
          line,
          "the length "
              + length.value()
              + " is negative; correct it, or use this column as --weight");
    }
    return length;
  }
}
