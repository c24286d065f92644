package dev.bough.join;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.region.Measure;
import dev.bough.region.Range;
import dev.bough.work.Tuning;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** In a whole search, another pair often stands in for one that a filter lost. Here none can. */
class FiltersTest {
  private final Random random = new Random(4);

  @Test
  void thinningKeepsAPointForEveryPartnerThatHadOne() {
    for (int width = 0; width < 20; width++) {
      long[] sums = random.longs(200, 0, 64).map(sum -> sum / 3 * 3).toArray();
      Points points = Sides.of(sums);
      Extent extent = new Extent();
      extent.fit(points);
      Range range = Sides.range(0, width);
      new DominanceFilter(Tuning.DEFAULT).apply(points, extent, range);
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
      Points right = Sides.of(rightSums);
      Range range = Sides.range(10_000, width);
      new BloomFilter().apply(Sides.of(leftSums), right, Measure.SUM, range);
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

  private static long[] sums(Points points) {
    return Arrays.copyOf(points.sums().limb(0), points.size());
  }
}
