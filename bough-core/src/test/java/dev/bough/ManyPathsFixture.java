package dev.bough;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Oracle.Walk;
import dev.bough.region.Bounds;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A tree and a query, drawn at random, with what they mean for a list of all paths. */
abstract class ManyPathsFixture {
  Random random;
  Edges edges;
  Tree<Integer, Integer> tree;
  List<Walk> all;

  // What has been drawn so far, for the library and for the oracle.
  Query query;
  Predicate<Walk> allowed = walk -> true;
  List<Integer> starts;
  List<Integer> lasts;
  Function<Query, PathSet<Integer, Integer>> pathsOf = some -> tree.paths(some);
  boolean pooled;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 400));
  }

  void drawTree(long seed) {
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
    lasts = starts;
  }

  void bound(Bounds bounds) {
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

  Bounds drawBounds(boolean onMean) {
    Bounds drawn = Oracle.bounds(all, random, onMean);
    return switch (random.nextInt(4)) {
      case 0 -> Bounds.NONE;
      case 1 -> Bounds.NONE.withSum(drawn.minSum(), drawn.maxSum());
      default -> drawn;
    };
  }

  void drawSet(boolean ofStarts, boolean ofEnds) {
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
      lasts = lasts.stream().filter(members::contains).toList();
    }
  }

  void drawRoute() {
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
        lasts = lasts.contains(end) ? List.of(end) : List.of();
      }
      default -> {}
    }
  }

  static List<Integer> ends(Walk walk) {
    return List.of(walk.first(), walk.last());
  }

  /** Of a path that could run either way, keeps the way from the lesser node. */
  List<Walk> once() {
    Map<List<Integer>, Walk> byEnds =
        all.stream().filter(allowed).collect(Collectors.toMap(walk -> ends(walk), walk -> walk));
    return byEnds.values().stream()
        .filter(
            walk ->
                walk.first() < walk.last()
                    || !byEnds.containsKey(List.of(walk.last(), walk.first())))
        .toList();
  }

  Walk retrace(TreePath<Integer, Integer> path) {
    Walk walk = Oracle.retrace(path, edges);
    assertThat(List.of(path.first(), path.last())).isEqualTo(ends(walk));
    assertThat(path.edgeCount()).isEqualTo(walk.edges().cardinality());
    return walk;
  }

  /**
   * Returns the paths of the query or, half of the time, some of those within or between groups.
   */
  PathSet<Integer, Integer> drawPaths() {
    if (random.nextBoolean()) {
      return tree.paths(query);
    }
    // Group 0 stands for none.
    int[] groupOf =
        random
            .ints(tree.nodes().size(), 0, 2 + random.nextInt(random.nextBoolean() ? 3 : 12))
            .toArray();
    Function<Query, GroupedPaths<Integer, Integer, Integer>> groupsOfQuery =
        some ->
            tree.paths(some)
                .groupedBy(
                    node -> groupOf[node] == 0 ? null : groupOf[node],
                    Comparator.<Integer>naturalOrder());
    List<Integer> groups = groupsOfQuery.apply(query).groups();
    assertThat(groups)
        .isEqualTo(
            Stream.concat(starts.stream(), lasts.stream())
                .map(node -> groupOf[node])
                .filter(group -> group > 0)
                .distinct()
                .sorted()
                .toList());
    List<Integer> chosen =
        Edges.shuffled(groups.size(), random).stream().map(groups::get).limit(2).toList();
    boolean between = random.nextBoolean();
    pooled = chosen.size() < 2 || random.nextBoolean();
    List<Integer> held = pooled ? groups : chosen.subList(0, between ? 2 : 1);
    starts = starts.stream().filter(node -> held.contains(groupOf[node])).toList();
    allowed =
        allowed.and(
            walk ->
                held.contains(groupOf[walk.first()])
                    && held.contains(groupOf[walk.last()])
                    && (groupOf[walk.first()] != groupOf[walk.last()]) == between);
    pathsOf =
        groupsOfQuery.andThen(
            all ->
                pooled
                    ? (between ? all.between() : all.within())
                    : between ? all.between(held.get(0), held.get(1)) : all.within(held.get(0)));
    return pathsOf.apply(query);
  }
}
