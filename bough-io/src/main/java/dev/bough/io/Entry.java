package dev.bough.io;

/** One tree or sequence of a file. It is immutable. */
public sealed interface Entry permits TreeEntry, SequenceEntry {
  /** Returns its name in the file, or else its number from 1. */
  String name();

  /** Returns the number of its nodes or items. */
  int size();

  /** Returns how many of its edges had no weight, or how many gaps it has. */
  int missing();
}
