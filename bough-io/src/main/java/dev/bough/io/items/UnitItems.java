package dev.bough.io.items;

import dev.bough.Decimals;
import dev.bough.Sequence;
import dev.bough.io.InputException;
import dev.bough.io.entries.Items;
import dev.bough.io.lists.LongList;
import dev.bough.io.numbers.DecimalParser;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Makes a sequence of bases or steps of time, which come in rising order with gaps between them. A
 * gap that only breaks segments is one item however wide it is, and equal values may come as a run,
 * so the cost follows the rows of the file.
 */
public final class UnitItems {
  private static final int MAX_ITEMS = Integer.MAX_VALUE - 16;

  private final Gaps rule;
  private final Decimals.Builder values;
  private final UnitPositions places = new UnitPositions();
  private final BitSet gaps = new BitSet();

  /** The values that stand for several items, and for how many. */
  private final LongList runs = new LongList();

  private final LongList runCounts = new LongList();
  private int valueCount;
  private long missing;
  private boolean started;
  private long next;

  public UnitItems(Gaps rule, int expected) {
    this.rule = rule;
    values = Decimals.builder(expected);
  }

  /** Adds one item. */
  public void add(long position, DecimalParser value) throws InputException {
    place(position, 1);
    value.addTo(values);
    valueCount++;
  }

  /** Adds an item for each of the values {@code [from, to)}. */
  public void addEach(long position, Decimals source, int from, int to) throws InputException {
    place(position, to - from);
    values.addRange(source, from, to);
    valueCount += to - from;
  }

  /** Adds so many items with one value. */
  public void addRun(long position, long count, Decimals source, int index) throws InputException {
    place(position, count);
    values.addRange(source, index, index + 1);
    countRun(count);
  }

  /** Adds positions whose value is missing. */
  public void addGap(long position, long count) throws InputException {
    moveTo(position);
    fill(count);
  }

  private void place(long position, long count) throws InputException {
    moveTo(position);
    occupy(count);
    next += count;
  }

  private void moveTo(long position) throws InputException {
    if (started && position > next) {
      fill(position - next);
    }
    started = true;
    next = position;
  }

  private void fill(long width) throws InputException {
    missing += width;
    if (rule != Gaps.SKIP) {
      long count = rule == Gaps.ZERO ? width : 1;
      occupy(count);
      gaps.set((int) (places.size() - count), (int) places.size());
      values.addScaled(0, 0);
      countRun(count);
    }
    next += width;
  }

  private void occupy(long count) throws InputException {
    if (count > MAX_ITEMS - places.size()) {
      throw new InputException(
          "a sequence has more than 2.1 billion bases or steps; take it in parts with --where"
              + (rule == Gaps.ZERO ? ", or leave out --gaps zero" : ""));
    }
    places.add(next, count);
  }

  private void countRun(long count) {
    if (count > 1) {
      runs.add(valueCount);
      runCounts.add(count);
    }
    valueCount++;
  }

  public UnitPositions places() {
    return places;
  }

  public Items build() {
    return runs.size() == 0
        ? around(Sequence.of(values.build()))
        : around(Sequence.ofRuns(values.build(), counts()));
  }

  /** Returns the items with lengths of their own. */
  public Items build(Decimals lengths) {
    return around(Sequence.of(values.build(), lengths));
  }

  private long[] counts() {
    long[] counts = new long[valueCount];
    Arrays.fill(counts, 1);
    for (int run = 0; run < runs.size(); run++) {
      counts[(int) runs.get(run)] = runCounts.get(run);
    }
    return counts;
  }

  private Items around(Sequence sequence) {
    return new Items(rule.apply(sequence, gaps), gaps, missing, places);
  }
}
