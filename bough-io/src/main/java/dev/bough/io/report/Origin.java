package dev.bough.io.report;

import java.util.regex.Pattern;

/** What a table's cells were taken from. */
public enum Origin {
  /** Text, whose separator, comments and header must be found. */
  TEXT,
  /** A sheet. Its cells are known, and a line is a row. */
  SHEET,
  /** Objects. Their keys are the header, and a "line" is an object, counted from 1. */
  OBJECTS,
  /** Objects that are the properties of shapes on a map. */
  FEATURES,
  /** Objects with their children inside them. The first two columns are a parent and its child. */
  NESTED_OBJECTS;

  public boolean isJson() {
    return this != TEXT && this != SHEET;
  }

  /** Compiled only for files that need it. */
  private static final class Places {
    /** The first group passes over names in quotes. */
    static final Pattern LINE = Pattern.compile("((?<!\\w)'.*?'(?!\\w))|\\bline(s? \\d)");
  }

  /** Puts a message's places in the words that fit. */
  public String reword(String message) {
    return !isJson()
        ? message
        : Places.LINE
            .matcher(message)
            .replaceAll(found -> found.group(1) == null ? "object$2" : "$1");
  }
}
