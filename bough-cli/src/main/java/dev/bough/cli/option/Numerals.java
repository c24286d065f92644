package dev.bough.cli.option;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Numbers as they are typed in a command line, and shown in its output. */
public final class Numerals {
  private Numerals() {}

  /** Returns the decimal that some text is, or null. The minus may be a typographic one. */
  public static @Nullable BigDecimal parse(String text) {
    String plain = text.strip().replace('\u2212', '-').replace('\u2013', '-');
    for (int at = 0; at < plain.length(); at++) {
      // BigDecimal would take the digits of any script.
      if (plain.charAt(at) > 'e') {
        return null;
      }
    }
    try {
      return new BigDecimal(plain);
    } catch (NumberFormatException notOne) {
      return null;
    }
  }
}
