package dev.bough.sequence;

import dev.bough.number.Numbers;
import dev.bough.number.Scale;
import dev.bough.work.Tuning;
import dev.bough.work.Workers;
import java.util.Arrays;

/**
 * Bounds the curve of prefix sums over aligned blocks of every size, in half a byte an item.
 *
 * <p>A block keeps how far its points lie above and below the chord between its ends. That is a
 * parallelogram, so it bounds any linear function of length and sum, and one envelope serves every
 * query. All values here are truncated, as {@link Scale#truncation} describes.
 */
final class Envelope {
  /** A block is fitted to the blocks this many levels down; fewer would compound the looseness. */
  private static final int FIT_LEVELS = 3;

  /** Truncated sums differ by less than this, so a greater deviation says nothing more. */
  private static final long MAX_DEVIATION = 1 << 30;

  /** Fixed-point bits of a chord's slope. Times a truncated rise they still fit a long. */
  private static final int SLOPE_BITS = 31;

  /** The smallest block has 2 to this power items. */
  final int leafBits;

  private final int blocksPerTask;

  private final Prefixes prefixes;
  private final int lengthTruncation;
  private final int sumTruncation;

  /** By level, two entries a block: the deviation above, then below. */
  private final int[][] deviations;

  Envelope(Prefixes prefixes, Workers workers, Tuning tuning) {
    leafBits = tuning.leafBits();
    blocksPerTask = tuning.blocksPerTask();
    this.prefixes = prefixes;
    lengthTruncation = prefixes.lengthScale().truncation();
    sumTruncation = prefixes.sumScale().truncation();
    int lastLeaf = prefixes.size() >>> leafBits;
    deviations = new int[Numbers.bits(lastLeaf) + 1][];
    Arrays.setAll(deviations, level -> new int[2 * ((lastLeaf >>> level) + 1)]);
    for (int level = 0; level < deviations.length; level++) {
      fitLevel(level, workers);
    }
  }

  private void fitLevel(int level, Workers workers) {
    int blocks = deviations[level].length / 2;
    workers.run(
        (blocks - 1) / blocksPerTask + 1,
        () -> {
          long[] lengths = new long[1 << leafBits];
          long[] sums = new long[1 << leafBits];
          return task -> {
            workers.checkpoint();
            int end = Math.min(blocks, (task + 1) * blocksPerTask);
            for (int block = task * blocksPerTask; block < end; block++) {
              if (level == 0) {
                fitLeaf(block, lengths, sums);
              } else {
                fitToSmallerBlocks(level, block);
              }
            }
          };
        });
  }

  private void fitLeaf(int block, long[] lengths, long[] sums) {
    int from = boundary(0, block);
    int to = boundary(0, block + 1);
    prefixes.lengths(from, to, lengths);
    prefixes.sums(from, to, sums);
    long slope = slope(from, to);
    long firstLength = length(from);
    long firstSum = sum(from);
    int above = 0;
    int below = 0;
    for (int point = 0; point < to - from; point++) {
      long chord = (slope * ((lengths[point] >> lengthTruncation) - firstLength)) >> SLOPE_BITS;
      int deviation = (int) ((sums[point] >> sumTruncation) - firstSum - chord);
      above = Math.max(above, deviation);
      below = Math.max(below, -deviation);
    }
    store(0, block, above, below);
  }

  private void fitToSmallerBlocks(int level, int block) {
    int from = boundary(level, block);
    long slope = slope(from, boundary(level, block + 1));
    int small = Math.max(0, level - FIT_LEVELS);
    int[] smaller = deviations[small];
    int end = (int) Math.min(smaller.length / 2, (block + 1L) << (level - small));
    long above = 0;
    long below = 0;
    long atStart = 0;
    for (int piece = block << (level - small); piece < end; piece++) {
      int pieceEnd = boundary(small, piece + 1);
      long chord = (slope * (length(pieceEnd) - length(from))) >> SLOPE_BITS;
      long atEnd = sum(pieceEnd) - sum(from) - chord;
      above = Math.max(above, Math.max(atStart, atEnd) + smaller[2 * piece]);
      below = Math.max(below, smaller[2 * piece + 1] - Math.min(atStart, atEnd));
      atStart = atEnd;
    }
    store(level, block, above, below);
  }

  private void store(int level, int block, long above, long below) {
    // Both the slope and the chord were rounded down, by less than 2 in all. That overstates how
    // far points are above it, and understates how far they are below.
    deviations[level][2 * block] = (int) Math.min(MAX_DEVIATION, above);
    deviations[level][2 * block + 1] = (int) Math.min(MAX_DEVIATION, below + 2);
  }

  private long slope(int from, int to) {
    long run = length(to) - length(from);
    return run == 0 ? 0 : Math.floorDiv((sum(to) - sum(from)) << SLOPE_BITS, run);
  }

  /** Returns the first boundary of a block, or the last of the sequence. */
  int boundary(int level, int block) {
    return (int) Math.min(prefixes.size(), (long) block << (level + leafBits));
  }

  long length(int boundary) {
    return prefixes.length(boundary) >> lengthTruncation;
  }

  long sum(int boundary) {
    return prefixes.sum(boundary) >> sumTruncation;
  }

  int above(int level, int block) {
    return deviations[level][2 * block];
  }

  int below(int level, int block) {
    return deviations[level][2 * block + 1];
  }
}
