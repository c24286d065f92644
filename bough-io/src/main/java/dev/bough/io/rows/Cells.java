package dev.bough.io.rows;

import dev.bough.io.InputException;

/** The cells of one row, wherever they came from. */
public interface Cells {
  /** Returns a cell by its column from 0. It is empty past the last. */
  String text(int column) throws InputException;
}
