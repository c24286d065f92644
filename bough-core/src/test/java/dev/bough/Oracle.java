package dev.bough;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.region.Bounds;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;

/** The definitions, applied to a list of all paths. It uses nothing of the engines. */
public final class Oracle {
  /** A path from one node to another, or a segment between two boundaries. */
  public record Walk(
      int first, int last, BigDecimal length, BigDecimal sum, BitSet edges, boolean forward) {}

  private Oracle() {}

  /** Returns every path, in both directions. */
  public static List<Walk> paths(Edges edges) {
    List<List<Integer>> incident = new ArrayList<>();
    for (int node = 0; node <= edges.sources.length; node++) {
      incident.add(new ArrayList<>());
    }
    for (int edge = 0; edge < edges.sources.length; edge++) {
      incident.get(edges.sources[edge]).add(edge);
      incident.get(edges.targets[edge]).add(edge);
    }
    List<Walk> walks = new ArrayList<>();
    for (int node = 0; node < incident.size(); node++) {
      walks.add(new Walk(node, node, BigDecimal.ZERO, BigDecimal.ZERO, new BitSet(), true));
    }
    for (int next = 0; next < walks.size(); next++) {
      Walk walk = walks.get(next);
      for (int edge : incident.get(walk.last())) {
        if (!walk.edges().get(edge)) {
          walks.add(extend(walk, edge, edges));
        }
      }
    }
    return walks.subList(incident.size(), walks.size());
  }

  public static Walk extend(Walk walk, int edge, Edges edges) {
    BitSet used = (BitSet) walk.edges().clone();
    used.set(edge);
    boolean along = edges.sources[edge] == walk.last();
    return new Walk(
        walk.first(),
        along ? edges.targets[edge] : edges.sources[edge],
        walk.length().add(edges.length(edge)),
        walk.sum().add(edges.weights[edge]),
        used,
        walk.forward() && along);
  }

  public static boolean meets(Walk walk, Bounds bounds) {
    return within(walk.length(), bounds.minLength(), bounds.maxLength(), BigDecimal.ONE)
        && within(walk.sum(), bounds.minSum(), bounds.maxSum(), BigDecimal.ONE)
        && (!bounds.onMean() || walk.length().signum() > 0)
        && within(walk.sum(), bounds.minMean(), bounds.maxMean(), walk.length());
  }

  private static boolean within(
      BigDecimal value, BigDecimal min, BigDecimal max, BigDecimal times) {
    return (min == null || value.compareTo(min.multiply(times)) >= 0)
        && (max == null || value.compareTo(max.multiply(times)) <= 0);
  }

  public static Comparator<Walk> bestFirst(Goal goal) {
    Comparator<Walk> byMean =
        (one, other) ->
            one.sum().multiply(other.length()).compareTo(other.sum().multiply(one.length()));
    return switch (goal) {
      case LONGEST -> Comparator.comparing(Walk::length).reversed();
      case SHORTEST -> Comparator.comparing(Walk::length);
      case HEAVIEST -> Comparator.comparing(Walk::sum).reversed();
      case LIGHTEST -> Comparator.comparing(Walk::sum);
      case DENSEST -> byMean.reversed();
      case SPARSEST -> byMean;
    };
  }

  /** Returns the walks that a goal can rank, best first, then by their ends. */
  public static List<Walk> ranked(List<Walk> walks, Goal goal) {
    boolean byMean = goal == Goal.DENSEST || goal == Goal.SPARSEST;
    return walks.stream()
        .filter(walk -> !byMean || walk.length().signum() > 0)
        .sorted(bestFirst(goal).thenComparing(Walk::first).thenComparing(Walk::last))
        .toList();
  }

  /** Draws bounds that lie on, or a hair beside, the values of real paths. */
  public static Bounds bounds(List<Walk> walks, Random random, boolean onMean) {
    BigDecimal[] length = range(walks, Walk::length, random);
    BigDecimal[] sum = range(walks, Walk::sum, random);
    MathContext digits = new MathContext(random.nextBoolean() ? 2 : 50);
    BigDecimal[] mean =
        range(
            walks,
            walk ->
                walk.length().signum() == 0
                    ? BigDecimal.ZERO
                    : walk.sum().divide(walk.length(), digits),
            random);
    return new Bounds(
        length[0], length[1], sum[0], sum[1], onMean ? mean[0] : null, onMean ? mean[1] : null);
  }

  private static BigDecimal[] range(
      List<Walk> walks, Function<Walk, BigDecimal> measure, Random random) {
    BigDecimal[] range = new BigDecimal[2];
    Arrays.setAll(range, side -> measure.apply(walks.get(random.nextInt(walks.size()))));
    switch (random.nextInt(12)) {
      case 0, 1 -> range[1] = range[0];
      case 2 -> range[0] = range[0].add(BigDecimal.valueOf(random.nextInt(3) - 1, 70));
      case 3 -> range[0] = BigDecimal.valueOf(random.nextInt(3) - 1, -300);
      default -> {}
    }
    Arrays.sort(range);
    Arrays.setAll(range, side -> random.nextInt(5) < 2 ? null : range[side]);
    return range;
  }

  public static Query query(Bounds bounds) {
    Query query = Query.anyPath();
    query = bounds.minLength() == null ? query : query.minLength(bounds.minLength());
    query = bounds.maxLength() == null ? query : query.maxLength(bounds.maxLength());
    query = bounds.minSum() == null ? query : query.minSum(bounds.minSum());
    query = bounds.maxSum() == null ? query : query.maxSum(bounds.maxSum());
    query = bounds.minMean() == null ? query : query.minMean(bounds.minMean());
    return bounds.maxMean() == null ? query : query.maxMean(bounds.maxMean());
  }

  /** Walks a returned path over the given edges, checks what it reports, and returns the walk. */
  public static Walk retrace(TreePath<Integer, Integer> path, Edges edges) {
    List<Integer> nodes = path.nodes();
    List<Integer> steps = path.edges();
    assertThat(nodes).doesNotHaveDuplicates().hasSize(steps.size() + 1).hasSizeGreaterThan(1);
    Walk walk =
        new Walk(nodes.get(0), nodes.get(0), BigDecimal.ZERO, BigDecimal.ZERO, new BitSet(), true);
    for (int step = 0; step < steps.size(); step++) {
      int edge = steps.get(step);
      assertThat(Set.of(edges.sources[edge], edges.targets[edge]))
          .isEqualTo(Set.of(nodes.get(step), nodes.get(step + 1)));
      assertThat(path.weights().get(step)).isEqualByComparingTo(edges.weights[edge]);
      walk = extend(walk, edge, edges);
    }
    assertThat(path.length()).isEqualByComparingTo(walk.length());
    assertThat(path.sum()).isEqualByComparingTo(walk.sum());
    return walk;
  }
}
