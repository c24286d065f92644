package dev.bough.io.numbers;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number without what accounts and reports put around it.
 *
 * @param bare the number with a plain minus, and no blanks or apostrophes between its thousands
 * @param sign its currency sign or '%', or nothing
 */
public record FormattedNumber(String bare, String sign) {
  private static final String SIGN = "(?:[A-Z]{1,2}\\$|\\p{Sc})";

  private static final Pattern ORNATE =
      Pattern.compile(
          "(?<outer>[-+\u2212(]?)\\h*(?<before>"
              + SIGN
              + "?)\\h*(?<inner>[-+\u2212(]?)"
              + "(?<digits>\\d{1,3}(?:[\\h'\u2019]\\d{3}){1,20}(?:[.,]\\d+)?|[\\d.,]+)"
              + "(?<early>\\)?)\\h*(?<after>"
              + SIGN
              + "|%|)(?<late>\\)?)");

  /** Returns null if the text is no such number. */
  public static @Nullable FormattedNumber of(String text) {
    Matcher parts = ORNATE.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    String opening = parts.group("outer") + parts.group("inner");
    String closing = parts.group("early") + parts.group("late");
    if (opening.length() > 1
        || !closing.equals(opening.equals("(") ? ")" : "")
        || (!parts.group("before").isEmpty() && !parts.group("after").isEmpty())) {
      return null;
    }
    return new FormattedNumber(
        (opening.isEmpty() || opening.equals("+") ? "" : "-")
            + parts.group("digits").replaceAll("[^\\d.,]", ""),
        parts.group("before") + parts.group("after"));
  }
}
