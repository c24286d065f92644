package dev.bough;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Oracle.Walk;
import dev.bough.region.Bounds;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every goal, bound, option, shape and kind of weight, drawn at random, against all pairs. */
class TreeContractTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 250));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithAllPairs(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    // One tree in twenty is a large star, whose centre many picks pass through.
    boolean hub = seed % 20 == 0;
    int nodes = hub ? 300 : 2 + random.nextInt(random.nextBoolean() ? 50 : 160);
    Values lengths = random.nextBoolean() ? null : Edges.any(Values.values(), random);
    Edges edges =
        Edges.random(
            random,
            nodes,
            hub ? Edges.Shape.STAR : Edges.any(Edges.Shape.values(), random),
            Edges.any(Values.values(), random),
            lengths);
    Tree<Integer, Integer> tree = edges.tree();
    List<Walk> all = Oracle.paths(edges);
    int[] degrees = new int[nodes];
    IntStream.concat(Arrays.stream(edges.sources), Arrays.stream(edges.targets))
        .forEach(node -> degrees[node]++);

    for (Goal goal : Goal.values()) {
      Bounds bounds = Oracle.bounds(all, random, random.nextBoolean());
      Query query = Oracle.query(bounds).tuned(Tunings.any(random)).threads(1 + random.nextInt(3));
      Predicate<Walk> allowed = walk -> Oracle.meets(walk, bounds);
      boolean oriented = false;
      if (random.nextInt(4) == 0) {
        query = query.directed();
        allowed = allowed.and(Walk::forward);
        oriented = true;
      }
      if (random.nextInt(4) == 0) {
        query = query.betweenLeaves();
        allowed = allowed.and(walk -> degrees[walk.first()] == 1 && degrees[walk.last()] == 1);
      }
      if (random.nextInt(5) == 0) {
        int start = random.nextInt(nodes);
        query = query.startingAt(start);
        allowed = allowed.and(walk -> walk.first() == start);
        oriented = true;
      }
      List<Walk> feasible = all.stream().filter(allowed).toList();
      assertThat(tree.count(query))
          .as("count %s", bounds)
          .isEqualTo(feasible.size() / (oriented ? 1 : 2));
      List<TreePath<Integer, Integer>> picks = tree.findDisjoint(goal, query).toList();
      assertThat(tree.find(goal, query.threads(1))).isEqualTo(picks.stream().findFirst());
      assertEachIsBestOfTheRest(picks, edges, Oracle.ranked(feasible, goal), allowed, goal);
    }
  }

  static void assertEachIsBestOfTheRest(
      List<TreePath<Integer, Integer>> picks,
      Edges edges,
      List<Walk> ranked,
      Predicate<Walk> allowed,
      Goal goal) {
    BitSet used = new BitSet();
    Iterator<TreePath<Integer, Integer>> next = picks.iterator();
    for (Walk best : ranked) {
      while (!best.edges().intersects(used)) {
        assertThat(next.hasNext()).as("%s misses %s", goal, best).isTrue();
        Walk pick = Oracle.retrace(next.next(), edges);
        assertThat(pick).matches(allowed).matches(walk -> !walk.edges().intersects(used));
        assertThat(Oracle.bestFirst(goal).compare(pick, best))
            .as("%s: %s against %s", goal, pick, best)
            .isZero();
        used.or(pick.edges());
      }
    }
    assertThat(next.hasNext()).isFalse();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothEnginesFindTheLongest(int seed) {
    Random random = new Random(new SplittableRandom(~seed).nextLong());
    Edges edges =
        Edges.random(
            random,
            2 + random.nextInt(120),
            Edges.any(Edges.Shape.values(), random),
            Edges.any(Values.values(), random),
            null);
    assertLongest(edges, random, 4);
  }

  @Test
  void everyShapeUpToEightNodes() {
    Random random = new Random(8);
    // Every rooted shape has a numbering in which parents come first.
    for (int nodes = 2, shapes = 1; nodes <= 8; shapes *= nodes++) {
      for (int shape = 0; shape < shapes; shape++) {
        int[] parents = new int[nodes - 1];
        for (int node = 1, rest = shape; node < nodes; rest /= node++) {
          parents[node - 1] = rest % node;
        }
        int[] children = IntStream.range(1, nodes).toArray();
        assertLongest(
            new Edges(parents, children, Values.SMALL.draw(random, nodes - 1), null), random, 2);
      }
    }
  }

  private static void assertLongest(Edges edges, Random random, int queries) {
    Tree<Integer, Integer> tree = edges.tree();
    List<Walk> all = Oracle.paths(edges);
    for (int round = 0; round < queries; round++) {
      Bounds bounds = Oracle.bounds(all, random, false);
      Optional<BigDecimal> expected =
          all.stream()
              .filter(walk -> Oracle.meets(walk, bounds))
              .map(Walk::length)
              .max(Comparator.naturalOrder());
      for (Engine engine : Engine.values()) {
        Optional<Walk> found =
            tree.find(Goal.LONGEST, Oracle.query(bounds).engine(engine))
                .map(path -> Oracle.retrace(path, edges));
        assertThat(found.map(Walk::length)).as("%s %s", engine, bounds).isEqualTo(expected);
        found.ifPresent(walk -> assertThat(Oracle.meets(walk, bounds)).isTrue());
      }
    }
  }
}
