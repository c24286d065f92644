package dev.bough.bench;

import dev.bough.Query;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;

/** Weights, and bounds for the longest path that do not let a search stop at the first it finds. */
public enum Workload {
  /** Even weights and an odd sum. */
  NO_ANSWER(1_000_000_000, 1001, 1001),
  BUDGET(1_000_000_000, 1_000_000, 5_000_000),
  /** A sum of zero needs an even length, and the maximum is odd. */
  PARITY(21, 0, 0),
  NARROW(1_000_000_000, -10, 10),
  /** As {@link #NARROW}, but each weight has 17 digits, so that sums need two limbs. */
  MANY_DIGITS(1_000_000_000, -10, 10),
  /**
   * Sums cluster around the multiples of 2^30, and the bounds lie between two clusters. There is no
   * answer to prune by, and every bucket of the Bloom filter is full.
   */
  NEAR_MISS(1_000_000_000, 1L << 28, 3L << 28),
  /**
   * Built against all the filters. As in {@link #PARITY}, only even lengths meet the bounds and the
   * maximum is odd, so the best is never reached and nearly every point has partners by its sum.
   * Noise makes the sums all different, and rare huge weights spread them too far to be thinned.
   */
  ADVERSARY(21, -(1L << 28), 1L << 28);

  final long maxLength;
  final long minSum;
  final long maxSum;

  Workload(long maxLength, long minSum, long maxSum) {
    this.maxLength = maxLength;
    this.minSum = minSum;
    this.maxSum = maxSum;
  }

  BigDecimal weight(SplittableRandom random) {
    return switch (this) {
      case NO_ANSWER -> BigDecimal.valueOf(2 * random.nextLong(-1_000_000_000, 1_000_000_001));
      case BUDGET -> BigDecimal.valueOf(random.nextLong(1, 1_000_001));
      case PARITY -> BigDecimal.valueOf(random.nextBoolean() ? 1 : -1);
      case NARROW -> BigDecimal.valueOf(random.nextLong(-1_000_000, 1_000_001));
      case MANY_DIGITS -> new BigDecimal(random.nextDouble(-1e6, 1e6), new MathContext(17));
      case ADVERSARY ->
          BigDecimal.valueOf(
              ((random.nextBoolean() ? 1L : -1L) << 30) * (random.nextInt(30) == 0 ? 1_000_001 : 1)
                  + random.nextLong(-1000, 1001));
      case NEAR_MISS ->
          BigDecimal.valueOf((random.nextLong(-2, 3) << 30) + random.nextLong(-1000, 1001));
    };
  }

  Query query() {
    return Query.anyPath().minLength(1).maxLength(maxLength).minSum(minSum).maxSum(maxSum);
  }

  List<String> flags() {
    return List.of(
        "--min-length=1",
        "--max-length=" + maxLength,
        "--min-sum=" + minSum,
        "--max-sum=" + maxSum);
  }
}
