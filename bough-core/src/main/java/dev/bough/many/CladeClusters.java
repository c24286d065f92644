package dev.bough.many;

import dev.bough.fast.Decomposition;
import dev.bough.fast.Route;
import dev.bough.join.RadixSorter;
import dev.bough.number.Axis;
import dev.bough.number.WideIntArray;
import dev.bough.tree.Layout;
import java.util.function.IntPredicate;

/**
 * Clusters that are whole clades. A pass up finds the diameter of each clade's members, and a pass
 * down takes the first clades that are narrow enough. Weights must not be negative, so a clade is
 * never narrower than one inside it.
 */
public final class CladeClusters {
  private static final int NONE = -1;

  private final Decomposition paths;
  private final IntPredicate eligible;
  private final Axis axis;
  private final long[] limit;

  /**
   * The parents when the tree hangs from its root, and an order with each node before its parent.
   */
  private final int[] parents;

  private final int[] bottomUp;
  private final int[] deepest;
  private final WideIntArray diameters;

  /** Measures the clades of the starts. One whose own node is not eligible is never a cluster. */
  public CladeClusters(Decomposition paths, int root, IntPredicate eligible) {
    this.paths = paths;
    this.eligible = eligible;
    Layout tree = paths.tree();
    axis = tree.sums();
    limit = WideIntArray.split(paths.region().sum().max(), axis.scale().width());
    parents = tree.parents().clone();
    bottomUp = new int[tree.size()];
    deepest = new int[tree.size()];
    diameters = new WideIntArray(limit.length, tree.size());
    hangFrom(root);
    measure();
  }

  /** Turns round the edges between the root and the first position. */
  private void hangFrom(int root) {
    Layout tree = paths.tree();
    int last = bottomUp.length;
    for (int node = root, below = NONE; node != NONE; below = node, node = tree.parents()[node]) {
      parents[node] = below;
      bottomUp[--last] = node;
    }
    for (int node = tree.size() - 1, place = 0; place < last; node--) {
      if (node > root || tree.ends()[node] <= root) {
        bottomUp[place++] = node;
      }
    }
  }

  private void measure() {
    // For each node, its common ancestor in the layout with its deepest member.
    int[] ancestors = new int[parents.length];
    for (int node = 0; node < parents.length; node++) {
      deepest[node] = isMember(node) ? node : NONE;
      ancestors[node] = node;
    }
    long[] distance = new long[limit.length];
    for (int node : bottomUp) {
      int parent = parents[node];
      if (parent == NONE || deepest[node] == NONE) {
        continue;
      }
      int ancestor = Math.min(parent, ancestors[node]);
      if (diameters.compare(node, diameters, parent) > 0) {
        diameters.copy(parent, diameters, node);
      }
      if (deepest[parent] != NONE) {
        axis.between(
            deepest[node], deepest[parent], Math.min(ancestor, ancestors[parent]), distance);
        if (diameters.compare(parent, distance) < 0) {
          diameters.set(parent, distance);
        }
      }
      if (deepest[parent] == NONE
          || axis.compareFromOneNode(deepest[node], ancestor, deepest[parent], ancestors[parent])
              > 0) {
        deepest[parent] = deepest[node];
        ancestors[parent] = ancestor;
      }
    }
  }

  private boolean isMember(int node) {
    return paths.route().allows(node, Route.FIRST);
  }

  private boolean passes(int node) {
    return deepest[node] != NONE && diameters.compare(node, limit) <= 0 && eligible.test(node);
  }

  public UnionFind clusters() {
    UnionFind clusters = new UnionFind(parents.length);
    // For each node in a clade that passes, one member of the largest such clade.
    int[] representatives = new int[parents.length];
    for (int place = bottomUp.length - 1; place >= 0; place--) {
      int node = bottomUp[place];
      int inherited = parents[node] == NONE ? NONE : representatives[parents[node]];
      representatives[node] = inherited == NONE && passes(node) ? deepest[node] : inherited;
      if (representatives[node] != NONE && isMember(node)) {
        clusters.union(representatives[node], node);
      }
    }
    return clusters;
  }

  /** Returns each threshold at which the clusters change. */
  public Merges merges() {
    // For each clade, its members, and how many clusters they form without it.
    int[] members = new int[parents.length];
    int[] pieces = new int[parents.length];
    int[] merging = new int[parents.length];
    WideIntArray thresholds = new WideIntArray(limit.length, parents.length);
    int count = 0;
    for (int node : bottomUp) {
      members[node] += isMember(node) ? 1 : 0;
      pieces[node] += isMember(node) ? 1 : 0;
      boolean merges = pieces[node] > 1 && passes(node);
      if (merges) {
        thresholds.copy(count, diameters, node);
        merging[count++] = node;
      }
      if (parents[node] != NONE) {
        members[parents[node]] += members[node];
        pieces[parents[node]] += merges ? 1 : pieces[node];
      }
    }
    RadixSorter sorter = new RadixSorter(paths.tuning());
    sorter.sort(thresholds, count);
    Merges merges = new Merges(limit.length, members[bottomUp[bottomUp.length - 1]]);
    for (int place = 0; place < count; place++) {
      int row = sorter.rows()[place];
      merges.add(thresholds, row, pieces[merging[row]], members[merging[row]]);
    }
    return merges;
  }
}
