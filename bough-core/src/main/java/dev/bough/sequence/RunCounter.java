package dev.bough.sequence;

import dev.bough.join.Points;
import dev.bough.join.RisingPairs;
import dev.bough.number.WideIntArray;
import dev.bough.region.HalfPlane;
import dev.bough.region.Range;
import dev.bough.region.Region;
import dev.bough.region.Trapezoid;
import dev.bough.work.Tuning;
import dev.bough.work.Workers;
import java.math.BigInteger;
import java.util.List;

/**
 * Counts the segments of a long run in O(n log n). A join would hold each boundary twice, as a
 * start and as an end, with its length and sum. Here it has one height for each side of the region,
 * and the bounds on length are a window over the boundaries in their own order.
 */
final class RunCounter {
  private final Prefixes prefixes;
  private final Span run;
  private final Region region;
  private final Workers workers;
  private final Tuning tuning;
  private final int boundaries;

  RunCounter(Prefixes prefixes, Span run, Region region, Workers workers, Tuning tuning) {
    this.prefixes = prefixes;
    this.run = run;
    this.region = region;
    this.workers = workers;
    this.tuning = tuning;
    boundaries = run.size() + 1;
  }

  long count() {
    long count = 0;
    for (Trapezoid slice :
        region.isPlainlyEmpty() ? List.<Trapezoid>of() : Trapezoid.slice(region)) {
      EndWindow lengths = new EndWindow(slice.length());
      count += countIn(slice.lower(), lengths) - countIn(region.outside(slice.upper()), lengths);
    }
    return count;
  }

  private long countIn(HalfPlane side, EndWindow lengths) {
    BigInteger highest = side.highest(region);
    if (side.least().compareTo(highest) > 0) {
      return 0;
    }
    if (side.least().compareTo(highest.negate()) <= 0) {
      return lengths.pairs();
    }
    return rank(side, highest.bitLength()).count(lengths);
  }

  private RisingPairs rank(HalfPlane side, int bits) {
    WideIntArray heights = new WideIntArray(WideIntArray.widthFor(bits), boundaries);
    int shift = WideIntArray.shiftToFill(bits);
    Points points = new Points(prefixes.lengthScale(), prefixes.sumScale());
    WideIntArray batch = new WideIntArray(1, 0);
    for (int row = 0; row < boundaries; row += points.size()) {
      workers.checkpoint();
      int from = run.from() + row;
      prefixes.load(from, from + Math.min(tuning.minBatch(), boundaries - row), 1, points);
      prefixes.makeExact(points, 1);
      points.project(side, heights.width(), shift, batch);
      for (int limb = 0; limb < heights.width(); limb++) {
        System.arraycopy(batch.limb(limb), 0, heights.limb(limb), row, points.size());
      }
    }
    return new RisingPairs(heights, boundaries, side.least().shiftLeft(shift), tuning);
  }

  /**
   * The starts that give an end a length within a range. Rows count from the run's first boundary.
   */
  private final class EndWindow implements RisingPairs.Reach {
    private final Range lengths;

    EndWindow(Range lengths) {
      this.lengths = lengths;
    }

    @Override
    public int first(int end, int previous) {
      int start = previous;
      while (start < end && exceeds(start, end)) {
        start++;
      }
      return start;
    }

    @Override
    public int limit(int end, int previous) {
      if (end % tuning.minBatch() == 0) {
        workers.checkpoint();
      }
      int start = previous;
      while (start < end && !fallsShort(start, end)) {
        start++;
      }
      return start;
    }

    private boolean exceeds(int start, int end) {
      long coarse = coarseLength(start, end);
      return coarse > lengths.high()
          || (coarse > lengths.surelyHigh()
              && exactLength(start, end).compareTo(lengths.max()) > 0);
    }

    private boolean fallsShort(int start, int end) {
      long coarse = coarseLength(start, end);
      return coarse < lengths.low()
          || (coarse < lengths.surelyLow() && exactLength(start, end).compareTo(lengths.min()) < 0);
    }

    private long coarseLength(int start, int end) {
      return prefixes.length(run.from() + end) - prefixes.length(run.from() + start);
    }

    private BigInteger exactLength(int start, int end) {
      return prefixes.totals(run.from() + start, run.from() + end).length();
    }

    long pairs() {
      long pairs = 0;
      for (int end = 0, first = 0, limit = 0; end < boundaries; end++) {
        limit = limit(end, limit);
        first = first(end, first);
        pairs += Math.max(0, limit - first);
      }
      return pairs;
    }
  }
}
