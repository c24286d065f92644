package dev.bough.kim;

import dev.bough.number.WideIntArray;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lemma 2: the longest pair of two sorted lists under a maximum length and both bounds on the sum,
 * in linear time.
 *
 * <p>Strips are at most a quarter as wide as the bounds, so the sums of two strips cross at most
 * one bound, which is Lemma 1's case. Strips start more than that quarter apart, so each, on either
 * side, has a constant number of partners.
 */
final class TwoSidedJoin {
  private final long[] minSum;
  private final long[] maxSum;
  private final long[] stripWidth;
  private final OneSidedJoin oneSided;

  TwoSidedJoin(int maxLength, BigInteger minSum, BigInteger maxSum, int width) {
    this.minSum = WideIntArray.split(minSum, width);
    this.maxSum = WideIntArray.split(maxSum, width);
    this.stripWidth = WideIntArray.split(maxSum.subtract(minSum).shiftRight(2), width);
    this.oneSided = new OneSidedJoin(maxLength);
  }

  @Nullable Pair longest(SortedList near, SortedList far) {
    List<Strip> nearStrips = Strip.cover(near, stripWidth);
    List<Strip> farStrips = Strip.cover(far, stripWidth);
    Pair best = null;
    int firstPartner = 0;
    for (int index = farStrips.size() - 1; index >= 0; index--) {
      Strip red = farStrips.get(index);
      for (int partner = firstPartner; partner < nearStrips.size(); partner++) {
        Strip blue = nearStrips.get(partner);
        if (compareGreatest(blue, red, minSum) < 0) {
          // Later red strips are lower still.
          firstPartner = partner + 1;
        } else if (compareLeast(blue, red, maxSum) > 0) {
          break;
        } else if (compareLeast(blue, red, minSum) < 0) {
          best = Pair.longer(best, oneSided.longest(blue, red, minSum, -1));
        } else {
          best = Pair.longer(best, oneSided.longest(blue, red, maxSum, 1));
        }
      }
    }
    return best;
  }

  private static int compareLeast(Strip blue, Strip red, long[] bound) {
    return blue.list().sums.compareSum(blue.from(), red.list().sums, red.from(), bound);
  }

  private static int compareGreatest(Strip blue, Strip red, long[] bound) {
    return blue.list().sums.compareSum(blue.to() - 1, red.list().sums, red.to() - 1, bound);
  }
}
