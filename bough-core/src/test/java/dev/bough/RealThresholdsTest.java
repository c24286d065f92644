package dev.bough;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Oracle.Walk;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Trees that cross the real thresholds, with directions, starts and lengths, against all pairs.
 * Whole numbers keep the oracle quick enough.
 */
class RealThresholdsTest {
  private static final int NODES = 9000;

  @ParameterizedTest
  @EnumSource(Edges.Shape.class)
  void agreesWithAllPairs(Edges.Shape shape) {
    Random random = new Random(shape.name().hashCode());
    Edges edges = Edges.random(random, NODES, shape, Values.POSITIVE, Values.POSITIVE);
    Arrays.setAll(edges.weights, edge -> edges.weights[edge].subtract(BigDecimal.valueOf(480)));
    Tree<Integer, Integer> tree = edges.tree();
    Query bounded =
        Query.anyPath().minLength(700).maxLength(60_000).minSum(-300).maxSum(2000).maxMean(0.5);
    for (int route = 0; route < 3; route++) {
      boolean directed = route == 1;
      int start = route == 2 ? random.nextInt(NODES) : -1;
      Query query =
          directed ? bounded.directed() : start >= 0 ? bounded.startingAt(start) : bounded;
      Survey all = new Survey(edges, directed, start);
      assertThat(tree.count(query)).isEqualTo(all.count / (route == 0 ? 2 : 1));
      assertThat(best(tree, Goal.LONGEST, query, edges).map(Walk::length))
          .isEqualTo(all.optional(all.longest));
      assertThat(best(tree, Goal.LIGHTEST, query, edges).map(Walk::sum))
          .isEqualTo(all.optional(all.lightest));
    }
  }

  private static Optional<Walk> best(
      Tree<Integer, Integer> tree, Goal goal, Query query, Edges edges) {
    return tree.find(goal, query).map(path -> Oracle.retrace(path, edges));
  }

  /** A breadth-first walk from every start, under the bounds of the test. */
  private static final class Survey {
    long count;
    long longest = Long.MIN_VALUE;
    long lightest = Long.MAX_VALUE;

    Survey(Edges edges, boolean directed, int onlyStart) {
      // Linked lists of the steps from each node: step 2e runs along edge e, and 2e + 1 against it.
      int[] firstSteps = new int[NODES];
      int[] nextSteps = new int[2 * NODES];
      Arrays.fill(firstSteps, -1);
      for (int step = 0; step < 2 * (NODES - 1); step += directed ? 2 : 1) {
        int from = (step % 2 == 0 ? edges.sources : edges.targets)[step / 2];
        nextSteps[step] = firstSteps[from];
        firstSteps[from] = step;
      }
      long[] weights = Arrays.stream(edges.weights).mapToLong(BigDecimal::longValueExact).toArray();
      long[] lengths = Arrays.stream(edges.lengths).mapToLong(BigDecimal::longValueExact).toArray();
      int[] queue = new int[NODES];
      int[] arrivals = new int[NODES];
      long[] totalLengths = new long[NODES];
      long[] sums = new long[NODES];
      for (int start = Math.max(0, onlyStart);
          start < (onlyStart < 0 ? NODES : onlyStart + 1);
          start++) {
        queue[0] = start;
        arrivals[0] = -1;
        for (int at = 0, size = 1; at < size; at++) {
          for (int step = firstSteps[queue[at]]; step >= 0; step = nextSteps[step]) {
            int edge = step / 2;
            if (edge != arrivals[at]) {
              queue[size] = edges.sources[edge] ^ edges.targets[edge] ^ queue[at];
              arrivals[size] = edge;
              totalLengths[size] = totalLengths[at] + lengths[edge];
              sums[size] = sums[at] + weights[edge];
              see(totalLengths[size], sums[size]);
              size++;
            }
          }
        }
      }
    }

    private void see(long length, long sum) {
      if (length >= 700 && length <= 60_000 && sum >= -300 && sum <= 2000 && 2 * sum <= length) {
        count++;
        longest = Math.max(longest, length);
        lightest = Math.min(lightest, sum);
      }
    }

    Optional<BigDecimal> optional(long best) {
      return count == 0 ? Optional.empty() : Optional.of(BigDecimal.valueOf(best));
    }
  }
}
