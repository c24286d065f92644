package dev.bough.io;

import java.util.Collection;
import java.util.Locale;

/** Shows text from a file to people. A name may be very long, or may steer a terminal. */
public final class Messages {
  private static final int SHOWN = 60;

  /** A longer name is pasted, not mistyped. */
  private static final int MAX_TYPED = 64;

  private Messages() {}

  /** Returns text in quotes, shortened and escaped. */
  public static String quote(String text) {
    return "'" + escape(shorten(text, SHOWN)) + "'";
  }

  /** Cuts text to at most so many characters, from 3, ending it with dots if it was longer. */
  public static String shorten(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 3)) + "...";
  }

  /** Spells out, as JSON does, each control, line separator and override of direction. */
  public static String escape(String text) {
    int plain = 0;
    while (plain < text.length() && !isControl(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder escaped = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      if (!isControl(character)) {
        escaped.append(character);
        continue;
      }
      escaped.append(
          switch (character) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\u" + Integer.toHexString(0x10000 | character).substring(1);
          });
    }
    return escaped.toString();
  }

  private static boolean isControl(char character) {
    return Character.isISOControl(character)
        || (character >= '\u2028' && character <= '\u202e')
        || (character >= '\u2066' && character <= '\u2069');
  }

  /** Returns " (did you mean 'x'?)" for the closest of some names, or nothing if none is close. */
  public static String hint(String typed, Collection<String> names) {
    if (typed.length() > MAX_TYPED) {
      return "";
    }
    String wanted = typed.toLowerCase(Locale.ROOT);
    String closest = null;
    int least = Math.min(3, (wanted.length() + 1) / 3) + 1;
    for (String name : names) {
      String candidate = name.toLowerCase(Locale.ROOT);
      int distance =
          wanted.length() > 2 && candidate.startsWith(wanted) ? 1 : distance(wanted, candidate);
      if (distance < least) {
        least = distance;
        closest = name;
      }
    }
    return closest == null ? "" : " (did you mean " + quote(closest) + "?)";
  }

  /** Counts insertions, deletions, changes and swaps of neighbours. */
  private static int distance(String one, String other) {
    if (other.length() > 2 * MAX_TYPED) {
      return other.length();
    }
    int[][] edits = new int[one.length() + 1][other.length() + 1];
    for (int row = 0; row <= one.length(); row++) {
      for (int column = 0; column <= other.length(); column++) {
        if (row == 0 || column == 0) {
          edits[row][column] = row + column;
          continue;
        }
        int change =
            edits[row - 1][column - 1] + (one.charAt(row - 1) == other.charAt(column - 1) ? 0 : 1);
        boolean swapped =
            row > 1
                && column > 1
                && one.charAt(row - 1) == other.charAt(column - 2)
                && one.charAt(row - 2) == other.charAt(column - 1);
        int best = Math.min(change, Math.min(edits[row - 1][column], edits[row][column - 1]) + 1);
        edits[row][column] = swapped ? Math.min(best, edits[row - 2][column - 2] + 1) : best;
      }
    }
    return edits[one.length()][other.length()];
  }
}
