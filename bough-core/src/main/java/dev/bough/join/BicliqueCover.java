package dev.bough.join;

import dev.bough.number.WideIntArray;
import dev.bough.region.HalfPlane;
import dev.bough.region.Range;
import dev.bough.region.Region;
import dev.bough.work.Tuning;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Splits the pairs of a join that meet the bounds on length and mean into blocks, in each of which
 * every start goes with every end. Only the bounds on the sum are then left, so a block can be
 * sorted once and counted under many limits.
 *
 * <p>Each bound is a half-plane. Once the ends are ranked by their height in it, a start goes with
 * those from some least rank on. Cutting both sides at one rank leaves a quarter of the pairs that
 * all meet the bound, a quarter that all miss it, and two to cut again. So for m points, the blocks
 * hold O(m log m) points for each bound, as in a range tree. One instance serves one thread.
 */
public final class BicliqueCover {
  /** Takes the pairs, each once. */
  public interface BlockConsumer {
    void block(SortedJoin sums);

    /** Takes a lone pair whose sum meets its bounds too, in an array that the next call reuses. */
    void pair(long[] sum);
  }

  private final Region region;
  private final List<HalfPlane> bounds = new ArrayList<>();
  private final Window window;
  private final int smallBlock;
  private final BlockConsumer consumer;
  private final long[] sum;
  private final long[] leastSum;
  private final long[] greatestSum;
  private final Side starts;
  private final Side ends;

  public BicliqueCover(Region region, Tuning tuning, BlockConsumer consumer) {
    this.region = region;
    this.consumer = consumer;
    window = new Window(tuning);
    smallBlock = tuning.smallBlock();
    Range length = region.length();
    if (region.boundsLength() && length.min().compareTo(BigInteger.ZERO) > 0) {
      bounds.add(region.halfPlane(BigInteger.ONE, BigInteger.ZERO, length.min()));
    }
    if (region.boundsLength() && length.boundsAbove()) {
      bounds.add(region.halfPlane(BigInteger.ONE.negate(), BigInteger.ZERO, length.max().negate()));
    }
    Stream.of(region.minMean(), region.maxMean()).filter(Objects::nonNull).forEach(bounds::add);
    sum = new long[region.sum().scale().width()];
    leastSum = WideIntArray.split(region.sum().min(), sum.length);
    greatestSum = WideIntArray.split(region.sum().max(), sum.length);
    starts = new Side();
    ends = new Side();
  }

  /** Hands over the pairs of two exact sides. */
  public void cover(Points startSide, Points endSide) {
    if (bounds.isEmpty()) {
      consumer.block(
          new SortedJoin(startSide.sums(), startSide.size(), endSide.sums(), endSide.size()));
      return;
    }
    starts.load(startSide);
    ends.load(endSide);
    for (int bound = 0; bound < bounds.size(); bound++) {
      window.open(endSide, startSide, bounds.get(bound), region);
      for (int rank = 0; rank < endSide.size(); rank++) {
        ends.ranks[bound][window.partner(rank)] = rank;
      }
      while (window.advance()) {
        starts.ranks[bound][window.probe()] = window.start();
      }
    }
    cover(0, startSide.size(), 0, endSide.size(), 0);
  }

  /**
   * Covers two ranges of points that meet the bounds before one. It recurses once for each bit of a
   * rank.
   */
  private void cover(int firstStart, int startLimit, int firstEnd, int endLimit, int bound) {
    int startCount = startLimit - firstStart;
    int endCount = endLimit - firstEnd;
    if ((long) startCount * endCount <= (long) smallBlock * (startCount + endCount)) {
      tryPairs(firstStart, startLimit, firstEnd, endLimit, bound);
      return;
    }
    if (bound == bounds.size()) {
      consumer.block(
          new SortedJoin(
              starts.gather(firstStart, startLimit),
              startCount,
              ends.gather(firstEnd, endLimit),
              endCount));
      return;
    }
    starts.findExtremes(firstStart, startLimit, bound);
    ends.findExtremes(firstEnd, endLimit, bound);
    if (ends.least >= starts.greatest) {
      cover(firstStart, startLimit, firstEnd, endLimit, bound + 1);
    } else if (ends.greatest >= starts.least) {
      int cut = (starts.least + starts.greatest) >>> 1;
      int highStart = starts.partition(firstStart, startLimit, bound, cut + 1);
      int highEnd = ends.partition(firstEnd, endLimit, bound, cut);
      cover(firstStart, highStart, highEnd, endLimit, bound + 1);
      cover(firstStart, highStart, firstEnd, highEnd, bound);
      cover(highStart, startLimit, highEnd, endLimit, bound);
    }
  }

  private void tryPairs(
      int firstStart, int startLimit, int firstEnd, int endLimit, int firstBound) {
    for (int startPlace = firstStart;
        firstEnd < endLimit && startPlace < startLimit;
        startPlace++) {
      int start = starts.rows[startPlace];
      for (int endPlace = firstEnd; endPlace < endLimit; endPlace++) {
        int end = ends.rows[endPlace];
        int shortfall = 0;
        for (int bound = firstBound; bound < bounds.size(); bound++) {
          shortfall |= ends.ranks[bound][end] - starts.ranks[bound][start];
        }
        if (shortfall >= 0) {
          starts.sums.sum(start, ends.sums, end, sum);
          if (Arrays.compare(sum, leastSum) >= 0 && Arrays.compare(sum, greatestSum) <= 0) {
            consumer.pair(sum);
          }
        }
      }
    }
  }

  /** The points of one side, in an order that the cuts change. */
  private final class Side {
    /** By bound and row: an end's rank, or the least rank that goes with a start. */
    final int[][] ranks = new int[bounds.size()][0];

    final WideIntArray gathered = new WideIntArray(sum.length, 0);
    WideIntArray sums = gathered;
    int[] rows = new int[0];
    int least;
    int greatest;

    void load(Points points) {
      sums = points.sums();
      if (rows.length < points.size()) {
        rows = new int[points.size()];
        Arrays.setAll(ranks, bound -> new int[points.size()]);
      }
      for (int row = 0; row < points.size(); row++) {
        rows[row] = row;
      }
    }

    void findExtremes(int from, int to, int bound) {
      int[] own = ranks[bound];
      least = Integer.MAX_VALUE;
      greatest = 0;
      for (int place = from; place < to; place++) {
        least = Math.min(least, own[rows[place]]);
        greatest = Math.max(greatest, own[rows[place]]);
      }
    }

    /**
     * Moves the points below a rank to the front of a range, with no branch, and returns where the
     * others start.
     */
    int partition(int from, int to, int bound, int rank) {
      int[] own = ranks[bound];
      int high = from;
      for (int place = from; place < to; place++) {
        int row = rows[place];
        rows[place] = rows[high];
        rows[high] = row;
        high += (own[row] - rank) >>> 31;
      }
      return high;
    }

    WideIntArray gather(int from, int to) {
      gathered.reshape(sum.length, to - from);
      for (int place = from; place < to; place++) {
        gathered.copy(place - from, sums, rows[place]);
      }
      return gathered;
    }
  }
}
