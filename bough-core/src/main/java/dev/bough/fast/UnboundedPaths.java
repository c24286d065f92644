package dev.bough.fast;

import dev.bough.number.Axis;
import dev.bough.number.WideIntArray;
import dev.bough.region.Candidate;
import dev.bough.region.Objective;
import dev.bough.tree.Layout;
import dev.bough.work.Workers;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Answers about all paths when nothing is bounded, each from one pass up the tree. */
public final class UnboundedPaths {
  private static final int NONE = -1;

  private final Layout tree;
  private final Route route;

  public UnboundedPaths(Decomposition paths) {
    tree = paths.tree();
    route = paths.route();
    new Workers(1).checkpoint();
  }

  /** Tells whether the methods here apply. */
  public static boolean suit(Decomposition paths) {
    return paths.region().isUnbounded() && paths.route().allowsEveryEdge();
  }

  /**
   * Each path is counted where a child's subtree joins the part of its parent's that came before.
   */
  public long count() {
    long count = 0;
    int[] parents = tree.parents();
    for (Pass pass : route.passes()) {
      int[] firsts = mark(pass.first());
      int[] lasts = mark(pass.last());
      for (int node = parents.length - 1; node > 0; node--) {
        int parent = parents[node];
        count +=
            pass.leftToRight()
                ? (long) firsts[node] * lasts[parent]
                : (long) lasts[node] * firsts[parent];
        firsts[parent] += firsts[node];
        lasts[parent] += lasts[node];
      }
    }
    return count;
  }

  private int[] mark(Pass.EndRole role) {
    int[] marks = new int[tree.size()];
    for (int node = 0; node < marks.length; node++) {
      marks[node] = route.hasRole(node, role) ? 1 : 0;
    }
    return marks;
  }

  /** Returns all sums added up: each edge's weight, times the paths that cross it. */
  public BigInteger total() {
    WideIntArray depths = tree.sums().totals();
    WideIntArray total = new WideIntArray(depths.width() + 2, 1);
    int[] ends = tree.ends();
    for (Pass pass : route.passes()) {
      int[] inside = markedBefore(pass.leftToRight() ? pass.first() : pass.last());
      int[] outside = markedBefore(pass.leftToRight() ? pass.last() : pass.first());
      for (int node = 1; node < ends.length; node++) {
        long crossing =
            (long) (inside[ends[node]] - inside[node])
                * (outside[ends.length] - outside[ends[node]] + outside[node]);
        total.addTimes(0, crossing, depths, node);
        total.addTimes(0, -crossing, depths, tree.parents()[node]);
      }
    }
    return total.get(0);
  }

  /** Returns, for each position and the end, how many before it have a role. */
  private int[] markedBefore(Pass.EndRole role) {
    int[] before = new int[tree.size() + 1];
    for (int node = 0; node < tree.size(); node++) {
      before[node + 1] = before[node] + (route.hasRole(node, role) ? 1 : 0);
    }
    return before;
  }

  /** Returns a best path for a goal on the length or the sum. */
  @Nullable Candidate best(Objective objective) {
    Candidate best = null;
    for (Pass pass : route.passes()) {
      Candidate found = best(pass, tree.axis(objective.measure()), objective.greatest() ? 1 : -1);
      best =
          found != null && (best == null || objective.compare(found.totals(), best.totals()) < 0)
              ? found
              : best;
    }
    return best;
  }

  private @Nullable Candidate best(Pass pass, Axis axis, int sign) {
    int[] parents = tree.parents();
    // The best node of each role in what has been seen of each subtree.
    int[] inner = selves(pass.leftToRight() ? pass.first() : pass.last());
    int[] outer =
        route.isSymmetric() ? inner : selves(pass.leftToRight() ? pass.last() : pass.first());
    int one = NONE;
    int other = NONE;
    int highest = NONE;
    for (int node = parents.length - 1; node > 0; node--) {
      int parent = parents[node];
      if (inner[node] != NONE
          && outer[parent] != NONE
          && (one == NONE
              || sign * axis.comparePaths(inner[node], outer[parent], parent, one, other, highest)
                  >= 0)) {
        one = inner[node];
        other = outer[parent];
        highest = parent;
      }
      lift(inner, node, parent, axis, sign);
      if (outer != inner) {
        lift(outer, node, parent, axis, sign);
      }
    }
    return one == NONE
        ? null
        : pass.orient(new Candidate(one, other, tree.totals(one, other, highest)));
  }

  private int[] selves(Pass.EndRole role) {
    int[] selves = new int[tree.size()];
    for (int node = 0; node < selves.length; node++) {
      selves[node] = route.hasRole(node, role) ? node : NONE;
    }
    return selves;
  }

  private static void lift(int[] best, int node, int parent, Axis axis, int sign) {
    if (best[node] != NONE
        && (best[parent] == NONE
            || sign * axis.compareFromOneNode(best[node], parent, best[parent], parent) >= 0)) {
      best[parent] = best[node];
    }
  }
}
