package dev.bough.kim;

import org.jspecify.annotations.Nullable;

/**
 * Lemma 1: the longest pair of two strips under a maximum length and one bound on the sum, in
 * linear time.
 *
 * <p>Points of the first strip are blue, at height b. Points of the second are red, at height L2 -
 * d. A red point's neighbour is the highest blue point that is not above it and meets the bound on
 * the sum with it.
 */
final class OneSidedJoin {
  private final int maxLength;
  private final LineUnion sets;

  // The paper's list V. Only blue points take a number, from 1; each red one takes that of the blue
  // before it, as if already united with it. Number 0 stands for "no neighbour".
  private int[] blueAt = new int[1];
  private int[] blueNumbers = new int[0];
  private int[] redNumbers = new int[0];

  OneSidedJoin(int maxLength) {
    this.maxLength = maxLength;
    sets = new LineUnion();
  }

  /**
   * Returns a longest pair.
   *
   * @param side 1 if the bound is a maximum, -1 if it is a minimum
   */
  @Nullable Pair longest(Strip blue, Strip red, long[] bound, int side) {
    numberByHeight(blue, red);
    sets.reset(blue.size());
    SortedList blues = blue.list();
    SortedList reds = red.list();
    // Figure 1: take the reds from the loosest to the tightest, and delete blues as they fail.
    int nextBlue = side > 0 ? blue.to() - 1 : blue.from();
    int bluesLeft = blue.size();
    Pair best = null;
    for (int taken = 0; taken < red.size(); taken++) {
      int point = side > 0 ? red.from() + taken : red.to() - 1 - taken;
      while (bluesLeft > 0 && side * blues.sums.compareSum(nextBlue, reds.sums, point, bound) > 0) {
        sets.unmark(blueNumbers[nextBlue - blue.from()]);
        nextBlue -= side;
        bluesLeft--;
      }
      int number = sets.find(redNumbers[point - red.from()]);
      if (number != 0) {
        int length = blues.lengths[blueAt[number]] + reds.lengths[point];
        if (best == null || length > best.length()) {
          best = new Pair(blues.nodes[blueAt[number]], reds.nodes[point], length);
        }
      }
    }
    return best;
  }

  /** Merges the two orders by height; at equal heights blue comes first. */
  private void numberByHeight(Strip blue, Strip red) {
    if (blueNumbers.length < blue.size()) {
      blueAt = new int[blue.size() + 1];
      blueNumbers = new int[blue.size()];
    }
    if (redNumbers.length < red.size()) {
      redNumbers = new int[red.size()];
    }
    for (int number = 1; number <= blue.size(); number++) {
      blueAt[number] = blue.byLength()[blue.from() + number - 1];
      blueNumbers[blueAt[number] - blue.from()] = number;
    }
    int number = 0;
    for (int at = red.to() - 1; at >= red.from(); at--) {
      int point = red.byLength()[at];
      int height = maxLength - red.list().lengths[point];
      while (number < blue.size() && blue.list().lengths[blueAt[number + 1]] <= height) {
        number++;
      }
      redNumbers[point - red.from()] = number;
    }
  }
}
