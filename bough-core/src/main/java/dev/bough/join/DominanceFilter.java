package dev.bough.join;

import dev.bough.number.Numbers;
import dev.bough.region.Measure;
import dev.bough.region.Range;
import dev.bough.work.Tuning;
import java.util.Arrays;

/**
 * Keeps, of the points that are equally long and whose sums share a bucket, only the lightest and
 * the heaviest. Buckets are no wider than the range of sums, so if the range holds any of a
 * bucket's points it holds one of those two. In bushy trees this leaves very few.
 */
final class DominanceFilter {
  /** Thinning pays only if cells hold a few points each. */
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

  /** For each slot, the first points that had its least and its greatest sum. */
  private int[] holders = new int[0];

  /** A bit for each point that stays. */
  private long[] keepers = new long[0];

  private int bucketBits;
  private int slotShift;

  DominanceFilter(Tuning tuning) {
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
      holders = new int[2 << slotBits];
    }
    for (int slot = 0; slot < FIELDS << slotBits; slot += FIELDS) {
      table[slot + LENGTH] = NONE;
    }
    int words = points.size() / Long.SIZE + 1;
    if (keepers.length < words) {
      keepers = new long[words];
    }
    Arrays.fill(keepers, 0, words, 0);
    if (findExtremes(points)) {
      markExtremes(1 << slotBits);
      keepMarked(points, words);
    }
  }

  /**
   * Marks the points whose cell has no slot, and returns whether most fell into a cell that already
   * had one.
   */
  private boolean findExtremes(Points points) {
    long[] lengths = points.lengths().limb(0);
    long[] sums = points.sums().limb(0);
    long[] cells = table;
    int size = points.size();
    int repeats = 0;
    for (int point = 0; point < size; point++) {
      long length = lengths[point];
      long sum = sums[point];
      long bucket = sum >> bucketBits;
      int slot =
          (int) (((bucket * BloomFilter.SPREAD + length) * BloomFilter.SPREAD) >>> slotShift);
      int cell = FIELDS * slot;
      if (((cells[cell + LENGTH] ^ length) | (cells[cell + BUCKET] ^ bucket)) == 0) {
        repeats++;
        if (sum < cells[cell + LEAST]) {
          cells[cell + LEAST] = sum;
          holders[2 * slot] = point;
        } else if (sum > cells[cell + GREATEST]) {
          cells[cell + GREATEST] = sum;
          holders[2 * slot + 1] = point;
        }
      } else if (point / POINTS_PER_CELL - repeats > TRIAL) {
        return false;
      } else if (cells[cell + LENGTH] == NONE) {
        cells[cell + LENGTH] = length;
        cells[cell + BUCKET] = bucket;
        cells[cell + LEAST] = sum;
        cells[cell + GREATEST] = sum;
        holders[2 * slot] = point;
        holders[2 * slot + 1] = point;
      } else {
        mark(point);
      }
    }
    return repeats > size / 2;
  }

  private void markExtremes(int slots) {
    for (int slot = 0; slot < slots; slot++) {
      if (table[FIELDS * slot + LENGTH] != NONE) {
        mark(holders[2 * slot]);
        mark(holders[2 * slot + 1]);
      }
    }
  }

  private void mark(int point) {
    keepers[point / Long.SIZE] |= 1L << point;
  }

  private void keepMarked(Points points, int words) {
    int kept = 0;
    for (int word = 0; word < words; word++) {
      for (long marks = keepers[word]; marks != 0; marks &= marks - 1) {
        points.copy(kept++, points, word * Long.SIZE + Long.numberOfTrailingZeros(marks));
      }
    }
    points.setSize(kept);
  }
}
