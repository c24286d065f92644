package dev.bough;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.work.Tuning;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that defeats the shortcuts must not make costs quadratic. Steps are counted, not timed. */
class CliffsTest {
  private static final Instrumented CORE = new Instrumented("");
  private static final Query ANY = Query.anyPath().threads(1);

  static Stream<Arguments> seriesAndGoals() {
    return Stream.of("periodic", "constant", "sorted", "tied")
        .flatMap(kind -> Stream.of(Goal.values()).map(goal -> Arguments.of(kind, goal.name())));
  }

  @ParameterizedTest
  @MethodSource("seriesAndGoals")
  void laterPicksOfASequenceCostAFewSearches(String kind, String goal) throws Exception {
    int size = 40_000;
    // A search that branch and bound answers at once stands for one that it does not.
    long search = Math.max(steps("pickSegments", kind, goal, size, 1), 200L * size);
    assertThat(steps("pickSegments", kind, goal, size, 2)).isLessThan(4 * search);
    // Eight times the items would cost 64 times as much, were all picks quadratic.
    assertThat(steps("pickSegments", kind, goal, 16_000, Integer.MAX_VALUE))
        .isLessThan(
            24 * Math.max(steps("pickSegments", kind, goal, 2000, Integer.MAX_VALUE), 200 * 2000));
  }

  @Test
  void picksThroughAHubDoNotWalkItsLegs() throws Exception {
    assertThat(steps("pickPaths", 100, 50_000, 50, 100_000_000))
        .isLessThan(4 * steps("pickPaths", 100, 50_000, 2, 100_000_000));
  }

  @Test
  void allPicksOfAStarGrowNearlyLinearly() throws Exception {
    assertThat(steps("pickPaths", 50_000, 50_000, 50_000, 2000))
        .isLessThan(15 * steps("pickPaths", 5000, 5000, 5000, 2000));
  }

  @Test
  void aCountIsNotQuadraticInBatches() throws Exception {
    assertThat(steps("countLetters", 40_000)).isLessThan(14 * steps("countLetters", 4000));
  }

  @Test
  void aPathGivesEachEdgeInConstantTime() throws Exception {
    assertThat(steps("askForEdges", 20_000)).isLessThan(12 * steps("askForEdges", 2000));
  }

  /**
   * Nearly all of these trees' sums are zero, and a narrow length makes a listing skip nearly all
   * of those.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 100, 1_000_000})
  void answersAboutManyPathsGrowNearlyLinearly(int legs) throws Exception {
    assertThat(steps("askAboutMany", legs, 20_000))
        .isLessThan(20 * steps("askAboutMany", legs, 2000));
  }

  static long askAboutMany(int legs, int edges) {
    Tree<Integer, Integer> tree =
        Tree.of(
            IntStream.rangeClosed(1, edges).map(node -> Math.max(0, node - legs)).toArray(),
            IntStream.rangeClosed(1, edges).toArray(),
            Decimals.of(new Random(1).longs(edges, 0, 1000).map(draw -> draw / 999).toArray()));
    PathSet<Integer, Integer> paths = tree.paths(ANY);
    Distribution sums = paths.sums().orElseThrow();
    return sums.quantiles(List.of(0.5, 0.999)).size()
        + sums.histogram(5).size()
        + paths.countEach().size()
        + paths.merges().size()
        + tree.paths(ANY.maxSum(0)).bestOfEach(Goal.LONGEST, 3).size()
        + tree.paths(ANY.minLength(3).maxLength(3)).stream().count();
  }

  static long askForEdges(int size) {
    TreePath<Integer, Integer> path =
        Tree.of(
                IntStream.range(0, size).toArray(),
                IntStream.rangeClosed(1, size).toArray(),
                Decimals.of(new long[size]))
            .find(Goal.LONGEST, ANY)
            .orElseThrow();
    return IntStream.range(0, size).mapToLong(step -> path.edges().get(step)).sum();
  }

  private static long steps(String method, Object... arguments) throws Exception {
    return CORE.steps(CliffsTest.class, method, arguments).values().stream()
        .mapToLong(steps -> steps)
        .sum();
  }

  static long pickSegments(String kind, String goal, int size, int picks) {
    Random random = new Random(1);
    LongStream weights =
        LongStream.range(0, size)
            .map(
                item ->
                    switch (kind) {
                      case "periodic" -> Math.abs(item % 24 - 12) - 6;
                      case "constant" -> 2;
                      case "sorted" -> item - size / 2;
                      default -> random.nextInt(3) - 1;
                    });
    return Sequence.of(Decimals.of(weights.toArray()))
        .findDisjoint(Goal.valueOf(goal), ANY)
        .limit(picks)
        .count();
  }

  static long pickPaths(int legs, int edges, int picks, int maxSum) {
    return Tree.of(
            IntStream.rangeClosed(1, edges).map(node -> Math.max(0, node - legs)).toArray(),
            IntStream.rangeClosed(1, edges).toArray(),
            Decimals.of(new Random(1).longs(edges, 1, 2000).toArray()))
        .findDisjoint(Goal.HEAVIEST, ANY.maxSum(maxSum))
        .limit(picks)
        .count();
  }

  static long countLetters(int size) {
    BitSet ones = new BitSet();
    new Random(1).ints(size * 7L / 10, 0, size).forEach(ones::set);
    Tuning tuning =
        Stream.iterate(1, seed -> seed + 1)
            .map(seed -> Tunings.shrunk(new Random(seed)))
            .filter(drawn -> drawn.maxRanked() > 0)
            .findFirst()
            .orElseThrow();
    return Sequence.ofBits(ones, size).count(ANY.minMean(0.5).tuned(tuning));
  }
}
