package dev.bough;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Oracle.Walk;
import dev.bough.region.Bounds;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every answer about many paths, under bounds, sets and directions drawn at random, against all
 * pairs.
 */
class ManyPathsContractTest extends ManyPathsFixture {
  @ParameterizedTest
  @MethodSource("seeds")
  void listsCountsAndPicks(int seed) {
    drawTree(seed);
    bound(drawBounds(random.nextBoolean()));
    drawRoute();
    PathSet<Integer, Integer> paths = drawPaths();
    List<Walk> expected = once();
    List<TreePath<Integer, Integer>> listed = paths.stream().toList();
    assertThat(
            listed.stream()
                .map(path -> List.of(path.first(), path.last()))
                .collect(Collectors.toSet()))
        .as("%s", query)
        .hasSize(listed.size())
        .isEqualTo(expected.stream().map(walk -> ends(walk)).collect(Collectors.toSet()));
    listed.stream().limit(50).forEach(this::retrace);
    assertThat(pathsOf.apply(query.threads(1)).stream().toList()).isEqualTo(listed);
    assertThat(paths.count()).isEqualTo(expected.size());

    List<Walk> feasible = all.stream().filter(allowed).toList();
    assertThat(paths.countEach())
        .isEqualTo(
            starts.stream()
                .map(
                    start ->
                        new PathSet.Count<>(
                            start, feasible.stream().filter(walk -> walk.first() == start).count()))
                .toList());
    for (int round = 0; round < 20; round++) {
      Walk walk = all.get(random.nextInt(all.size()));
      List<Integer> back = List.of(walk.last(), walk.first());
      Optional<List<Integer>> way =
          allowed.test(walk)
              ? Optional.of(ends(walk))
              : feasible.stream().map(other -> ends(other)).filter(back::equals).findAny();
      assertThat(paths.between(walk.first(), walk.last()).map(path -> ends(retrace(path))))
          .isEqualTo(way);
    }
    Goal goal = Edges.any(Goal.values(), random);
    List<Walk> ranked = Oracle.ranked(feasible, goal);
    Optional<Walk> best = paths.find(goal).map(this::retrace);
    assertThat(best.isEmpty()).isEqualTo(ranked.isEmpty());
    best.ifPresent(
        walk ->
            assertThat(walk)
                .matches(allowed)
                .usingComparator(Oracle.bestFirst(goal))
                .isEqualTo(ranked.get(0)));
    if (!pooled) {
      TreeContractTest.assertEachIsBestOfTheRest(
          paths.findDisjoint(goal).toList(), edges, ranked, allowed, goal);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void findsTheBestFromEachStart(int seed) {
    drawTree(1_000_000 + seed);
    bound(drawBounds(false));
    drawRoute();
    PathSet<Integer, Integer> paths = drawPaths();
    List<Walk> feasible = all.stream().filter(allowed).toList();
    for (Goal goal : List.of(Goal.LONGEST, Goal.SHORTEST, Goal.HEAVIEST, Goal.LIGHTEST)) {
      int most = List.of(1, 2, 7, Integer.MAX_VALUE).get(random.nextInt(seed % 10 == 0 ? 4 : 3));
      List<PathSet.Best<Integer, Integer>> results = paths.bestOfEach(goal, most);
      assertThat(results).isEqualTo(pathsOf.apply(query.threads(1)).bestOfEach(goal, most));
      assertThat(results.stream().map(PathSet.Best::node).toList()).isEqualTo(starts);
      for (PathSet.Best<Integer, Integer> result : results) {
        List<Walk> best =
            Oracle.ranked(
                feasible.stream().filter(walk -> walk.first() == result.node()).toList(), goal);
        assertThat(result.paths())
            .as("%s %s", goal, query)
            .doesNotHaveDuplicates()
            .hasSize(Math.min(most, best.size()));
        for (int rank = 0; rank < result.paths().size(); rank++) {
          Walk walk = retrace(result.paths().get(rank));
          assertThat(walk).matches(allowed).matches(found -> found.first() == result.node());
          assertThat(Oracle.bestFirst(goal).compare(walk, best.get(rank))).isZero();
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void describesTheSums(int seed) {
    drawTree(2_000_000 + seed);
    bound(drawBounds(random.nextBoolean()));
    drawRoute();
    Optional<Distribution> found = drawPaths().sums();
    List<BigDecimal> sums = once().stream().map(Walk::sum).sorted().toList();
    assertThat(found.isEmpty()).isEqualTo(sums.isEmpty());
    if (sums.isEmpty()) {
      return;
    }
    Distribution distribution = found.orElseThrow();
    assertThat(distribution.count()).isEqualTo(sums.size());
    assertThat(distribution.total())
        .isEqualByComparingTo(sums.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
    assertThat(distribution.min()).isEqualByComparingTo(Collections.min(sums));
    assertThat(distribution.max()).isEqualByComparingTo(Collections.max(sums));
    List<Integer> percents = List.of(random.nextInt(101), 100, 50, 0, random.nextInt(101));
    assertThat(
            distribution.quantiles(
                percents.stream().map(percent -> BigDecimal.valueOf(percent, 2)).toList()))
        .usingElementComparator(Comparator.naturalOrder())
        .isEqualTo(
            percents.stream()
                .map(percent -> sums.get(Math.max(0, (percent * sums.size() + 99) / 100 - 1)))
                .toList());

    List<Distribution.Bin> bins = distribution.histogram();
    assertThat(bins.size())
        .isBetween(distribution.min().compareTo(distribution.max()) == 0 ? 1 : 20, 60);
    assertBins(bins, sums);
    BigDecimal width =
        bins.get(0)
            .high()
            .subtract(bins.get(0).low())
            .multiply(BigDecimal.valueOf(3 + random.nextInt(200), 1));
    assertBins(distribution.histogram(width), sums);
  }

  private static void assertBins(List<Distribution.Bin> bins, List<BigDecimal> sums) {
    BigDecimal width = bins.get(0).high().subtract(bins.get(0).low());
    Map<BigDecimal, Long> expected = new TreeMap<>();
    sums.forEach(
        sum ->
            expected.merge(
                sum.divide(width, 0, RoundingMode.FLOOR).multiply(width), 1L, Long::sum));
    for (int bin = 0; bin < bins.size(); bin++) {
      assertThat(bins.get(bin).low())
          .isEqualByComparingTo(
              Collections.min(expected.keySet()).add(width.multiply(BigDecimal.valueOf(bin))));
      assertThat(bins.get(bin).count()).isEqualTo(expected.getOrDefault(bins.get(bin).low(), 0L));
    }
    assertThat(bins.get(bins.size() - 1).low())
        .isEqualByComparingTo(Collections.max(expected.keySet()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void clustersAsSingleLinkageDoes(int seed) {
    drawTree(3_000_000 + seed);
    bound(Bounds.NONE.withSum(null, Oracle.bounds(all, random, false).maxSum()));
    if (random.nextBoolean()) {
      drawSet(true, true);
    }
    List<Integer> labels = new ArrayList<>(starts);
    Map<BigDecimal, List<Integer>> states = new TreeMap<>();
    for (Walk link : Oracle.ranked(once(), Goal.LIGHTEST)) {
      int one = labels.get(starts.indexOf(link.first()));
      int other = labels.get(starts.indexOf(link.last()));
      if (one != other) {
        Collections.replaceAll(labels, one, other);
        int largest =
            labels.stream()
                .mapToInt(label -> Collections.frequency(labels, label))
                .max()
                .orElseThrow();
        states.put(link.sum(), List.of((int) labels.stream().distinct().count(), largest));
      }
    }
    List<Integer> numbered = labels.stream().distinct().toList();
    assertThat(tree.paths(query).clusters())
        .isEqualTo(
            IntStream.range(0, starts.size())
                .mapToObj(
                    start ->
                        new PathSet.Member<>(
                            starts.get(start),
                            numbered.indexOf(labels.get(start)) + 1,
                            Collections.frequency(labels, labels.get(start))))
                .toList());
    List<PathSet.Merge> merges = tree.paths(query).merges();
    assertThat(merges.stream().map(PathSet.Merge::maxSum).toList())
        .usingElementComparator(Comparator.naturalOrder())
        .isEqualTo(List.copyOf(states.keySet()));
    assertThat(merges.stream().map(merge -> List.of(merge.clusters(), merge.largest())).toList())
        .isEqualTo(List.copyOf(states.values()));
  }

  @ParameterizedTest
  @EnumSource(names = {"RANDOM", "CATERPILLAR", "STAR"})
  void answersAgreeWithOneAnotherOnALargeTree(Edges.Shape shape) {
    Tree<Integer, Integer> large =
        Edges.random(new Random(9), 40_000, shape, Values.TWENTY_DECIMALS, null).tree();
    Query tips = Query.anyPath().among(Nodes.tips());
    Distribution sums = large.paths(tips).sums().orElseThrow();
    assertThat(sums.histogram().stream().mapToLong(Distribution.Bin::count).sum())
        .isEqualTo(large.count(tips));

    BigDecimal fraction = new BigDecimal("0.0002");
    Query near = tips.maxSum(sums.quantiles(List.of(fraction)).get(0));
    long count = large.count(near);
    assertThat(count).isEqualTo((sums.count() + 4999) / 5000);
    PathSet<Integer, Integer> paths = large.paths(near);
    long[] listed = new long[40_000];
    paths.stream()
        .forEach(
            path -> {
              listed[path.first()]++;
              listed[path.last()]++;
            });
    assertThat(Arrays.stream(listed).sum()).isEqualTo(2 * count);
    assertThat(paths.countEach()).allMatch(start -> start.count() == listed[start.node()]);
    assertThat(paths.bestOfEach(Goal.LIGHTEST, 2))
        .allMatch(start -> start.paths().size() == Math.min(2, listed[start.node()]));
    assertThat(paths.clusters())
        .allMatch(member -> (member.size() == 1) == (listed[member.node()] == 0));
  }
}
