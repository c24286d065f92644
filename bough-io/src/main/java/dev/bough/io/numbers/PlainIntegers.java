package dev.bough.io.numbers;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Reads digits with no sign and no leading zero that fit an int, as ids and counts are written. */
public final class PlainIntegers {
  /** Stands for any other text. It is negative. */
  public static final int NONE = Integer.MIN_VALUE;

  private PlainIntegers() {}

  /** Returns the value of some bytes, or {@link #NONE}. */
  public static int parse(byte[] bytes, int from, int to) {
    if (to == from || to - from > 10 || (bytes[from] == '0' && to - from > 1)) {
      return NONE;
    }
    long value = 0;
    for (int at = from; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit < 0 || digit > 9) {
        return NONE;
      }
      value = value * 10 + digit;
    }
    return value <= Integer.MAX_VALUE ? (int) value : NONE;
  }

  public static int parse(String text) {
    return text.length() > 10 ? NONE : parse(text.getBytes(UTF_8), 0, text.length());
  }
}
