package dev.bough.io.items;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LongSummaryStatistics;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The rows of a file, group by group and perhaps sorted within each. It takes linear time. */
public final class RowOrder {
  private static final int DIGIT_BITS = 11;

  private final IntUnaryOperator groupOf;

  /** Where each group starts among the places, and then their number. */
  private final int[] starts;

  /** The row at each place; absent while rows keep the order of the file. */
  private int @Nullable [] rows;

  /** Takes groups that are numbered from 0 by their first rows. */
  public RowOrder(int size, int groups, IntUnaryOperator groupOf) {
    this.groupOf = groupOf;
    starts = new int[groups + 1];
    boolean together = true;
    for (int row = groups == 1 ? size : 0, last = 0; row < size; row++) {
      int group = groupOf.applyAsInt(row);
      starts[group + 1]++;
      together &= group >= last;
      last = group;
    }
    for (int group = 0; group < groups; group++) {
      starts[group + 1] += starts[group];
    }
    starts[groups] = size;
    if (!together) {
      rows = deal(inFileOrder(), starts.clone(), groupOf);
    }
  }

  private int[] inFileOrder() {
    int[] order = new int[starts[groups()]];
    Arrays.setAll(order, row -> row);
    return order;
  }

  /** Deals rows to piles in a stable way, given where each pile starts. */
  private static int[] deal(int[] order, int[] next, IntUnaryOperator pileOf) {
    int[] dealt = new int[order.length];
    for (int row : order) {
      dealt[next[pileOf.applyAsInt(row)]++] = row;
    }
    return dealt;
  }

  /** Sorts each group by a key below 2^62 in magnitude, and returns whether any row moved. */
  public boolean sortBy(IntToLongFunction keys) {
    if (isSorted(keys)) {
      return false;
    }
    int[] order = inFileOrder();
    LongSummaryStatistics range = Arrays.stream(order).mapToLong(keys).summaryStatistics();
    int mask = (1 << DIGIT_BITS) - 1;
    for (int bits = 0;
        bits < Long.SIZE && (range.getMax() - range.getMin()) >>> bits != 0;
        bits += DIGIT_BITS) {
      int shift = bits;
      IntUnaryOperator digit =
          row -> (int) ((keys.applyAsLong(row) - range.getMin()) >>> shift) & mask;
      int[] next = new int[mask + 2];
      for (int row = 0; row < order.length; row++) {
        next[digit.applyAsInt(row) + 1]++;
      }
      Arrays.parallelPrefix(next, Integer::sum);
      order = deal(order, next, digit);
    }
    rows = groups() == 1 ? order : deal(order, starts.clone(), groupOf);
    return true;
  }

  /** Leaves out the rows at some places. It must not be sorted after that. */
  public void drop(BitSet places) {
    int[] kept = new int[starts[groups()] - places.cardinality()];
    for (int group = 0, place = 0, size = 0; group < groups(); group++) {
      for (; place < starts[group + 1]; place++) {
        if (!places.get(place)) {
          kept[size++] = row(place);
        }
      }
      starts[group + 1] = size;
    }
    rows = kept;
  }

  private boolean isSorted(IntToLongFunction keys) {
    for (int group = 0; group < groups(); group++) {
      for (int place = start(group) + 1; place < end(group); place++) {
        if (keys.applyAsLong(row(place)) < keys.applyAsLong(row(place - 1))) {
          return false;
        }
      }
    }
    return true;
  }

  public int groups() {
    return starts.length - 1;
  }

  /** Returns the first place of a group. */
  public int start(int group) {
    return starts[group];
  }

  public int end(int group) {
    return starts[group + 1];
  }

  public int row(int place) {
    return rows == null ? place : rows[place];
  }

  /** Returns the first place after one, and at most a limit, whose row is not the file's next. */
  public int runEnd(int place, int limit) {
    int end = rows == null ? limit : place + 1;
    while (end < limit && row(end) == row(end - 1) + 1) {
      end++;
    }
    return end;
  }
}
