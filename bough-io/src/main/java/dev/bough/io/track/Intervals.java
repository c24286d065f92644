package dev.bough.io.track;

import dev.bough.Decimals;
import dev.bough.Sequence;
import dev.bough.io.InputException;
import dev.bough.io.entries.ItemPositions;
import dev.bough.io.entries.Items;
import dev.bough.io.items.Gaps;
import dev.bough.io.items.UnitItems;
import dev.bough.io.lists.Lines;
import dev.bough.io.lists.LongList;
import dev.bough.io.numbers.DecimalParser;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;

/** The intervals of a file, row by row, and the sequences that some of them make. */
final class Intervals {
  private final LongList starts = new LongList();
  private final LongList ends = new LongList();
  private final Decimals.Builder values = Decimals.builder(0);
  private final BitSet missing = new BitSet();
  private final Lines lines = new Lines();
  private boolean hasZero;

  void add(TrackRows row) throws InputException {
    if (row.end() <= row.start()) {
      throw new InputException(
          row.line(),
          "the interval ends at "
              + row.end()
              + ", which is not after its start "
              + row.start()
              + "; intervals are zero-based and leave out the end, so subtract 1 from each start if"
              + " these count from 1");
    }
    DecimalParser value = row.value();
    if (value == null) {
      missing.set(starts.size());
      values.addScaled(0, 0);
    } else {
      requireModestProduct(value, row);
      value.addTo(values);
      hasZero |= value.signum() == 0;
    }
    starts.add(row.start());
    ends.add(row.end());
    lines.add(row.line());
  }

  private static void requireModestProduct(DecimalParser value, TrackRows row)
      throws InputException {
    try {
      if (!value.isShort()) {
        Decimals.of(value.value().multiply(BigDecimal.valueOf(row.end() - row.start())));
      }
    } catch (IllegalArgumentException oversized) {
      throw new InputException(row.line(), "the value times the width, " + oversized.getMessage());
    }
  }

  boolean hasZero() {
    return hasZero;
  }

  long start(int row) {
    return starts.get(row);
  }

  long end(int row) {
    return ends.get(row);
  }

  long line(int row) {
    return lines.get(row);
  }

  /** Returns an item for each base of some rows that are in order. */
  Items asBases(int[] rows, Gaps rule) throws InputException {
    Decimals all = values.build();
    UnitItems items = new UnitItems(rule, rows.length);
    for (int row : rows) {
      if (missing.get(row)) {
        items.addGap(start(row), end(row) - start(row));
      } else {
        items.addRun(start(row), end(row) - start(row), all, row);
      }
    }
    return items.build();
  }

  /** Returns an item for each of some rows that are in order, and for each stretch between two. */
  Items asWholes(int[] rows, Gaps rule) {
    Decimals all = values.build();
    Wholes items = new Wholes(rule, rows.length);
    long covered = start(rows[0]);
    for (int row : rows) {
      if (start(row) > covered) {
        items.addGap(covered, start(row));
      }
      covered = end(row);
      if (missing.get(row)) {
        items.addGap(start(row), covered);
      } else {
        items.values.addRange(all, row, row + 1);
        items.place(start(row), covered);
      }
    }
    return items.build();
  }

  private static final class Wholes {
    private final Gaps rule;
    private final Decimals.Builder values;
    private final LongList starts = new LongList();
    private final LongList ends = new LongList();
    private final BitSet gaps = new BitSet();
    private int missing;

    Wholes(Gaps rule, int expected) {
      this.rule = rule;
      values = Decimals.builder(expected);
    }

    void place(long start, long end) {
      starts.add(start);
      ends.add(end);
    }

    void addGap(long start, long end) {
      missing++;
      if (rule != Gaps.SKIP) {
        gaps.set(starts.size());
        values.addScaled(0, 0);
        place(start, end);
      }
    }

    Items build() {
      long[] widths = new long[starts.size()];
      Arrays.setAll(widths, item -> ends.get(item) - starts.get(item));
      return new Items(
          rule.apply(Sequence.ofIntervals(values.build(), widths), gaps),
          gaps,
          missing,
          new Boundaries(starts, ends));
    }
  }

  private record Boundaries(LongList starts, LongList ends) implements ItemPositions {
    @Override
    public long start(int item) {
      return starts.size() == 0 ? 0 : starts.get(item);
    }

    @Override
    public long end(int item) {
      return ends.get(item);
    }
  }
}
