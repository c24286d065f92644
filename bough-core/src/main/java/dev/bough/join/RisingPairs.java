package dev.bough.join;

import dev.bough.number.WideIntArray;
import dev.bough.work.Tuning;
import java.math.BigInteger;

/**
 * Counts the pairs of rows of a column in which the later row is high enough above the earlier,
 * among those that a sliding window allows. It takes one sort, and about 44 bytes a row.
 */
public final class RisingPairs {
  /** For each row, which earlier rows it may pair with. Neither edge ever moves back. */
  public interface Reach {
    /** Returns the first such row, given the one for the row before. */
    int first(int row, int previous);

    /** Returns the first row past them, given the one for the row before. */
    int limit(int row, int previous);
  }

  /** Each row's place in the order of heights. */
  private final int[] ranks;

  /** For each row, how many rows are low enough for it. */
  private final int[] lowEnough;

  /** Ranks some rows, for pairs that rise by at least so much. */
  public RisingPairs(WideIntArray heights, int rows, BigInteger rise, Tuning tuning) {
    int[] order = order(heights, rows, tuning);
    ranks = new int[rows];
    lowEnough = new int[rows];
    long[] drop = WideIntArray.split(rise.negate(), heights.width());
    WideIntArray ceiling = new WideIntArray(heights.width(), 1);
    for (int place = 0, lower = 0; place < rows; place++) {
      ceiling.copy(0, heights, order[place]);
      ceiling.add(0, drop);
      while (lower < rows && heights.compare(order[lower], ceiling, 0) <= 0) {
        lower++;
      }
      ranks[order[place]] = place;
      lowEnough[order[place]] = lower;
    }
  }

  /** Being apart, it lets the sorter's other buffers go before the ranks are made. */
  private static int[] order(WideIntArray heights, int rows, Tuning tuning) {
    RadixSorter sorter = new RadixSorter(tuning);
    sorter.sort(heights, rows);
    return sorter.rows();
  }

  public long count(Reach reach) {
    FenwickTree present = new FenwickTree();
    present.reset(ranks.length);
    long count = 0;
    for (int row = 0, first = 0, limit = 0; row < ranks.length; row++) {
      for (int next = reach.limit(row, limit); limit < next; limit++) {
        present.add(ranks[limit], 1);
      }
      for (int next = Math.min(limit, reach.first(row, first)); first < next; first++) {
        present.add(ranks[first], -1);
      }
      count += present.below(lowEnough[row]);
    }
    return count;
  }
}
