package dev.bough.join;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.number.Scale;
import dev.bough.region.Measure;
import dev.bough.region.Range;
import dev.bough.work.Tuning;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** In a whole search, another pair often stands in for one that a filter lost. Here none can. */
class FiltersTest {
  private static final Scale SCALE = Scale.ofIntegers(1 << 20);

  private final Random random = new Random(4);

  @Test
  void thinningKeepsAPointForEveryPartnerThatHadOne() {
    for (int width = 0; width < 20; width++) {
      long[] sums = random.longs(200, 0, 64).map(sum -> sum / 3 * 3).toArray();
      Points points = points(sums);
      Extent extent = new Extent();
      extent.fit(points);
      Range range = range(0, width);
      new Thinner(Tuning.DEFAULT).apply(points, extent, range);
      assertThat(points.size()).isLessThan(sums.length / 2);
      for (long partner = -70; partner < 30; partner++) {
        assertThat(anyPairs(sums(points), partner, range))
            .isEqualTo(anyPairs(sums, partner, range));
      }
    }
  }

  @Test
  void siftingKeepsEveryPointThatHasAPartner() {
    for (int width = 0; width < 20; width++) {
      long[] leftSums = random.longs(100, 0, 10_000).toArray();
      long[] rightSums = random.longs(300, 0, 10_000).toArray();
      Points right = points(rightSums);
      Range range = range(10_000, width);
      new Sieve().apply(points(leftSums), right, Measure.SUM, range);
      assertThat(right.size()).isLessThan(rightSums.length);
      assertThat(sums(right))
          .contains(
              Arrays.stream(rightSums).filter(sum -> anyPairs(leftSums, sum, range)).toArray());
    }
  }

  private static boolean anyPairs(long[] sums, long partner, Range range) {
    return Arrays.stream(sums)
        .anyMatch(sum -> sum + partner >= range.low() && sum + partner <= range.high());
  }

  private static Range range(long min, long width) {
    return Range.all(SCALE).from(BigInteger.valueOf(min)).upTo(BigInteger.valueOf(min + width));
  }

  private static Points points(long[] sums) {
    Points points = new Points(SCALE, SCALE);
    points.reset(sums.length);
    IntStream.range(0, sums.length).forEach(point -> points.sums().limb(0)[point] = sums[point]);
    points.setSize(sums.length);
    return points;
  }

  private static long[] sums(Points points) {
    return Arrays.copyOf(points.sums().limb(0), points.size());
  }
}
