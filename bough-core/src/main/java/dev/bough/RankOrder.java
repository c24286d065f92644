package dev.bough;

import dev.bough.join.RadixSorter;
import dev.bough.number.WideIntArray;
import dev.bough.work.Tuning;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Puts positions in the order of their nodes' ranks. */
final class RankOrder {
  private RankOrder() {}

  /** Returns the positions by rising rank, and stably. It may overwrite the ranks. */
  static int[] sort(int[] positions, int[] ranks) {
    int least = 0;
    int greatest = 0;
    for (int rank : ranks) {
      least = Math.min(least, rank);
      greatest = Math.max(greatest, rank);
    }
    boolean dense = least == 0 && greatest / Long.SIZE < ranks.length;
    int[] placed = dense ? placeDistinct(positions, ranks, greatest) : null;
    if (placed != null) {
      return placed;
    }
    RadixSorter sorter = new RadixSorter(Tuning.DEFAULT);
    sorter.sort(new WideIntArray(1, Arrays.stream(ranks).asLongStream().toArray()), ranks.length);
    Arrays.setAll(ranks, place -> positions[sorter.rows()[place]]);
    return ranks;
  }

  /**
   * A rank's place is the number of smaller ones, which a set of bits tells. Returns null if two
   * are equal.
   */
  private static int @Nullable [] placeDistinct(int[] positions, int[] ranks, int greatest) {
    long[] words = new long[greatest / Long.SIZE + 1];
    for (int rank : ranks) {
      words[rank >>> 6] |= 1L << rank;
    }
    int[] before = new int[words.length + 1];
    for (int word = 0; word < words.length; word++) {
      before[word + 1] = before[word] + Long.bitCount(words[word]);
    }
    if (before[words.length] < ranks.length) {
      return null;
    }
    int[] placed = new int[ranks.length];
    for (int index = 0; index < ranks.length; index++) {
      int rank = ranks[index];
      placed[before[rank >>> 6] + Long.bitCount(words[rank >>> 6] & ((1L << rank) - 1))] =
          positions[index];
    }
    return placed;
  }
}
