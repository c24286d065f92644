package dev.bough.sequence;

import dev.bough.region.Region;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The segments that start at a boundary in {@code [from, startLimit)} and end at one in {@code
 * [endFrom, to]}. No gap lies between {@code from} and {@code to}.
 */
record Span(int from, int startLimit, int endFrom, int to) {
  /** Returns all the segments between two boundaries. */
  static Span run(int from, int to) {
    return new Span(from, to, from + 1, to);
  }

  /** Returns the stretches between gaps, each with all its segments. */
  static Iterable<Span> between(BitSet gaps, int size) {
    Function<Integer, Span> runFrom =
        position -> {
          int from = gaps.nextClearBit(position);
          int gap = gaps.nextSetBit(from);
          return run(from, gap < 0 ? size : gap);
        };
    return () ->
        Stream.iterate(runFrom.apply(0), run -> run.from < size, run -> runFrom.apply(run.to))
            .iterator();
  }

  boolean isRun() {
    return startLimit == to && endFrom == from + 1;
  }

  /** Returns the number of items. */
  int size() {
    return to - from;
  }

  /** Returns the segments that hold both items at the middle of a run of at least two. */
  Span acrossMiddle() {
    int middle = (from + to) >>> 1;
    return new Span(from, middle, middle + 1, to);
  }

  /**
   * Returns a last end for the starts up to {@code lastStart}, past which all segments are too
   * long.
   */
  int lastEnd(Prefixes prefixes, int lastStart, Region region) {
    return firstLonger(prefixes, prefixes.length(lastStart) + region.length().high()) - 1;
  }

  /** Returns a first end for the starts from {@code firstStart}, before which all are too short. */
  int firstEnd(Prefixes prefixes, int firstStart, Region region) {
    return Math.max(
        Math.max(endFrom, firstStart + 1),
        firstLonger(prefixes, prefixes.length(firstStart) + region.length().low() - 1));
  }

  private int firstLonger(Prefixes prefixes, long length) {
    int low = from;
    int high = to + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (prefixes.length(middle) > length) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
