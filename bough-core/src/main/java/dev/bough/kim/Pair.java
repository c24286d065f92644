package dev.bough.kim;

import org.jspecify.annotations.Nullable;

/** Two nodes and the length of the path between them. */
record Pair(int first, int last, int length) {
  /** Returns the longer of two, or the first if they tie. */
  static @Nullable Pair longer(@Nullable Pair one, @Nullable Pair other) {
    return other == null || (one != null && one.length >= other.length) ? one : other;
  }
}
