package dev.bough.join;

import dev.bough.number.Scale;
import dev.bough.number.WideIntArray;
import dev.bough.region.HalfPlane;
import dev.bough.region.Measure;
import dev.bough.region.Totals;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * One side of a join: a reusable list of (length, sum) points, each with the position it came from.
 *
 * <p>Points start <em>coarse</em>, with only their first limbs set, and pass the {@link Filter} in
 * that form. Their owner then makes the survivors exact.
 */
public final class Points {
  private final WideIntArray lengths;
  private final WideIntArray sums;
  private int[] positions = new int[0];
  private int size;

  public Points(Scale lengthScale, Scale sumScale) {
    this(lengthScale.width(), sumScale.width());
  }

  private Points(int lengthWidth, int sumWidth) {
    lengths = new WideIntArray(lengthWidth, 0);
    sums = new WideIntArray(sumWidth, 0);
  }

  /** Empties the list and makes room. */
  public void reset(int capacity) {
    size = 0;
    if (capacity > positions.length) {
      positions = new int[capacity];
      lengths.reserve(0, capacity);
      sums.reserve(0, capacity);
    }
  }

  public int size() {
    return size;
  }

  /** Declares how many points were written to the arrays. */
  public void setSize(int size) {
    this.size = size;
  }

  public int[] positions() {
    return positions;
  }

  public WideIntArray lengths() {
    return lengths;
  }

  public WideIntArray sums() {
    return sums;
  }

  WideIntArray column(Measure measure) {
    return measure == Measure.LENGTH ? lengths : sums;
  }

  /** Returns the exact totals of the path made of a point and a point of the other side. */
  Totals plus(int point, Points other, int otherPoint) {
    return new Totals(
        lengths.get(point).add(other.lengths.get(otherPoint)),
        sums.get(point).add(other.sums.get(otherPoint)));
  }

  /** Sets a column to the left side of a half-plane at each exact point, shifted left. */
  public void project(HalfPlane side, int width, int shift, WideIntArray heights) {
    heights.reshape(width, size);
    heights.clear(size);
    heights.addMultiple(lengths, side.perLength().shiftLeft(shift), size);
    heights.addMultiple(sums, side.perSum().shiftLeft(shift), size);
  }

  /** Overwrites a point with a coarse point of any list. */
  void copy(int point, Points source, int sourcePoint) {
    positions[point] = source.positions[sourcePoint];
    lengths.limb(0)[point] = source.lengths.limb(0)[sourcePoint];
    sums.limb(0)[point] = source.sums.limb(0)[sourcePoint];
  }

  /** Returns a new list of every so many of these coarse points. */
  public Points sample(int stride) {
    Points sample = new Points(lengths.width(), sums.width());
    sample.reset((size + stride - 1) / stride);
    for (int point = 0; point < size; point += stride) {
      sample.copy(sample.size++, this, point);
    }
    return sample;
  }

  /** Returns a new list of some of these exact points. */
  Points select(IntUnaryOperator rows, int count) {
    Points chosen = new Points(lengths.width(), sums.width());
    chosen.positions = new int[count];
    chosen.lengths.reshape(lengths.width(), count);
    chosen.sums.reshape(sums.width(), count);
    for (; chosen.size < count; chosen.size++) {
      int row = rows.applyAsInt(chosen.size);
      chosen.positions[chosen.size] = positions[row];
      chosen.lengths.copy(chosen.size, lengths, row);
      chosen.sums.copy(chosen.size, sums, row);
    }
    return chosen;
  }

  /** Keeps, in order, the coarse points whose position passes a test. */
  public void retain(IntPredicate test) {
    int kept = 0;
    for (int point = 0; point < size; point++) {
      if (test.test(positions[point])) {
        copy(kept++, this, point);
      }
    }
    size = kept;
  }

  /** Keeps the coarse points that are still in a copy from which some were dropped. */
  public void retainAll(Points survivors) {
    int kept = 0;
    for (int point = 0; point < size && kept < survivors.size; point++) {
      if (positions[point] == survivors.positions[kept]) {
        copy(kept++, this, point);
      }
    }
    size = kept;
  }

  /** Keeps, in order, the exact points whose count is positive. */
  void retainCounted(int[] counts) {
    int kept = 0;
    for (int point = 0; point < size; point++) {
      if (counts[point] > 0) {
        positions[kept] = positions[point];
        lengths.copy(kept, lengths, point);
        sums.copy(kept, sums, point);
        kept++;
      }
    }
    size = kept;
  }
}
