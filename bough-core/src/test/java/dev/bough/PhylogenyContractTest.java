package dev.bough;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bough.Oracle.Walk;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Ties, summaries for each node, the matrix and clusters by width, against all pairs. The trees
 * have polytomies and zero lengths.
 */
class PhylogenyContractTest extends ManyPathsFixture {
  private Map<Integer, List<Walk>> feasibleByStart() {
    return all.stream().filter(allowed).collect(Collectors.groupingBy(Walk::first));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void listsTiesAndAllPathsFromEachStart(int seed) {
    drawTree(4_000_000 + seed);
    bound(drawBounds(false));
    drawRoute();
    PathSet<Integer, Integer> paths = drawPaths();
    Goal goal =
        List.of(Goal.LONGEST, Goal.SHORTEST, Goal.HEAVIEST, Goal.LIGHTEST).get(random.nextInt(4));
    int most = 1 + random.nextInt(random.nextBoolean() ? 1 : 4);
    Map<Integer, List<Walk>> byStart = feasibleByStart();
    List<List<Walk>> ranked =
        starts.stream()
            .map(start -> Oracle.ranked(byStart.getOrDefault(start, List.of()), goal))
            .toList();
    List<List<Walk>> withTies =
        ranked.stream()
            .map(
                walks ->
                    walks.stream()
                        .filter(
                            walk ->
                                Oracle.bestFirst(goal)
                                        .compare(walk, walks.get(Math.min(most, walks.size()) - 1))
                                    <= 0)
                        .toList())
            .toList();

    assertLists(paths.allOfEach(goal).toList(), ranked);
    assertLists(paths.bestOfEachWithTies(goal, most).toList(), withTies);
    assertThat(paths.countTiedStarts(goal, most))
        .isEqualTo(withTies.stream().filter(walks -> walks.size() > most).count());
  }

  private void assertLists(List<PathSet.Best<Integer, Integer>> found, List<List<Walk>> expected) {
    assertThat(found.stream().map(PathSet.Best::node).toList()).isEqualTo(starts);
    assertThat(
            found.stream()
                .map(
                    best ->
                        best.paths().stream()
                            .map(path -> List.of(path.first(), path.last()))
                            .toList())
                .toList())
        .isEqualTo(
            expected.stream()
                .map(walks -> walks.stream().map(walk -> ends(walk)).toList())
                .toList());
    found.stream().flatMap(best -> best.paths().stream()).limit(30).forEach(this::retrace);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void summarizesEachStart(int seed) {
    drawTree(5_000_000 + seed);
    bound(drawBounds(false));
    drawRoute();
    List<PathSet.Summary<Integer>> summaries = drawPaths().summarizeEach();
    assertThat(summaries.stream().map(PathSet.Summary::node).toList()).isEqualTo(starts);
    Map<Integer, List<Walk>> byStart = feasibleByStart();
    for (PathSet.Summary<Integer> summary : summaries) {
      List<BigDecimal> sums =
          byStart.getOrDefault(summary.node(), List.of()).stream().map(Walk::sum).sorted().toList();
      assertThat(summary.count()).isEqualTo(sums.size());
      assertThat(summary.total())
          .isEqualByComparingTo(sums.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
      assertThat(Stream.of(summary.min(), summary.max()).flatMap(Optional::stream).toList())
          .usingElementComparator(Comparator.naturalOrder())
          .isEqualTo(sums.isEmpty() ? List.of() : List.of(sums.get(0), sums.get(sums.size() - 1)));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theGroupsCountsAddUpToThePlainCount(int seed) {
    drawTree(6_000_000 + seed);
    bound(drawBounds(random.nextBoolean()));
    drawRoute();
    int modulus = 1 + random.nextInt(5);
    GroupedPaths<Integer, Integer, Integer> grouped =
        tree.paths(query).groupedBy(node -> node % modulus, Comparator.<Integer>naturalOrder());
    long count = 0;
    for (int one : grouped.groups()) {
      for (int other : grouped.groups()) {
        count +=
            one == other
                ? grouped.within(one).count()
                : one < other ? grouped.between(one, other).count() : 0;
      }
    }
    assertThat(count)
        .isEqualTo(tree.count(query))
        .isEqualTo(grouped.within().count() + grouped.between().count());
  }

  /** Returns the sum between every two nodes. */
  private BigDecimal[][] distances() {
    BigDecimal[][] distances = new BigDecimal[tree.nodes().size()][tree.nodes().size()];
    tree.nodes().forEach(node -> distances[node][node] = BigDecimal.ZERO);
    all.forEach(walk -> distances[walk.first()][walk.last()] = walk.sum());
    return distances;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theMatrixHasEverySum(int seed) {
    drawTree(7_000_000 + seed);
    query = Query.anyPath();
    drawSet(random.nextBoolean(), random.nextBoolean());
    drawSet(random.nextBoolean(), false);
    SumMatrix<Integer> matrix = tree.paths(query).matrix();
    assertThat(List.of(matrix.starts(), matrix.ends())).containsExactly(starts, lasts);
    BigDecimal[][] distances = distances();
    for (int row = 0; row < starts.size(); row++) {
      Decimals sums = matrix.row(row);
      BigDecimal[] expected = distances[starts.get(row)];
      assertThat(IntStream.range(0, sums.size()).mapToObj(sums::get).toList())
          .usingElementComparator(Comparator.naturalOrder())
          .isEqualTo(lasts.stream().map(end -> expected[end]).toList());
    }
  }

  /** Draws a tree with no negative weight and a set of members, and returns a threshold. */
  private BigDecimal drawClusterQuestion(long seed) {
    drawTree(seed);
    Arrays.setAll(
        edges.weights,
        edge -> random.nextInt(5) == 0 ? BigDecimal.ZERO : edges.weights[edge].abs());
    tree = edges.tree();
    all = Oracle.paths(edges);
    query = Query.anyPath().tuned(Tunings.any(random));
    if (random.nextInt(4) > 0) {
      drawSet(true, true);
    }
    return all.get(random.nextInt(all.size()))
        .sum()
        .subtract(BigDecimal.valueOf(random.nextInt(2), 70));
  }

  private static BigDecimal diameter(List<Integer> members, BigDecimal[][] distances) {
    return members.stream()
        .flatMap(one -> members.stream().map(other -> distances[one][other]))
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  private List<List<Integer>> groupsOf(List<PathSet.Member<Integer>> members) {
    assertThat(members.stream().map(PathSet.Member::node).toList()).isEqualTo(starts);
    List<List<Integer>> groups = new ArrayList<>();
    for (PathSet.Member<Integer> member : members) {
      if (member.cluster() > groups.size()) {
        groups.add(new ArrayList<>());
      }
      groups.get(member.cluster() - 1).add(member.node());
    }
    assertThat(members)
        .allMatch(member -> member.size() == groups.get(member.cluster() - 1).size());
    return groups;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void clustersByDiameterAreNarrowEnoughAndFewest(int seed) {
    BigDecimal limit = drawClusterQuestion(8_000_000 + seed);
    BigDecimal[][] distances = distances();
    List<List<Integer>> clusters = groupsOf(tree.paths(query.maxSum(limit)).diameterClusters());
    assertThat(clusters)
        .allMatch(
            cluster -> cluster.size() == 1 || diameter(cluster, distances).compareTo(limit) <= 0);

    // No two of these members can share a cluster, so there cannot be fewer clusters than they are.
    List<Integer> apart = new ArrayList<>();
    starts.stream()
        .sorted(Comparator.comparing((Integer node) -> distances[0][node]).reversed())
        .filter(
            node -> apart.stream().allMatch(other -> distances[node][other].compareTo(limit) > 0))
        .forEachOrdered(apart::add);
    assertThat(clusters).hasSameSizeAs(apart);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void clustersByCladeAreTheLargestThatPass(int seed) {
    BigDecimal limit = drawClusterQuestion(9_000_000 + seed);
    int modulus = 2 + random.nextInt(20);
    Predicate<Integer> eligible = node -> node % modulus != 0;
    BigDecimal[][] distances = distances();
    RootedTree<Integer, Integer> rooted = tree.rooted();
    Map<Integer, List<Integer>> below = new TreeMap<>();
    for (int place = 0; place < rooted.size(); place++) {
      for (int above = place;
          above >= 0 && starts.contains(rooted.node(place));
          above = rooted.parent(above)) {
        below.computeIfAbsent(above, any -> new ArrayList<>()).add(rooted.node(place));
      }
    }
    // Each clade that may be a cluster, from the root down, with its diameter.
    List<Map.Entry<List<Integer>, BigDecimal>> clades =
        below.entrySet().stream()
            .filter(clade -> eligible.test(rooted.node(clade.getKey())))
            .map(
                clade ->
                    Map.entry(
                        clade.getValue().stream().sorted().toList(),
                        diameter(clade.getValue(), distances)))
            .toList();

    PathSet<Integer, Integer> paths = tree.paths(query.maxSum(limit));
    assertThat(groupsOf(paths.cladeClusters(eligible))).isEqualTo(largestClades(clades, limit));
    List<PathSet.Merge> expected = new ArrayList<>();
    for (BigDecimal threshold :
        new TreeSet<>(clades.stream().map(Map.Entry::getValue).toList()).headSet(limit, true)) {
      List<List<Integer>> groups = largestClades(clades, threshold);
      if (groups.size()
          < (expected.isEmpty() ? starts.size() : expected.get(expected.size() - 1).clusters())) {
        expected.add(
            new PathSet.Merge(
                threshold,
                groups.size(),
                groups.stream().mapToInt(List::size).max().orElseThrow()));
      }
    }
    assertThat(paths.cladeMerges(eligible))
        .usingElementComparator(
            Comparator.comparing(PathSet.Merge::maxSum)
                .thenComparing(PathSet.Merge::clusters)
                .thenComparing(PathSet.Merge::largest))
        .isEqualTo(expected);
  }

  private List<List<Integer>> largestClades(
      List<Map.Entry<List<Integer>, BigDecimal>> clades, BigDecimal limit) {
    return starts.stream()
        .map(
            member ->
                clades.stream()
                    .filter(
                        clade ->
                            clade.getValue().compareTo(limit) <= 0
                                && clade.getKey().contains(member))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(List.of(member)))
        .distinct()
        .toList();
  }

  @Test
  void whatHasNoMeaningIsRefusedByName() {
    Tree<String, Integer> signed =
        Tree.<String>builder().edge("a", "b", -1).edge("b", "c", 2).build();
    PathSet<String, Integer> paths = signed.paths(Query.anyPath());
    assertThatThrownBy(paths::diameterClusters).hasMessageContaining("negative");
    assertThatThrownBy(() -> paths.cladeClusters(node -> true)).hasMessageContaining("negative");
    assertThatThrownBy(() -> signed.paths(Query.anyPath().maxSum(1)).matrix())
        .hasMessageContaining("bounds");
    assertThatThrownBy(() -> signed.paths(Query.anyPath().directed()).matrix())
        .hasMessageContaining("directions");
    GroupedPaths<String, Integer, String> alone =
        paths.groupedBy(node -> node, Comparator.<String>naturalOrder());
    assertThatThrownBy(() -> alone.within("z")).hasMessageContaining("group z");
    assertThatThrownBy(() -> alone.between("a", "a")).hasMessageContaining("within()");
    assertThatThrownBy(() -> alone.between().clusters()).hasMessageContaining("groups");
    assertThatThrownBy(() -> alone.between().findDisjoint(Goal.LONGEST))
        .hasMessageContaining("all groups");
  }
}
