package dev.bough;

import dev.bough.tree.Layout;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A random tree as plain arrays. Node numbers, edge order and directions are shuffled as a rule.
 */
public final class Edges {
  public enum Shape {
    PATH,
    STAR,
    CATERPILLAR,
    BINARY,
    SPIDER,
    DEEP,
    RANDOM;

    public int parent(int node, Random random) {
      return switch (this) {
        case PATH -> node - 1;
        case STAR -> 0;
        case CATERPILLAR -> (node - 1) / 2 * 2;
        case BINARY -> (node - 1) / 2;
        case SPIDER -> Math.max(0, node - 7);
        case DEEP -> node - 1 - random.nextInt(Math.min(node, 4));
        case RANDOM -> random.nextInt(node);
      };
    }
  }

  public final int[] sources;
  public final int[] targets;
  public final BigDecimal[] weights;
  public final BigDecimal[] lengths;

  public Edges(int[] sources, int[] targets, BigDecimal[] weights, BigDecimal[] lengths) {
    this.sources = sources;
    this.targets = targets;
    this.weights = weights;
    this.lengths = lengths;
  }

  public static Edges random(
      Random random, int nodes, Shape shape, Values weights, Values lengths) {
    List<Integer> names = shuffled(nodes, random);
    List<Integer> rows = shuffled(nodes - 1, random);
    int[] sources = new int[nodes - 1];
    int[] targets = new int[nodes - 1];
    int flippedPercent = List.of(0, 100, 50, 10).get(random.nextInt(4));
    if (flippedPercent == 0 && nodes % 2 == 0) {
      // As a parser gives them.
      Collections.sort(names);
    }
    for (int node = 1; node < nodes; node++) {
      int parent = shape.parent(node, random);
      boolean flipped = random.nextInt(100) < flippedPercent;
      sources[rows.get(node - 1)] = names.get(flipped ? node : parent);
      targets[rows.get(node - 1)] = names.get(flipped ? parent : node);
    }
    BigDecimal[] drawnLengths =
        lengths == null
            ? null
            : Arrays.stream(lengths.draw(random, nodes - 1))
                .map(BigDecimal::abs)
                .toArray(BigDecimal[]::new);
    return new Edges(sources, targets, weights.draw(random, nodes - 1), drawnLengths);
  }

  public static List<Integer> shuffled(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  public static <T> T any(T[] choices, Random random) {
    return choices[random.nextInt(choices.length)];
  }

  public BigDecimal length(int edge) {
    return lengths == null ? BigDecimal.ONE : lengths[edge];
  }

  public Layout layout() {
    return tree().layout;
  }

  public Tree<Integer, Integer> tree() {
    int[] parents = new int[sources.length + 1];
    int[] edges = new int[parents.length];
    for (int edge = 0; edge < sources.length; edge++) {
      parents[targets[edge]] = sources[edge];
      edges[targets[edge]] = edge;
    }
    if (lengths == null
        && IntStream.range(0, sources.length)
            .allMatch(edge -> sources[edge] < targets[edge] && edges[targets[edge]] == edge)) {
      return Tree.ofParents(parents, edges, Decimals.of(weights));
    }
    return lengths == null
        ? Tree.of(sources, targets, Decimals.of(weights))
        : Tree.of(sources, targets, Decimals.of(weights), Decimals.of(lengths));
  }
}
