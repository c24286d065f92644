package dev.bough;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Trees too large for all pairs, checked by symmetry, by each other and by closed forms. */
class LargeTreeTest {
  private static final int MILLION = 1_000_000;

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aPathAndAStarOfAMillionNodesNeedNoStack(Engine engine) {
    int[] children = IntStream.range(1, MILLION).toArray();
    Decimals weights = Decimals.of(LongStream.range(1, MILLION).toArray());
    Query query = Query.anyPath().engine(engine).minSum(500_500).maxSum(500_500);

    Tree<Integer, Integer> path =
        Tree.of(IntStream.range(0, MILLION - 1).toArray(), children, weights);
    assertThat(path.find(Goal.LONGEST, query).orElseThrow().nodes())
        .isEqualTo(IntStream.rangeClosed(0, 1000).boxed().toList());

    Tree<Integer, Integer> star = Tree.of(new int[MILLION - 1], children, weights);
    List<Integer> nodes = star.find(Goal.LONGEST, query).orElseThrow().nodes();
    assertThat(nodes).containsExactly(nodes.get(0), 0, 500_500 - nodes.get(0));
  }

  @ParameterizedTest
  @EnumSource(Edges.Shape.class)
  void noFilterLosesTheAnswer(Edges.Shape shape) {
    Random random = new Random(shape.name().hashCode());
    Edges edges = Edges.random(random, 12_000, shape, Values.ZERO, null);
    // Clustered sums, with bounds on, between and across the clusters, exercise each filter.
    Arrays.setAll(
        edges.weights,
        edge -> BigDecimal.valueOf(1000L * (random.nextInt(5) - 2) + random.nextInt(21) - 10));
    Tree<Integer, Integer> tree = edges.tree();
    for (int round = 0; round < 12; round++) {
      int min = 1000 * random.nextInt(9) + random.nextInt(1 << random.nextInt(10));
      Query query =
          Query.anyPath()
              .minSum(min)
              .maxSum(min + random.nextInt(1 << random.nextInt(12)))
              .maxLength(1 + random.nextInt(1 << (3 + random.nextInt(9))));
      Optional<BigDecimal> length =
          tree.find(Goal.LONGEST, query).map(path -> Oracle.retrace(path, edges).length());
      assertThat(length)
          .isEqualTo(tree.find(Goal.LONGEST, query.engine(Engine.KIM)).map(Result::length));
      assertThat(tree.count(query) > 0).isEqualTo(length.isPresent());
    }
  }

  @Test
  void countsPassTwoToTheThirtySecond() {
    int leaves = 100_000;
    Tree<Integer, Integer> star =
        Tree.of(
            new int[leaves],
            IntStream.rangeClosed(1, leaves).toArray(),
            Decimals.of(new long[leaves]));
    assertThat(star.count(Query.anyPath().minLength(2))).isEqualTo(4_999_950_000L);
  }

  @ParameterizedTest
  @EnumSource(Edges.Shape.class)
  void threadsNeverChangeTheAnswer(Edges.Shape shape) {
    Random random = new Random(shape.name().hashCode());
    Edges edges = Edges.random(random, 40_000, shape, Values.SMALL, null);
    Tree<Integer, Integer> tree = edges.tree();
    Query query = Query.anyPath().minLength(2).maxLength(19).minSum(-3).maxSum(2.5);
    for (Goal goal : Goal.values()) {
      List<TreePath<Integer, Integer>> alone =
          tree.findDisjoint(goal, query.threads(1)).limit(3).toList();
      assertThat(tree.findDisjoint(goal, query.threads(4)).limit(3)).hasSize(3).isEqualTo(alone);
      alone.forEach(path -> Oracle.retrace(path, edges));
    }
    assertThat(tree.count(query.threads(4))).isEqualTo(tree.count(query.threads(1)));
  }

  @ParameterizedTest
  @EnumSource(Values.class)
  void enginesAgreeAndAnswersFollowEverySymmetry(Values values) {
    Random random = new Random(values.name().hashCode());
    int nodes = 10_000;
    Edges edges =
        Edges.random(random, nodes, Edges.any(Edges.Shape.values(), random), values, null);
    Tree<Integer, Integer> tree = edges.tree();
    BigDecimal sum = tree.find(Goal.LONGEST, Query.anyPath().maxLength(9)).orElseThrow().sum();
    BigDecimal max = sum.add(edges.weights[0].abs().movePointLeft(random.nextInt(4)));
    Query query = Query.anyPath().minSum(sum).maxSum(max).maxLength(500);
    assertThat(tree.find(Goal.LONGEST, query).map(Result::length))
        .isPresent()
        .isEqualTo(tree.find(Goal.LONGEST, query.engine(Engine.KIM)).map(Result::length));

    // Relabel the nodes, reorder the rows, and scale the weights by a negative factor.
    BigDecimal factor = new BigDecimal("-1.7");
    List<Integer> names = Edges.shuffled(nodes, random);
    List<Integer> rows = Edges.shuffled(nodes - 1, random);
    Tree<Integer, Integer> mirror =
        Tree.from(
            rows,
            edge -> names.get(edges.sources[edge]),
            edge -> names.get(edges.targets[edge]),
            edge -> edges.weights[edge].multiply(factor));
    Query mirrored =
        Query.anyPath().minSum(max.multiply(factor)).maxSum(sum.multiply(factor)).maxLength(500);
    assertThat(mirror.count(mirrored)).isEqualTo(tree.count(query));
    for (Goal goal : List.of(Goal.LONGEST, Goal.SHORTEST)) {
      assertThat(mirror.find(goal, mirrored).map(Result::length))
          .isEqualTo(tree.find(goal, query).map(Result::length));
    }
    assertThat(mirror.find(Goal.LIGHTEST, mirrored).orElseThrow().sum())
        .isEqualByComparingTo(tree.find(Goal.HEAVIEST, query).orElseThrow().sum().multiply(factor));
    Result sparsest = mirror.find(Goal.SPARSEST, mirrored).orElseThrow();
    Result densest = tree.find(Goal.DENSEST, query).orElseThrow();
    assertThat(sparsest.sum().multiply(densest.length()))
        .isEqualByComparingTo(densest.sum().multiply(factor).multiply(sparsest.length()));
  }
}
