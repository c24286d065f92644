package dev.bough.kim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Decimals;
import dev.bough.Edges;
import dev.bough.Engine;
import dev.bough.Goal;
import dev.bough.Instrumented;
import dev.bough.Query;
import dev.bough.Tree;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Shows the paper's O(n log n) from the branches that the code takes. */
class KimStepsTest {
  private static final Instrumented CORE = new Instrumented("kim.KimEngine.solve");
  private static final int SMALL = 9;
  private static final int LARGE = 16;

  /** What the engine may ask of the JDK, where its steps are not seen: no sort, search or map. */
  private static final String PLAIN_CALLS =
      "(Object|Record|Math|Long|BigInteger|ArrayList)\\.(?!sort).*|List\\.(add|get|size)|Arrays\\.(fill|copyOf)";

  static Stream<Arguments> workloads() {
    return Stream.of("PATH", "STAR", "CATERPILLAR", "BINARY", "RANDOM")
        .flatMap(
            shape ->
                Stream.of(
                    Arguments.of(shape, -8, 8),
                    Arguments.of(shape, 1, 1),
                    Arguments.of(shape, -99_999, 99_999)));
  }

  @ParameterizedTest
  @MethodSource("workloads")
  void everyMethodTakesStepsInProportionToNLogN(String shape, int minSum, int maxSum)
      throws Exception {
    Map<String, Long> small =
        CORE.steps(KimStepsTest.class, "search", shape, SMALL, minSum, maxSum);
    Map<String, Long> large =
        CORE.steps(KimStepsTest.class, "search", shape, LARGE, minSum, maxSum);
    assertThat(CORE.longestArray()).as("the terminals of a part").isBetween(1, 4);
    assertThat(large).containsKey("kim.Strip.orderByLength");

    Map<String, Double> before = perNLogN(small, SMALL);
    // More strips have partners as a tree grows, but never more than Lemma 2's constant.
    before.merge("kim.OneSidedJoin", 35.0, Math::max);
    before.merge("kim.LineUnion", 12.0, Math::max);
    perNLogN(large, LARGE)
        .forEach(
            (type, steps) ->
                // A further factor of log n would show as a growth of 1.8. Rare work is too noisy
                // to tell.
                assertThat(steps).as(type).isLessThan(1.3 * before.getOrDefault(type, 0.0) + 0.5));
    large.keySet().stream()
        .filter(method -> method.startsWith("kim."))
        .forEach(
            method ->
                assertThat(CORE.libraryCalls(method))
                    .as(method)
                    .allMatch(call -> call.matches(PLAIN_CALLS)));
  }

  /** Adds up the steps of each class. */
  private static Map<String, Double> perNLogN(Map<String, Long> steps, int log) {
    Map<String, Double> classes = new TreeMap<>();
    steps.forEach(
        (method, count) ->
            classes.merge(
                method.substring(0, method.lastIndexOf('.')),
                (double) count / ((long) log << log),
                Double::sum));
    return classes;
  }

  static void search(String shapeName, int log, int minSum, int maxSum) {
    int nodes = 1 << log;
    Random random = new Random(nodes);
    Edges.Shape shape = Edges.Shape.valueOf(shapeName);
    Tree.of(
            IntStream.range(1, nodes).map(node -> shape.parent(node, random)).toArray(),
            IntStream.range(1, nodes).toArray(),
            Decimals.of(random.longs(nodes - 1, -20, 21).toArray()))
        .find(Goal.LONGEST, Query.anyPath().minSum(minSum).maxSum(maxSum).engine(Engine.KIM));
  }
}
