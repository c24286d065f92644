package dev.bough.io.text;

import java.util.Collection;
import java.util.Locale;

/** Finds what a mistyped name probably meant. */
public final class Suggestions {
  private static final int MAX_LENGTH = 64;

  private Suggestions() {}

  /** Returns " (did you mean 'x'?)" for the closest of some names, or nothing if none is close. */
  public static String hint(String typed, Collection<String> names) {
    if (typed.length() > MAX_LENGTH) {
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
    return closest == null ? "" : " (did you mean " + Text.quote(closest) + "?)";
  }

  /** Counts insertions, deletions, changes and swaps of neighbours. */
  private static int distance(String one, String other) {
    if (other.length() > 2 * MAX_LENGTH) {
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
