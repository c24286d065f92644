package dev.bough.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Decimals;
import dev.bough.Edges;
import dev.bough.Goal;
import dev.bough.Oracle;
import dev.bough.Oracle.Walk;
import dev.bough.Query;
import dev.bough.Segment;
import dev.bough.Sequence;
import dev.bough.Tree;
import dev.bough.TreePath;
import dev.bough.Tunings;
import dev.bough.Values;
import dev.bough.number.DecimalArray;
import dev.bough.region.Bounds;
import dev.bough.region.Candidate;
import dev.bough.region.Measure;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.work.Tuning;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Sequences against all segments, through branch and bound and through each sweep. */
class SequenceContractTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 150));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithAllSegments(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int size = 1 + random.nextInt(random.nextBoolean() ? 40 : 280);
    BitSet gaps = new BitSet();
    random.ints(random.nextInt(3), 0, size).forEach(gaps::set);
    BigDecimal[] weights = Edges.any(Values.values(), random).draw(random, size);
    BigDecimal[] lengths = null;
    Prefixes prefixes;
    if (seed % 4 == 0) {
      BitSet ones = new BitSet();
      random.ints(size, 0, size).forEach(ones::set);
      Arrays.setAll(weights, item -> ones.get(item) ? BigDecimal.ONE : BigDecimal.ZERO);
      prefixes = new BitPrefixes(ones, size);
    } else {
      lengths =
          seed % 4 == 1 ? positive(Edges.any(Values.values(), random).draw(random, size)) : null;
      prefixes = ValuePrefixes.of(array(weights), lengths == null ? null : array(lengths));
    }
    List<Walk> all = segments(weights, lengths);

    for (Goal goal : Goal.values()) {
      Bounds drawn = Oracle.bounds(all, random, random.nextBoolean());
      Bounds bounds = goal == Goal.LONGEST && random.nextBoolean() ? oneSide(drawn, random) : drawn;
      List<Walk> feasible =
          all.stream()
              .filter(walk -> !walk.edges().intersects(gaps) && Oracle.meets(walk, bounds))
              .toList();
      Region region = bounds.toRegion(prefixes.lengthScale(), prefixes.sumScale(), true);
      for (int round = 0; round < 3; round++) {
        Tuning tuning = Tunings.any(random);
        SequenceEngine engine = new SequenceEngine(prefixes, gaps, region, 1 + round, tuning);
        assertThat(engine.count()).isEqualTo(feasible.size());
        assertThat(picks(engine, goal))
            .as("%s %s %s", goal, bounds, tuning)
            .isEqualTo(greedy(Oracle.ranked(feasible, goal)));
      }
    }
  }

  /**
   * Totals that keep to a few levels tie so often that spans list their ties, and list them anew.
   */
  @ParameterizedTest
  @MethodSource("seeds")
  void picksAmongTiesAreThoseOfSolvingAfresh(int seed) {
    Random random = new Random(new SplittableRandom(~seed).nextLong());
    int[] levels = random.ints(400, 0, 3 + random.nextInt(4)).toArray();
    BigDecimal[] weights = new BigDecimal[levels.length - 1];
    Arrays.setAll(weights, item -> BigDecimal.valueOf(levels[item + 1] - levels[item]));
    Prefixes prefixes = ValuePrefixes.of(array(weights), null);
    Bounds bounds =
        Bounds.NONE
            .withLength(BigDecimal.valueOf(1 + random.nextInt(3)), null)
            .withSum(null, BigDecimal.valueOf(random.nextInt(6)));
    Region region = bounds.toRegion(prefixes.lengthScale(), prefixes.sumScale(), true);
    Goal goal = random.nextBoolean() ? Goal.HEAVIEST : Goal.DENSEST;
    BitSet used = new BitSet();
    for (List<Integer> pick :
        picks(
            new SequenceEngine(prefixes, new BitSet(), region, 1, Tunings.shrunk(random)), goal)) {
      Candidate best =
          new SequenceEngine(prefixes, used, region, 1, Tuning.DEFAULT).best(objective(goal));
      assertThat(pick).containsExactly(best.first(), best.last());
      used.set(best.first(), best.last());
    }
  }

  @ParameterizedTest
  @EnumSource(Values.class)
  void agreesWithTheTreeEngineOnALongChain(Values values) {
    Random random = new Random(values.name().hashCode());
    int size = 12_000;
    Decimals weights = Decimals.of(values.draw(random, size));
    Sequence sequence = Sequence.of(weights);
    Tree<Integer, Integer> chain =
        Tree.of(
            IntStream.range(0, size).toArray(), IntStream.rangeClosed(1, size).toArray(), weights);
    List<Walk> sample =
        random
            .ints(30, 0, size / 2)
            .mapToObj(
                start ->
                    sequence.segment(start, start + 1 + random.nextInt(1 << random.nextInt(13))))
            .map(segment -> new Walk(0, 0, segment.length(), segment.sum(), null, true))
            .toList();
    for (Goal goal : Goal.values()) {
      Query query = Oracle.query(Oracle.bounds(sample, random, random.nextBoolean()));
      assertThat(sequence.count(query)).isEqualTo(chain.count(query));
      Optional<Segment> segment = sequence.find(goal, query);
      Optional<TreePath<Integer, Integer>> path = chain.find(goal, query);
      assertThat(segment.isPresent()).isEqualTo(path.isPresent());
      segment.ifPresent(
          found -> assertThat(goal.bestFirst().compare(found, path.orElseThrow())).isZero());
    }
  }

  @Test
  void picksAcrossSpansAreThoseOfSolvingAfresh() {
    Random random = new Random(5);
    BitSet ones = new BitSet();
    random.ints(10_000, 0, 20_000).forEach(ones::set);
    Sequence sequence = Sequence.ofBits(ones, 20_000);
    Query query = Query.anyPath().minMean(0.41).minLength(30).maxLength(6000);
    for (Goal goal : Goal.values()) {
      BitSet used = new BitSet();
      for (Segment pick : sequence.findDisjoint(goal, query).limit(60).toList()) {
        assertThat(sequence.withGaps(used).find(goal, query)).contains(pick);
        used.set(pick.start(), pick.end());
      }
    }
  }

  @Test
  void picksGoOnAfterAnInterrupt() {
    Random random = new Random(6);
    Sequence sequence = Sequence.of(Decimals.of(Values.SMALL.draw(random, 2000)));
    Query query = Query.anyPath().maxLength(30);
    Iterator<Segment> picks = sequence.findDisjoint(Goal.HEAVIEST, query).iterator();
    List<Segment> resumed = new ArrayList<>();
    int interrupts = 0;
    for (boolean more = true; more; ) {
      if (random.nextBoolean()) {
        Thread.currentThread().interrupt();
      }
      try {
        more = picks.hasNext() && resumed.add(picks.next());
      } catch (CancellationException stopped) {
        interrupts++;
      } finally {
        Thread.interrupted();
      }
    }
    assertThat(interrupts).isGreaterThan(10);
    assertThat(resumed).isEqualTo(sequence.findDisjoint(Goal.HEAVIEST, query).toList());
  }

  private static List<Walk> segments(BigDecimal[] weights, BigDecimal[] lengths) {
    int[] starts = IntStream.range(0, weights.length).toArray();
    int[] ends = IntStream.rangeClosed(1, weights.length).toArray();
    return Oracle.paths(new Edges(starts, ends, weights, lengths)).stream()
        .filter(Walk::forward)
        .toList();
  }

  private static List<List<Integer>> picks(SequenceEngine engine, Goal goal) {
    return Stream.generate(engine.disjoint(objective(goal)))
        .takeWhile(Objects::nonNull)
        .map(pick -> List.of(pick.first(), pick.last()))
        .toList();
  }

  private static List<List<Integer>> greedy(List<Walk> ranked) {
    List<List<Integer>> picks = new ArrayList<>();
    BitSet used = new BitSet();
    for (Walk walk : ranked) {
      if (!walk.edges().intersects(used)) {
        used.or(walk.edges());
        picks.add(List.of(walk.first(), walk.last()));
      }
    }
    return picks;
  }

  private static Bounds oneSide(Bounds bounds, Random random) {
    Bounds base = Bounds.NONE.withLength(bounds.minLength(), null);
    return switch (random.nextInt(4)) {
      case 0 -> base.withSum(bounds.minSum(), null);
      case 1 -> base.withSum(null, bounds.maxSum());
      case 2 -> base.withMean(bounds.minMean(), null);
      default -> base.withMean(null, bounds.maxMean());
    };
  }

  private static Objective objective(Goal goal) {
    return switch (goal) {
      case LONGEST, SHORTEST -> new Objective(Measure.LENGTH, goal == Goal.LONGEST);
      case HEAVIEST, LIGHTEST -> new Objective(Measure.SUM, goal == Goal.HEAVIEST);
      case DENSEST, SPARSEST -> new Objective(Measure.MEAN, goal == Goal.DENSEST);
    };
  }

  private static BigDecimal[] positive(BigDecimal[] values) {
    return Arrays.stream(values)
        .map(value -> value.signum() == 0 ? BigDecimal.ONE : value.abs())
        .toArray(BigDecimal[]::new);
  }

  private static DecimalArray array(BigDecimal[] values) {
    DecimalArray array = new DecimalArray(0);
    Arrays.stream(values).forEach(array::add);
    return array;
  }
}
