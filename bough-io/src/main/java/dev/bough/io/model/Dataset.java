package dev.bough.io.model;

/** One tree or sequence of a file. */
public sealed interface Dataset permits ParsedTree, ParsedSequence {
  /** Returns its name in the file, or else its number from 1. */
  String name();

  /** Returns the number of nodes or items. */
  int size();
}
