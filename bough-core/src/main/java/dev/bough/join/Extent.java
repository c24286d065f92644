package dev.bough.join;

import dev.bough.region.Measure;

/** The box around the coarse points of one side. It still holds them after some are dropped. */
final class Extent {
  long minLength;
  long maxLength;
  long minSum;
  long maxSum;

  /** Fits the box to a side that is not empty. */
  void fit(Points points) {
    long[] lengths = points.lengths().limb(0);
    long[] sums = points.sums().limb(0);
    long shortest = lengths[0];
    long longest = shortest;
    long lightest = sums[0];
    long heaviest = lightest;
    for (int point = points.size() - 1; point > 0; point--) {
      shortest = Math.min(shortest, lengths[point]);
      longest = Math.max(longest, lengths[point]);
      lightest = Math.min(lightest, sums[point]);
      heaviest = Math.max(heaviest, sums[point]);
    }
    minLength = shortest;
    maxLength = longest;
    minSum = lightest;
    maxSum = heaviest;
  }

  long spread(Measure measure) {
    return measure == Measure.LENGTH ? maxLength - minLength : maxSum - minSum;
  }
}
