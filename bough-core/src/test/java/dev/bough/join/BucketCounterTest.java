package dev.bough.join;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Tunings;
import dev.bough.work.Tuning;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BucketCounterTest {
  private final Random random = new Random(5);
  private final BucketCounter counter = new BucketCounter(Tuning.DEFAULT);

  /** The first cases get a bucket a value, and the others share buckets. */
  @ParameterizedTest
  @CsvSource({"1, 0", "12, 1", "200, 100", "2, 1000", "12, 40", "200, 1000", "200, 500000"})
  void countsWhatAllPairsCount(int size, long reach) {
    for (int round = 0; round < 50; round++) {
      long[] partners = random.longs(size, -reach, reach + 1).toArray();
      long[] probes = random.longs(30, -reach, reach + 1).toArray();
      assertThat(counter.open(Sides.of(partners))).isTrue();
      // Half of the ranges start and end on a pair's very sum.
      long min = round % 2 == 0 ? partners[0] + probes[0] : random.nextLong(-2 * reach, reach + 1);
      long max = Math.max(min, partners[size - 1] + probes[1]);
      long expected =
          Arrays.stream(probes)
              .flatMap(probe -> Arrays.stream(partners).map(partner -> probe + partner))
              .filter(sum -> sum >= min && sum <= max)
              .count();
      assertThat(counter.count(Sides.of(probes), Sides.range(min, max - min))).isEqualTo(expected);
    }
  }

  @Test
  void declinesASideThatCrowdsABucket() {
    long[] sums = new long[100];
    sums[0] = 500_000;
    assertThat(counter.open(Sides.of(sums))).isFalse();
  }

  @Test
  void declinesASidePastTheCacheUnlessItsValuesAreFew() {
    BucketCounter small = new BucketCounter(Tunings.shrunk(random));
    long[] sums = new long[100];
    Arrays.setAll(sums, point -> point);
    assertThat(small.open(Sides.of(sums))).isTrue();
    Arrays.setAll(sums, point -> 1000L * point);
    assertThat(small.open(Sides.of(sums))).isFalse();
  }
}
