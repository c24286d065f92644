package dev.bough.sequence;

import dev.bough.region.Region;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The segments that start at a boundary in {@code [from, startLimit)} and end by {@code to}. No gap
 * lies between the two.
 */
record Span(int from, int startLimit, int to) {

  /** Returns the stretches between gaps, each with all its segments. */
  static Iterable<Span> between(BitSet gaps, int size) {
    Function<Integer, Span> runFrom =
        position -> {
          int from = gaps.nextClearBit(position);
          int gap = gaps.nextSetBit(from);
          return new Span(from, gap < 0 ? size : gap, gap < 0 ? size : gap);
        };
    return () ->
        Stream.iterate(runFrom.apply(0), run -> run.from < size, run -> runFrom.apply(run.to))
            .iterator();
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
        firstStart + 1,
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
