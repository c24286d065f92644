package dev.bough.io.text;

import java.util.Locale;
import java.util.Set;

/** The ways that programs and people write "nothing here". */
public final class Missing {
  private static final Set<String> VALUES =
      Set.of(
          "", "na", "n/a", "#n/a", "<na>", "null", "none", "nil", "nan", "-nan", "\\n", "-", "--",
          ".", "?", "\u2013", "\u2014");

  /** These could also be real names, such as Na, Nan or Nil. */
  private static final Set<String> SURE_WORDS = Set.of("NA", "NULL", "null", "None", "NONE", "NaN");

  /** No mark has more bytes than this. */
  public static final int MAX_BYTES = 4;

  private Missing() {}

  /** Tells whether text in the place of a number means that there is none. */
  public static boolean isValue(String text) {
    return text.length() <= MAX_BYTES && VALUES.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Tells whether text in the place of a node can only mean that there is none. */
  public static boolean isSurelyNoNode(String text) {
    return isValue(text)
        && (SURE_WORDS.contains(text)
            || !text.chars().allMatch(Character::isLetter)
            || text.isEmpty());
  }

  public static boolean isNotANumber(String text) {
    return text.toLowerCase(Locale.ROOT).endsWith("nan");
  }
}
