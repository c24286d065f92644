package dev.bough.fast;

import dev.bough.join.Filter;
import dev.bough.join.Join;
import dev.bough.join.Points;
import dev.bough.region.Candidate;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.tree.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Answers for the paths that a part <em>owns</em>: all of a small part's, or those that cross a
 * larger part's cut. Every path of the tree has one owner. One instance serves one thread.
 */
final class PartSolver {
  private final Layout tree;
  private final Route route;
  private final AllPairs allPairs;
  private final Collector collector;
  private final Filter filter = new Filter();
  private final Join join = new Join();
  private final Points left;
  private final Points right;

  PartSolver(Layout tree, Route route) {
    this.tree = tree;
    this.route = route;
    allPairs = new AllPairs(tree, route);
    collector = new Collector(tree, route);
    left = new Points(tree.lengths().scale(), tree.sums().scale());
    right = new Points(tree.lengths().scale(), tree.sums().scale());
  }

  @Nullable Candidate best(Part part, Region region, Objective objective) {
    if (part.isSmall()) {
      return allPairs.best(part, region, objective);
    }
    Candidate forward =
        prepare(part, region, true) ? join.best(left, right, region, objective) : null;
    if (!route.isOriented()) {
      return forward;
    }
    Region open = forward == null ? region : objective.beating(region, forward.totals());
    Candidate backward =
        prepare(part, open, false) ? join.best(left, right, open, objective) : null;
    return backward == null ? forward : backward.reversed();
  }

  long count(Part part, Region region) {
    if (part.isSmall()) {
      return allPairs.count(part, region);
    }
    long forward = prepare(part, region, true) ? join.count(left, right, region) : 0;
    return route.isOriented() && prepare(part, region, false)
        ? forward + join.count(left, right, region)
        : forward;
  }

  /** Fills both sides with the exact points that may matter, or returns false if none do. */
  private boolean prepare(Part part, Region region, boolean leftToRight) {
    collector.collect(part, part.cut(tree), region, leftToRight, left, right);
    if (!filter.apply(left, right, region)) {
      return false;
    }
    collector.makeExact(left);
    collector.makeExact(right);
    return true;
  }
}
