package dev.bough.io.entries;

/** Where the items of a sequence lie, in the coordinates of their file. */
public interface ItemPositions {
  long start(int item);

  long end(int item);
}
