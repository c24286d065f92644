package dev.bough.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Tunings;
import dev.bough.Values;
import dev.bough.number.DecimalArray;
import dev.bough.number.Numbers;
import dev.bough.work.Workers;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EnvelopeTest {
  @ParameterizedTest
  @EnumSource(Values.class)
  void everyBoundaryLiesInTheParallelogramOfEachBlockThatHoldsIt(Values values) {
    Random random = new Random(values.name().hashCode());
    for (int round = 0; round < 8; round++) {
      DecimalArray weights = new DecimalArray(0);
      DecimalArray lengths = new DecimalArray(0);
      for (BigDecimal weight : values.draw(random, 1 + random.nextInt(300))) {
        weights.add(weight);
        lengths.add(1 + random.nextInt(1 << random.nextInt(25)), 0);
      }
      Prefixes prefixes = ValuePrefixes.of(weights, round % 2 == 0 ? null : lengths);
      Envelope envelope = new Envelope(prefixes, new Workers(2), Tunings.shrunk(random));
      for (int level = 0; level <= Numbers.bits(prefixes.size() >>> envelope.leafBits); level++) {
        for (int boundary = 0; boundary <= prefixes.size(); boundary++) {
          assertHolds(envelope, level, boundary);
        }
      }
    }
  }

  private static void assertHolds(Envelope envelope, int level, int boundary) {
    int block = boundary >>> envelope.leafBits >>> level;
    int near = envelope.boundary(level, block);
    int far = envelope.boundary(level, block + 1);
    long run = Math.max(1, envelope.length(far) - envelope.length(near));
    long deviationTimesRun =
        (envelope.sum(boundary) - envelope.sum(near)) * run
            - (envelope.sum(far) - envelope.sum(near))
                * (envelope.length(boundary) - envelope.length(near));
    assertThat(deviationTimesRun)
        .isBetween(-envelope.below(level, block) * run, envelope.above(level, block) * run);
  }

  @Test
  void theBudgetOfTheLongestRunIsPositive() {
    int size = Integer.MAX_VALUE - 1;
    assertThat(BranchAndBound.budget(Span.run(0, size), 1, size, 256))
        .isEqualTo(256 * (2L * size + 1));
  }
}
