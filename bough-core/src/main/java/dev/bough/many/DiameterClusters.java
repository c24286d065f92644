package dev.bough.many;

import dev.bough.fast.Decomposition;
import dev.bough.fast.Route;
import dev.bough.number.Axis;
import dev.bough.number.WideIntArray;
import dev.bough.tree.Layout;
import java.util.Arrays;

/**
 * The fewest clusters in which every two members lie within a sum, in linear time. Going up, each
 * node has one open cluster. If its deepest member is too far from that of a child's, the deeper of
 * the two clusters is closed (Balaban and others, 2019). Weights must not be negative.
 */
public final class DiameterClusters {
  private static final int NONE = -1;

  private DiameterClusters() {}

  /** Clusters the starts, under the greatest sum of the region. */
  public static UnionFind of(Decomposition paths) {
    Layout tree = paths.tree();
    Axis axis = tree.sums();
    long[] limit = WideIntArray.split(paths.region().sum().max(), axis.scale().width());
    long[] distance = new long[limit.length];
    UnionFind clusters = new UnionFind(tree.size());
    int[] deepest = new int[tree.size()];
    for (int node = 0; node < tree.size(); node++) {
      deepest[node] = paths.route().allows(node, Route.FIRST) ? node : NONE;
    }
    for (int node = tree.size() - 1; node > 0; node--) {
      int parent = tree.parents()[node];
      int own = deepest[node];
      int other = deepest[parent];
      if (own == NONE || other == NONE) {
        deepest[parent] = Math.max(own, other);
        continue;
      }
      axis.between(own, other, parent, distance);
      boolean fits = Arrays.compare(distance, limit) <= 0;
      if (fits) {
        clusters.union(own, other);
      }
      boolean deeper = axis.totals().compare(own, axis.totals(), other) > 0;
      deepest[parent] = deeper == fits ? own : other;
    }
    return clusters;
  }
}
