package dev.bough.io.report;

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
  NESTED_OBJECTS,
  /** Arrays of edges that a program holds. */
  MEMORY;

  public boolean isJson() {
    return this != TEXT && this != SHEET && this != MEMORY;
  }

  /** Returns what messages call the place of a row. */
  public String placeNoun() {
    return isJson() ? "object" : this == MEMORY ? "row" : "line";
  }
}
