package dev.bough.io;

/** One tree or sequence of a file. It is immutable. */
public sealed interface Entry permits TreeEntry, SequenceEntry {
  /** Returns its name in the file, or else its number from 1. */
  String name();
}
