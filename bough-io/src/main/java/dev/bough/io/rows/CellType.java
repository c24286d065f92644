package dev.bough.io.rows;

/** What a cell must be for its row to be {@linkplain PlainRows plain}. */
public enum CellType {
  IGNORED,
  TEXT,
  /** An {@link #ID}, or else text that has no other spelling as a node. */
  NAME,
  NUMBER,
  UNSIGNED,
  /** A number with no point. */
  WHOLE,
  /** Digits alone, with no leading zero, that fit an int. */
  ID;

  /** Returns a role for a column that has two, which accepts only what both do. */
  CellType and(CellType other) {
    CellType looser = compareTo(other) <= 0 ? this : other;
    CellType stricter = looser == this ? other : this;
    return looser == stricter || looser == IGNORED || looser == TEXT || looser == NUMBER
        ? stricter
        : ID;
  }
}
