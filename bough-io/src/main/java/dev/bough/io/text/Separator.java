package dev.bough.io.text;

/** What stands between the cells of a row, in order of preference. */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  SPACES(' ');

  private final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }

  public char symbol() {
    return symbol;
  }
}
