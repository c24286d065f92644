package dev.bough.cli.result;

/**
 * The order of text that Python and the bytes of UTF-8 share. Java's own differs from it beyond the
 * basic plane.
 */
public final class CodePoints {
  private CodePoints() {}

  public static int compare(String one, String other) {
    int at = 0;
    while (at < one.length() && at < other.length()) {
      int point = one.codePointAt(at);
      if (point != other.codePointAt(at)) {
        return Integer.compare(point, other.codePointAt(at));
      }
      at += Character.charCount(point);
    }
    return Integer.compare(one.length(), other.length());
  }
}
