package dev.bough.sequence;

import dev.bough.number.Numbers;
import dev.bough.region.HalfPlane;

/**
 * One side of a tile: the boundaries {@code first} to {@code last}, inclusive, and the
 * parallelogram of the aligned block that holds them.
 */
final class Block {
  int first;
  int last;
  int level;
  private int leafBits;

  /** The coarse lengths of the first and last boundary. */
  long firstLength;

  long lastLength;

  // The chord's ends and the deviations from it, truncated.
  private long nearLength;
  private long nearSum;
  private long farLength;
  private long farSum;
  private int above;
  private int below;

  /** Takes the smallest aligned block that holds some boundaries. */
  void set(Prefixes prefixes, Envelope envelope, int first, int last) {
    this.first = first;
    this.last = last;
    leafBits = envelope.leafBits;
    level = Numbers.bits((first ^ last) >>> leafBits);
    firstLength = prefixes.length(first);
    lastLength = prefixes.length(last);
    int block = first >>> leafBits >>> level;
    int near = envelope.boundary(level, block);
    int far = envelope.boundary(level, block + 1);
    nearLength = envelope.length(near);
    nearSum = envelope.sum(near);
    farLength = envelope.length(far);
    farSum = envelope.sum(far);
    above = envelope.above(level, block);
    below = envelope.below(level, block);
  }

  /** Returns the first boundary of the second half of a block that is not a leaf. */
  int middle() {
    return last & -(1 << (level - 1 + leafBits));
  }

  long leastSum() {
    return Math.min(nearSum, farSum) - below;
  }

  long greatestSum() {
    return Math.max(nearSum, farSum) + above;
  }

  long leastHeight(HalfPlane side) {
    return Math.min(
            side.truncatedHeight(nearLength, nearSum), side.truncatedHeight(farLength, farSum))
        + Math.min(side.truncatedHeight(0, above), side.truncatedHeight(0, -below));
  }

  long greatestHeight(HalfPlane side) {
    return Math.max(
            side.truncatedHeight(nearLength, nearSum), side.truncatedHeight(farLength, farSum))
        + Math.max(side.truncatedHeight(0, above), side.truncatedHeight(0, -below));
  }
}
