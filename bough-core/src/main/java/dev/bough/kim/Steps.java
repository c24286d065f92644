package dev.bough.kim;

/** Counts elementary steps, so that the running time can be shown without a clock. */
final class Steps {
  /** Steps inside joins. */
  long joining;

  /** Points given to joins. */
  long joinedPoints;

  /** Steps in cutting parts and in merging lists. */
  long dividing;
}
