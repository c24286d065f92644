package dev.bough.io.rows;

import dev.bough.io.Messages;
import java.util.List;

/**
 * What stands between the cells of a row.
 *
 * @param name what people call it, which {@link #of} takes too
 */
public record Separator(char symbol, String name) {
  public static final Separator TAB = new Separator('\t', "tab");
  public static final Separator SEMICOLON = new Separator(';', "semicolon");
  public static final Separator BAR = new Separator('|', "bar");
  public static final Separator COMMA = new Separator(',', "comma");

  /** Any run of spaces and tabs. */
  public static final Separator SPACES = new Separator(' ', "spaces");

  /** Leaves each line whole. */
  public static final Separator LINES = new Separator('\n', "line ends");

  /** Stands between cells that came from no text. A line break in one of those starts no line. */
  public static final Separator CELLS = new Separator('\u001f', "cells");

  /** Those that are tried unasked, in order of preference. */
  public static final List<Separator> USUAL = List.of(TAB, SEMICOLON, BAR, COMMA, SPACES);

  /**
   * Returns the separator with a symbol or name.
   *
   * @throws IllegalArgumentException if there can be none
   */
  public static Separator of(String text) {
    for (Separator usual : USUAL) {
      if (text.equals(String.valueOf(usual.symbol)) || text.equalsIgnoreCase(usual.name)) {
        return usual;
      }
    }
    char symbol = text.length() == 1 ? text.charAt(0) : '\0';
    if (symbol == 0
        || symbol > '~'
        || Character.isLetterOrDigit(symbol)
        || "\"\r\n.-+".contains(text)) {
      throw new IllegalArgumentException(
          Messages.quote(text)
              + " cannot separate cells; give tab, spaces, or one ASCII sign that is no quote or"
              + " part of a number");
    }
    return new Separator(symbol, text);
  }

  /** Tells whether this is another. The equality of a record would slow the start-up. */
  public boolean is(Separator other) {
    return symbol == other.symbol;
  }
}
