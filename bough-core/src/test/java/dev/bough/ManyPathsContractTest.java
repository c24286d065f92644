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
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every answer about many paths, under bounds, sets and directions drawn at random, against all
 * pairs.
 */
class ManyPathsContractTest {
  private Random random;
  private Edges edges;
  private Tree<Integer, Integer> tree;
  private List<Walk> all;

  // What has been drawn so far, for the library and for the oracle.
  private Query query;
  private Predicate<Walk> allowed = walk -> true;
  private List<Integer> starts;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 400));
  }

  private void drawTree(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    edges =
        Edges.random(
            random,
            2 + random.nextInt(random.nextBoolean() ? 20 : 90),
            Edges.any(Edges.Shape.values(), random),
            Edges.any(Values.values(), random),
            random.nextBoolean() ? null : Edges.any(Values.values(), random));
    tree = edges.tree();
    all = Oracle.paths(edges);
    starts = IntStream.rangeClosed(0, edges.sources.length).boxed().toList();
  }

  private void bound(Bounds bounds) {
    query = Oracle.query(bounds).tuned(Tunings.any(random)).threads(1 + random.nextInt(3));
    allowed = walk -> Oracle.meets(walk, bounds);
    if (random.nextInt(5) == 0) {
      BigDecimal[] limits = {Edges.any(edges.weights, random), Edges.any(edges.weights, random)};
      Arrays.sort(limits);
      query = query.minWeight(limits[0]).maxWeight(limits[1]);
      allowed =
          allowed.and(
              walk ->
                  walk.edges().stream()
                      .mapToObj(edge -> edges.weights[edge])
                      .allMatch(
                          weight ->
                              weight.compareTo(limits[0]) >= 0
                                  && weight.compareTo(limits[1]) <= 0));
    }
  }

  private Bounds drawBounds(boolean onMean) {
    Bounds drawn = Oracle.bounds(all, random, onMean);
    return switch (random.nextInt(4)) {
      case 0 -> Bounds.NONE;
      case 1 -> Bounds.NONE.withSum(drawn.minSum(), drawn.maxSum());
      default -> drawn;
    };
  }

  private void drawSet(boolean ofStarts, boolean ofEnds) {
    int root = tree.rooted().node(0);
    int share = 1 + random.nextInt(10);
    List<Integer> listed =
        tree.nodes().stream().filter(node -> random.nextInt(10) < share).toList();
    int kind = random.nextInt(8);
    Nodes nodes =
        kind < 3 ? List.of(Nodes.leaves(), Nodes.tips(), Nodes.root()).get(kind) : Nodes.of(listed);
    List<Integer> members =
        kind < 2
            ? tree.nodes().stream()
                .filter(node -> tree.isLeaf(node) && (kind == 0 || node != root))
                .toList()
            : kind == 2 ? List.of(root) : listed;
    if (ofStarts) {
      query = query.starts(nodes);
      allowed = allowed.and(walk -> members.contains(walk.first()));
      starts = starts.stream().filter(members::contains).toList();
    }
    if (ofEnds) {
      query = query.ends(nodes);
      allowed = allowed.and(walk -> members.contains(walk.last()));
    }
  }

  private void drawRoute() {
    for (int sets = random.nextInt(3); sets > 0; sets--) {
      int sides = 1 + random.nextInt(3);
      drawSet((sides & 1) != 0, (sides & 2) != 0);
    }
    switch (random.nextInt(10)) {
      case 0 -> {
        query = query.directed();
        allowed = allowed.and(Walk::forward);
      }
      case 1 -> {
        query = query.reversed();
        List<List<Integer>> along =
            all.stream()
                .filter(Walk::forward)
                .map(walk -> List.of(walk.last(), walk.first()))
                .toList();
        allowed = allowed.and(walk -> along.contains(ends(walk)));
      }
      case 2 -> {
        int end = random.nextInt(tree.nodes().size());
        query = query.endingAt(end);
        allowed = allowed.and(walk -> walk.last() == end);
      }
      default -> {}
    }
  }

  private static List<Integer> ends(Walk walk) {
    return List.of(walk.first(), walk.last());
  }

  /** Of a path that could run either way, keeps the way from the lesser node. */
  private List<Walk> once() {
    Map<List<Integer>, Walk> byEnds =
        all.stream().filter(allowed).collect(Collectors.toMap(walk -> ends(walk), walk -> walk));
    return byEnds.values().stream()
        .filter(
            walk ->
                walk.first() < walk.last()
                    || !byEnds.containsKey(List.of(walk.last(), walk.first())))
        .toList();
  }

  private Walk retrace(TreePath<Integer, Integer> path) {
    Walk walk = Oracle.retrace(path, edges);
    assertThat(List.of(path.first(), path.last())).isEqualTo(ends(walk));
    assertThat(path.edgeCount()).isEqualTo(walk.edges().cardinality());
    return walk;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void listsCountsAndPicks(int seed) {
    drawTree(seed);
    bound(drawBounds(random.nextBoolean()));
    drawRoute();
    List<Walk> expected = once();
    PathSet<Integer, Integer> paths = tree.paths(query);
    List<TreePath<Integer, Integer>> listed = paths.stream().toList();
    assertThat(
            listed.stream()
                .map(path -> List.of(path.first(), path.last()))
                .collect(Collectors.toSet()))
        .as("%s", query)
        .hasSize(listed.size())
        .isEqualTo(expected.stream().map(walk -> ends(walk)).collect(Collectors.toSet()));
    listed.stream().limit(50).forEach(this::retrace);
    assertThat(tree.paths(query.threads(1)).stream().toList()).isEqualTo(listed);
    assertThat(tree.count(query)).isEqualTo(expected.size());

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
    TreeContractTest.assertEachIsBestOfTheRest(
        tree.findDisjoint(goal, query).toList(),
        edges,
        Oracle.ranked(feasible, goal),
        allowed,
        goal);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void findsTheBestFromEachStart(int seed) {
    drawTree(1_000_000 + seed);
    bound(drawBounds(false));
    drawRoute();
    List<Walk> feasible = all.stream().filter(allowed).toList();
    for (Goal goal : List.of(Goal.LONGEST, Goal.SHORTEST, Goal.HEAVIEST, Goal.LIGHTEST)) {
      int most = List.of(1, 2, 7, Integer.MAX_VALUE).get(random.nextInt(seed % 10 == 0 ? 4 : 3));
      List<PathSet.Best<Integer, Integer>> results = tree.paths(query).bestOfEach(goal, most);
      assertThat(results).isEqualTo(tree.paths(query.threads(1)).bestOfEach(goal, most));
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
    List<BigDecimal> sums = once().stream().map(Walk::sum).sorted().toList();
    Optional<Distribution> found = tree.paths(query).sums();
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
