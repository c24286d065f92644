package dev.bough.io.report;

import dev.bough.io.Messages;
import java.util.List;

/** A test of one column, as {@code --where} takes it: COLUMN OP VALUE. */
public record Condition(String column, String operator, String value) {
  /** The operator that finds a regular expression anywhere in a value. */
  public static final String FINDS = "~";

  /** Longer ones first, so that none is taken for its own start. */
  private static final List<String> OPERATORS = List.of("!=", "<=", ">=", "==", "=", "<", ">");

  /**
   * Splits text at its first operator outside a quoted column name.
   *
   * @throws IllegalArgumentException if it is no condition
   */
  public static Condition parse(String text) {
    return parse(text, false);
  }

  /** Does the same, and also takes {@link #FINDS}, whose value may hold any sign. */
  public static Condition parseWithPatterns(String text) {
    return parse(text, true);
  }

  /** Tells whether text has an operator of {@link #parseWithPatterns}. */
  public static boolean hasOperator(String text) {
    return text.contains(FINDS) || OPERATORS.stream().anyMatch(text::contains);
  }

  private static Condition parse(String text, boolean withPatterns) {
    String typed = text.strip();
    int from = isQuote(typed, 0) ? typed.indexOf(typed.charAt(0), 1) : 0;
    for (int at = Math.max(0, from); at < typed.length(); at++) {
      if (withPatterns && at > 0 && typed.startsWith(FINDS, at)) {
        return new Condition(
            unquote(typed.substring(0, at).strip()),
            FINDS,
            unquote(typed.substring(at + 1).strip()));
      }
      for (String operator : OPERATORS) {
        if (typed.startsWith(operator, at)) {
          return of(
              text, typed.substring(0, at), operator, typed.substring(at + operator.length()));
        }
      }
    }
    throw malformed(text);
  }

  private static Condition of(String text, String column, String operator, String rest) {
    String value = rest.strip();
    // Such as "a <> 1", "a => 1" or "a > 1 & b < 2", which would compare with the wrong text.
    boolean runsOn =
        !isQuote(value, 0) && (value.contains("=") || value.contains("<") || value.contains(">"));
    if (column.isBlank() || runsOn) {
      throw malformed(text);
    }
    return new Condition(unquote(column.strip()), operator.replace("==", "="), unquote(value));
  }

  private static IllegalArgumentException malformed(String text) {
    return new IllegalArgumentException(
        Messages.quote(text)
            + " is not one condition; write COLUMN OP VALUE in quotes, with one of = != < <= > >=,"
            + " and repeat the option for more");
  }

  private static boolean isQuote(String text, int at) {
    return text.startsWith("\"", at) || text.startsWith("'", at);
  }

  private static String unquote(String text) {
    return text.length() > 1 && isQuote(text, 0) && text.endsWith(text.substring(0, 1))
        ? text.substring(1, text.length() - 1)
        : text;
  }

  /** Tells whether the test is of order, not of equality. */
  public boolean orders() {
    return operator.startsWith("<") || operator.startsWith(">");
  }

  /** Tells whether a cell passes that compares so with the value: below 0, 0 or above. */
  public boolean holds(int comparison) {
    return operator.equals("!=")
        ? comparison != 0
        : operator.contains(comparison < 0 ? "<" : comparison > 0 ? ">" : "=");
  }
}
