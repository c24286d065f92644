package dev.bough.bench;

import dev.bough.Decimals;
import dev.bough.Goal;
import dev.bough.Query;
import dev.bough.Tree;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A goal and bounds other than the longest path's, on the weights of {@link Workload#NO_ANSWER}.
 */
public enum BenchmarkQuery {
  SHORTEST,
  HEAVIEST,
  LIGHTEST,
  COUNT,
  /** Longest, where every edge has a length of its own. */
  REAL_LENGTHS,
  DIRECTED_LEAVES,
  LONGEST_BY_MEAN,
  DENSEST,
  SPARSEST_ALL_BOUNDS,
  COUNT_ALL_BOUNDS;

  private static final Query BOX =
      Query.anyPath().minLength(3).maxLength(200_000).minSum(-3e9).maxSum(5e9);

  Tree<Integer, Integer> tree(ShuffledEdges edges) {
    if (this != REAL_LENGTHS) {
      return edges.tree();
    }
    Decimals.Builder lengths = Decimals.builder(edges.sources.length);
    new SplittableRandom(2)
        .longs(edges.sources.length, 0, 2_000_000)
        .forEach(length -> lengths.addScaled(length, 6));
    return Tree.of(edges.sources, edges.targets, edges.weights, lengths.build());
  }

  Object ask(Tree<Integer, Integer> tree, int threads) {
    Query box = BOX.threads(threads);
    Query means = Query.anyPath().minMean(1e8).maxMean(2e8).threads(threads);
    Query all = box.minMean(-1e8).maxMean(2e8);
    return switch (this) {
      case SHORTEST -> tree.find(Goal.SHORTEST, box.maxSum(2e10).minSum(1e10));
      case HEAVIEST -> tree.find(Goal.HEAVIEST, box.maxSum(5_000_000_001L));
      case LIGHTEST -> tree.find(Goal.LIGHTEST, box.minSum(-1e14));
      case COUNT -> tree.count(box);
      case REAL_LENGTHS -> tree.find(Goal.LONGEST, box);
      case DIRECTED_LEAVES ->
          List.of(
              tree.find(Goal.LONGEST, box.directed()),
              tree.find(Goal.LONGEST, box.betweenLeaves()));
      case LONGEST_BY_MEAN -> tree.find(Goal.LONGEST, means);
      case DENSEST -> tree.find(Goal.DENSEST, Query.anyPath().minLength(10).threads(threads));
      case SPARSEST_ALL_BOUNDS ->
          tree.find(Goal.SPARSEST, all.minMean(new BigDecimal("-100000000.001")));
      case COUNT_ALL_BOUNDS -> tree.count(all);
    };
  }
}
