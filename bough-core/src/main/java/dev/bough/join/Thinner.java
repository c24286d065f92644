package dev.bough.join;

import dev.bough.number.Numbers;
import dev.bough.region.Measure;
import dev.bough.region.Range;
import dev.bough.work.Tuning;

/**
 * Keeps, of the points that are equally long and whose sums share a bucket, only the lightest and
 * the heaviest. Buckets are no wider than the range of sums, so if the range holds any of a
 * bucket's points it holds one of those two. In bushy trees this leaves very few.
 */
final class Thinner {
  /** Thinning takes two passes, and pays only if cells hold a few points each. */
  private static final int POINTS_PER_CELL = 4;

  // A slot of the table. The first cell to come takes it, and the points of any other are kept.
  private static final int LENGTH = 0;
  private static final int BUCKET = 1;
  private static final int LEAST = 2;
  private static final int GREATEST = 3;
  private static final int FIELDS = 4;

  /** The search for extremes is given up if it falls this far behind the repeats that would pay. */
  private static final int TRIAL = 1 << 9;

  private static final long NONE = Long.MIN_VALUE;

  /** Cells that are crowded are few, so the table can stay small. */
  private final int maxSlotBits;

  private long[] table = new long[0];
  private int bucketBits;
  private int slotShift;

  Thinner(Tuning tuning) {
    maxSlotBits = tuning.tableBits();
  }

  /** Thins a side of exact points, if that pays, without changing their order. */
  void apply(Points points, Extent extent, Range sums) {
    if (extent.spread(Measure.LENGTH) >= points.size() / POINTS_PER_CELL) {
      return;
    }
    bucketBits = Numbers.bits(sums.high() - sums.low() + 1) - 1;
    int slotBits = Math.min(maxSlotBits, Numbers.bits(points.size()) - 1);
    slotShift = Long.SIZE - slotBits;
    if (table.length < FIELDS << slotBits) {
      table = new long[FIELDS << slotBits];
    }
    for (int slot = 0; slot < FIELDS << slotBits; slot += FIELDS) {
      table[slot + LENGTH] = NONE;
    }
    if (findExtremes(points)) {
      keepExtremes(points);
    }
  }

  /** Returns whether most points fell into a cell that already had one. */
  private boolean findExtremes(Points points) {
    long[] lengths = points.lengths().limb(0);
    long[] sums = points.sums().limb(0);
    int repeats = 0;
    for (int point = 0; point < points.size(); point++) {
      if (point / POINTS_PER_CELL - repeats > TRIAL) {
        return false;
      }
      long sum = sums[point];
      int slot = slot(lengths[point], sum);
      if (holds(slot, lengths[point], sum)) {
        table[slot + LEAST] = Math.min(table[slot + LEAST], sum);
        table[slot + GREATEST] = Math.max(table[slot + GREATEST], sum);
        repeats++;
      } else if (table[slot + LENGTH] == NONE) {
        table[slot + LENGTH] = lengths[point];
        table[slot + BUCKET] = sum >> bucketBits;
        table[slot + LEAST] = sum;
        table[slot + GREATEST] = sum;
      }
    }
    return repeats > points.size() / 2;
  }

  private void keepExtremes(Points points) {
    long[] lengths = points.lengths().limb(0);
    long[] sums = points.sums().limb(0);
    int kept = 0;
    for (int point = 0; point < points.size(); point++) {
      long sum = sums[point];
      int slot = slot(lengths[point], sum);
      boolean held = holds(slot, lengths[point], sum);
      boolean isLeast = held && take(slot + LEAST, sum);
      boolean isGreatest = held && take(slot + GREATEST, sum);
      if (!held || isLeast || isGreatest) {
        points.copy(kept++, points, point);
      }
    }
    points.setSize(kept);
  }

  /** Claims an extreme for the first point that has it. */
  private boolean take(int field, long sum) {
    boolean matches = table[field] == sum;
    if (matches) {
      table[field] = NONE;
    }
    return matches;
  }

  private int slot(long length, long sum) {
    return FIELDS
        * (int) ((((sum >> bucketBits) * Sieve.SPREAD + length) * Sieve.SPREAD) >>> slotShift);
  }

  private boolean holds(int slot, long length, long sum) {
    return ((table[slot + LENGTH] ^ length) | (table[slot + BUCKET] ^ (sum >> bucketBits))) == 0;
  }
}
