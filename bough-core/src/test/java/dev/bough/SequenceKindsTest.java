package dev.bough;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bough.Oracle.Walk;
import dev.bough.region.Bounds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Bounds on each item, runs, intervals and items of no length, against all segments. */
class SequenceKindsTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 150));
  }

  /** A sequence, with the weight, the length and the bounded value of each of its items. */
  @SuppressWarnings("ArrayRecordComponent") // The oracle takes arrays; these are never compared.
  private record Drawn(
      Sequence sequence, BigDecimal[] weights, BigDecimal[] lengths, BigDecimal[] values) {}

  private static Drawn draw(int kind, Random random) {
    int size = 1 + random.nextInt(random.nextBoolean() ? 8 : 40);
    BigDecimal[] values = Edges.any(Values.values(), random).draw(random, size);
    long[] counts =
        random.longs(size, kind == 2 ? 0 : 1, kind == 0 && size < 4 ? 150 : 7).toArray();
    BigDecimal[] widths =
        Arrays.stream(counts).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    BigDecimal[] weights = new BigDecimal[size];
    switch (kind) {
      case 0 -> {
        BigDecimal[] each =
            IntStream.range(0, size)
                .boxed()
                .flatMap(run -> Collections.nCopies((int) counts[run], values[run]).stream())
                .toArray(BigDecimal[]::new);
        return new Drawn(Sequence.ofRuns(Decimals.of(values), counts), each, null, each);
      }
      case 1 -> {
        Arrays.setAll(weights, item -> values[item].multiply(widths[item]));
        return new Drawn(
            Sequence.ofIntervals(Decimals.of(values), counts), weights, widths, values);
      }
      case 2 -> {
        return new Drawn(
            Sequence.of(Decimals.of(values), Decimals.of(widths)), values, widths, values);
      }
      case 3 -> {
        return new Drawn(Sequence.of(Decimals.of(values)), values, null, values);
      }
      default -> {
        BitSet ones = new BitSet();
        random.ints(size, 0, size).forEach(ones::set);
        Arrays.setAll(weights, item -> ones.get(item) ? BigDecimal.ONE : BigDecimal.ZERO);
        return new Drawn(Sequence.ofBits(ones, size), weights, null, weights);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithAllSegments(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Drawn drawn = draw(seed % 5, random);
    int size = drawn.weights.length;
    BitSet gaps = new BitSet();
    random.ints(random.nextInt(2), 0, size).forEach(gaps::set);
    Sequence sequence = drawn.sequence.withGaps(gaps);
    assertThat(sequence.segment(0, size).weights())
        .usingElementComparator(BigDecimal::compareTo)
        .containsExactly(drawn.weights);
    Edges chain =
        new Edges(
            IntStream.range(0, size).toArray(),
            IntStream.rangeClosed(1, size).toArray(),
            drawn.weights,
            drawn.lengths);
    List<Walk> all = Oracle.paths(chain).stream().filter(Walk::forward).toList();
    for (Goal goal : Goal.values()) {
      Bounds bounds = Oracle.bounds(all, random, random.nextBoolean());
      Query query = Oracle.query(bounds).tuned(Tunings.any(random));
      BitSet barred = (BitSet) gaps.clone();
      BigDecimal limit = drawn.values[random.nextInt(size)];
      int side = random.nextInt(3) - 1;
      IntStream.range(0, size)
          .filter(item -> side * drawn.values[item].compareTo(limit) > 0)
          .forEach(barred::set);
      query = side < 0 ? query.minWeight(limit) : side > 0 ? query.maxWeight(limit) : query;
      List<Walk> feasible =
          all.stream()
              .filter(walk -> !walk.edges().intersects(barred) && Oracle.meets(walk, bounds))
              .toList();
      assertThat(sequence.count(query)).isEqualTo(feasible.size());
      List<Segment> picks = sequence.findDisjoint(goal, query).toList();
      assertGreedy(picks, Oracle.ranked(feasible, goal), goal, sequence);
      assertThat(sequence.find(goal, query).isPresent()).isEqualTo(!picks.isEmpty());
      sequence
          .find(goal, query)
          .ifPresent(best -> assertThat(goal.bestFirst().compare(best, picks.get(0))).isZero());
    }
  }

  private static void assertGreedy(
      List<Segment> picks, List<Walk> ranked, Goal goal, Sequence sequence) {
    List<Walk> free = new ArrayList<>(ranked);
    for (Segment pick : picks) {
      assertThat(free).anyMatch(walk -> walk.first() == pick.start() && walk.last() == pick.end());
      assertThat(
              goal.bestFirst()
                  .compare(pick, sequence.segment(free.get(0).first(), free.get(0).last())))
          .isZero();
      free.removeIf(walk -> walk.first() < pick.end() && pick.start() < walk.last());
    }
    assertThat(free).isEmpty();
  }

  @Test
  void ofTiedRunsTheEarliestWins() {
    Sequence runs = Sequence.ofRuns(Decimals.of(2, 3, 1, 3, 1), new long[] {2, 2, 2, 2, 2});
    assertThat(runs.find(Goal.DENSEST, Query.anyPath())).contains(runs.segment(2, 3));
    assertThat(runs.find(Goal.SPARSEST, Query.anyPath())).contains(runs.segment(4, 5));
  }

  @Test
  void sizesAndLengthsAreChecked() {
    Decimals two = Decimals.of(1, 2);
    assertThatThrownBy(() -> Sequence.ofRuns(two, new long[] {1}))
        .hasMessageContaining("one of each");
    assertThatThrownBy(() -> Sequence.ofIntervals(two, new long[] {1, 0}))
        .hasMessageContaining("positive");
    assertThatThrownBy(() -> Sequence.ofRuns(two, new long[] {1, Long.MAX_VALUE}))
        .hasMessageContaining("ofIntervals");
  }
}
