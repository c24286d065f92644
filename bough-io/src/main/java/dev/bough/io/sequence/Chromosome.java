package dev.bough.io.sequence;

import dev.bough.Decimals;
import dev.bough.Sequence;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.model.Gaps;
import dev.bough.io.model.Lines;
import dev.bough.io.model.Sink;
import dev.bough.io.report.Report;
import dev.bough.io.text.DecimalParser;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The intervals of one chromosome, in any order. Each becomes one item, however wide it is. */
final class Chromosome {
  private static final int SORT_BITS = 11;

  private final String name;
  private final Decimals.Builder weights = Decimals.builder(0);
  private final BitSet missing = new BitSet();
  private final Lines lines = new Lines();

  /** Two entries an interval: its start and its end. */
  private long[] bounds = new long[2];

  private int[] order = new int[0];
  private int size;
  private boolean sorted = true;

  Chromosome(String name) {
    this.name = name;
  }

  /** Adds an interval, whose value is null if it is missing. */
  void add(long start, long end, @Nullable DecimalParser value, long line) throws InputException {
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 4 * size);
    }
    sorted &= size == 0 || start >= start(size - 1);
    bounds[2 * size] = start;
    bounds[2 * size + 1] = end;
    missing.set(size++, value == null);
    lines.add(line);
    try {
      weights.add(
          value == null
              ? BigDecimal.ZERO
              : value.value().multiply(BigDecimal.valueOf(end - start)));
    } catch (IllegalArgumentException oversized) {
      throw new InputException(line, "the value times the width, " + oversized.getMessage());
    }
  }

  /** Orders the intervals by their starts, or throws if two overlap. */
  void sort() throws InputException {
    order = new int[size];
    Arrays.setAll(order, interval -> interval);
    if (!sorted) {
      sortByStart();
    }
    for (int at = 1; at < size; at++) {
      int earlier = order[at - 1];
      int later = order[at];
      if (start(later) < end(earlier)) {
        throw new InputException(
            lines.get(later),
            "the interval "
                + show(later)
                + " overlaps "
                + show(earlier)
                + " on line "
                + lines.get(earlier)
                + "; a base can have only one value, so trim them, or keep one sample with"
                + " --where");
      }
    }
  }

  /** A radix sort, so that reading stays linear. */
  private void sortByStart() {
    long usedBits = 0;
    for (int interval = 0; interval < size; interval++) {
      usedBits |= start(interval);
    }

    int mask = (1 << SORT_BITS) - 1;
    for (int shift = 0; shift < Long.SIZE && usedBits >>> shift != 0; shift += SORT_BITS) {
      int[] next = new int[mask + 2];
      for (int interval = 0; interval < size; interval++) {
        next[((int) (start(interval) >>> shift) & mask) + 1]++;
      }
      Arrays.parallelPrefix(next, Integer::sum);
      int[] dealt = new int[size];
      for (int interval : order) {
        dealt[next[(int) (start(interval) >>> shift) & mask]++] = interval;
      }
      order = dealt;
    }
  }

  /**
   * Makes the sequence of the sorted intervals, in which each stretch between two intervals is one
   * gap.
   */
  void handTo(Sink sink, Report report) {
    Decimals values = weights.build();
    Decimals.Builder itemWeights = Decimals.builder(size);
    Decimals.Builder itemLengths = Decimals.builder(size);
    BitSet gaps = new BitSet();
    long[] positions = new long[2 * size];
    int items = 0;
    positions[0] = start(order[0]);
    for (int interval : order) {
      if (start(interval) > positions[items]) {
        itemWeights.addScaled(0, 0);
        itemLengths.addScaled(start(interval) - positions[items], 0);
        gaps.set(items);
        positions[++items] = start(interval);
      }
      itemWeights.add(values.get(interval));
      itemLengths.addScaled(end(interval) - start(interval), 0);
      gaps.set(items, missing.get(interval));
      positions[++items] = end(interval);
    }
    Sequence sequence = Sequence.of(itemWeights.build(), itemLengths.build());
    sink.intervals(name, Gaps.apply(sequence, gaps, report), gaps, boundary -> positions[boundary]);
  }

  private long start(int interval) {
    return bounds[2 * interval];
  }

  private long end(int interval) {
    return bounds[2 * interval + 1];
  }

  private String show(int interval) {
    return Messages.escape(name) + ":" + start(interval) + "-" + end(interval);
  }
}
