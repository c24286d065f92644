package dev.bough.join;

import dev.bough.number.WideIntArray;
import dev.bough.region.HalfPlane;
import dev.bough.region.Measure;
import dev.bough.region.Range;
import dev.bough.region.Region;
import dev.bough.work.Tuning;
import java.math.BigInteger;

/**
 * Slides a range over two sorted sides. Each step takes the next <em>probe</em>, from the greatest
 * down, and moves the window to the run of <em>partners</em> whose sum with it lies in the range.
 * Both edges of the window only move forward.
 */
final class Window {
  private final RadixSorter partnerOrder;
  private final RadixSorter probeOrder;
  private final WideIntArray partnerHeights = new WideIntArray(1, 0);
  private final WideIntArray probeHeights = new WideIntArray(1, 0);
  private WideIntArray partners = new WideIntArray(1, 0);
  private WideIntArray probes = partners;
  private long[] min = new long[1];
  private long[] max = min;
  private int partnerCount;
  private int probeCount;
  private int probe;
  private int start;
  private int end;

  Window(Tuning tuning) {
    partnerOrder = new RadixSorter(tuning);
    probeOrder = new RadixSorter(tuning);
  }

  /** Sorts both sides and stands before the first probe. The range must not be empty. */
  void open(
      WideIntArray partners,
      int partnerCount,
      WideIntArray probes,
      int probeCount,
      BigInteger min,
      BigInteger max) {
    this.partners = partners;
    this.probes = probes;
    this.partnerCount = partnerCount;
    this.probeCount = probeCount;
    this.min = WideIntArray.split(min, partners.width());
    this.max = WideIntArray.split(max, partners.width());
    partnerOrder.sort(partners, partnerCount);
    probeOrder.sort(probes, probeCount);
    probe = probeCount;
    start = 0;
    end = 0;
  }

  /** Opens on one measure of two sides. */
  void open(Points partnerSide, Points probeSide, Measure measure, Range range) {
    open(
        partnerSide.column(measure),
        partnerSide.size(),
        probeSide.column(measure),
        probeSide.size(),
        range.min(),
        range.max());
  }

  /** Opens on the pairs in a half-plane of a region's data. */
  void open(Points partnerSide, Points probeSide, HalfPlane side, Region region) {
    BigInteger highest = side.highest(region).max(side.least().abs());
    int width = WideIntArray.widthFor(highest.bitLength());
    int shift = WideIntArray.shiftToFill(highest.bitLength());
    partnerSide.project(side, width, shift, partnerHeights);
    probeSide.project(side, width, shift, probeHeights);
    open(
        partnerHeights,
        partnerSide.size(),
        probeHeights,
        probeSide.size(),
        side.least().shiftLeft(shift),
        highest.shiftLeft(shift));
  }

  /** Counts the pairs in any range that is not empty, and then stands before the first probe. */
  long count(BigInteger least, BigInteger most) {
    return countBelow(most, 1) - countBelow(least, 0);
  }

  /**
   * Counts the pairs of two exact sides whose sum lies in a range. The window must be opened anew
   * afterwards.
   */
  long count(Points partnerSide, Points probeSide, Range sums) {
    if (sums.scale().width() > 1) {
      open(partnerSide, probeSide, Measure.SUM, sums);
      return count(sums.min(), sums.max());
    }
    partnerCount = partnerSide.size();
    probeCount = probeSide.size();
    partnerOrder.sortKeysAlone(partnerSide.sums(), partnerCount);
    probeOrder.sortKeysAlone(probeSide.sums(), probeCount);
    boolean anyTooLow = partnerOrder.keys()[0] + probeOrder.keys()[0] < sums.low();
    return countSumsBelow(sums.high() + 1) - (anyTooLow ? countSumsBelow(sums.low()) : 0);
  }

  private long countBelow(BigInteger value, int order) {
    long[] bound = WideIntArray.split(value, partners.width());
    long pairs = 0;
    int place = 0;
    // If even the least pair is not below, as with a bound that was never set, no pair is.
    if (partners.compareSum(partner(0), probes, probeOrder.rows()[0], bound) < order) {
      if (bound.length == 1) {
        return countSumsBelow(bound[0] + order);
      }
      for (probe = probeCount - 1; probe >= 0; probe--) {
        place = skipBelow(place, bound, order);
        pairs += place;
      }
    }
    probe = probeCount;
    return pairs;
  }

  /** Moves to the next probe, or returns false if there is none. */
  boolean advance() {
    if (--probe < 0) {
      return false;
    }
    start = skipBelow(start, min, 0);
    end = skipBelow(Math.max(start, end), max, 1);
    return true;
  }

  /** Skips the partners whose sum with the probe compares with the bound below {@code order}. */
  private int skipBelow(int from, long[] bound, int order) {
    long[] keys = partnerOrder.keys();
    long target = bound[0] - probeOrder.keys()[probe];
    boolean wide = bound.length > 1;
    // The later limbs of two values carry at most 1 into the first.
    long surelyBelow = wide ? target - 1 : target + order;
    int at = from;
    while (at < partnerCount && keys[at] < surelyBelow) {
      at++;
    }
    while (wide
        && at < partnerCount
        && keys[at] <= target
        && partners.compareSum(partner(at), probes, probe(), bound) < order) {
      at++;
    }
    return at;
  }

  /** Returns the row of the present probe. */
  int probe() {
    return probeOrder.rows()[probe];
  }

  /** Returns the first place in the window. */
  int start() {
    return start;
  }

  /** Returns the first place after the window. */
  int end() {
    return end;
  }

  /** Returns the row of the partner at a place in sorted order. */
  int partner(int place) {
    return partnerOrder.rows()[place];
  }

  /** Merges two narrow sides. Which of them moves is as good as random, so no branch decides it. */
  private long countSumsBelow(long limit) {
    long[] partnerKeys = partnerOrder.keys();
    long[] probeKeys = probeOrder.keys();
    long pairs = 0;
    int place = 0;
    int next = probeCount - 1;
    while (next >= 0 && place < partnerCount) {
      int below = (int) ((partnerKeys[place] + probeKeys[next] - limit) >> 63);
      pairs += place & ~below;
      place -= below;
      next -= 1 + below;
    }
    return pairs + (next + 1L) * partnerCount;
  }
}
