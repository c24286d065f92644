package dev.bough.sequence;

import dev.bough.join.Points;
import dev.bough.number.Scale;
import dev.bough.region.Region;
import dev.bough.region.Totals;
import dev.bough.work.Tuning;
import dev.bough.work.Workers;
import java.math.BigDecimal;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The running length and sum at each <em>boundary</em> of a sequence, from 0 before the first item
 * to {@link #size} after the last. The searches of this package need lengths that rise strictly.
 */
public abstract sealed class Prefixes permits BitPrefixes, RunPrefixes, ValuePrefixes {
  private final int size;
  private final Scale lengthScale;
  private final Scale sumScale;
  private @Nullable Envelope envelope;

  Prefixes(int size, Scale lengthScale, Scale sumScale) {
    this.size = size;
    this.lengthScale = lengthScale;
    this.sumScale = sumScale;
  }

  /** Returns the number of items. */
  public final int size() {
    return size;
  }

  public final Scale lengthScale() {
    return lengthScale;
  }

  public final Scale sumScale() {
    return sumScale;
  }

  /** Returns the exact totals of the items between two boundaries. */
  public abstract Totals totals(int start, int end);

  /** Sets the bit of each item whose weight, or value if it is an interval, is out of bounds. */
  public abstract void markOutside(
      @Nullable BigDecimal least, @Nullable BigDecimal most, BitSet marks);

  /**
   * Returns the first item of the greatest or least weight that is no gap, if all have length 1 and
   * that is quick to find; and otherwise -1.
   */
  int extremeItem(boolean greatest, BitSet gaps) {
    return -1;
  }

  /** Tells whether a segment is in a region, by its coarse totals if those settle it. */
  final boolean isWithin(Region region, int start, int end) {
    long length = length(end) - length(start);
    long sum = sum(end) - sum(start);
    return region.mayContain(length, sum)
        && (region.surelyContains(length, sum) || region.contains(totals(start, end)));
  }

  /** Tells whether every segment's sum is known to lie between 0 and its length. */
  final boolean weighsZeroOrOne() {
    return this instanceof BitPrefixes;
  }

  /** Returns the coarse length up to a boundary. Unless this is overridden, items have length 1. */
  long length(int boundary) {
    return boundary;
  }

  /** Returns the coarse sum up to a boundary. */
  abstract long sum(int boundary);

  /** Writes the coarse sums of the boundaries {@code [from, to)} to the front of an array. */
  abstract void sums(int from, int to, long[] into);

  /** Writes the coarse lengths likewise. */
  void lengths(int from, int to, long[] into) {
    for (int boundary = from; boundary < to; boundary++) {
      into[boundary - from] = boundary;
    }
  }

  /** Gives every limb to points that {@link #load} made with the same sign. */
  abstract void makeExact(Points points, int sign);

  /** Lists the boundaries {@code [from, to)} as coarse points: sign -1 for starts, 1 for ends. */
  final void load(int from, int to, int sign, Points points) {
    int count = to - from;
    points.reset(count);
    points.setSize(count);
    int[] positions = points.positions();
    long[] lengths = points.lengths().limb(0);
    long[] sums = points.sums().limb(0);
    lengths(from, to, lengths);
    sums(from, to, sums);
    for (int point = 0; point < count; point++) {
      positions[point] = from + point;
      lengths[point] *= sign;
      sums[point] *= sign;
    }
  }

  /** Returns the summary that searches share, which the first of them builds. */
  final synchronized Envelope envelope(Workers workers, Tuning tuning) {
    if (envelope == null) {
      envelope = new Envelope(this, workers, tuning);
    }
    return envelope;
  }
}
