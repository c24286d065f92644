package dev.bough.io.columns;

import java.util.ArrayList;
import java.util.List;

/** Compares the names of columns without their case, spaces and punctuation. */
public final class ColumnNames {
  private ColumnNames() {}

  /** Returns a name without its case, spaces and punctuation. */
  public static String key(String name) {
    return String.join("", words(name));
  }

  /** Splits a name at punctuation and where small letters turn to capitals, into lower case. */
  public static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (int at = 0; at <= name.length(); at++) {
      char next = at < name.length() ? name.charAt(at) : ' ';
      boolean breaks =
          !Character.isLetterOrDigit(next)
              || (at > 0
                  && Character.isUpperCase(next)
                  && Character.isLowerCase(name.charAt(at - 1)));
      if (breaks && !word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
      if (Character.isLetterOrDigit(next)) {
        word.append(Character.toLowerCase(next));
      }
    }
    return words;
  }

  public static List<String> keys(List<String> names) {
    List<String> keys = new ArrayList<>(names.size());
    for (String name : names) {
      keys.add(key(name));
    }
    return keys;
  }
}
