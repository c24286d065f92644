package dev.bough.fast;

import dev.bough.join.Filter;
import dev.bough.join.Join;
import dev.bough.join.Points;
import dev.bough.region.Candidate;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.tree.Layout;
import dev.bough.work.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Answers for the paths that a part <em>owns</em>: all of a small part's, or those that cross a
 * larger part's cut. Every path of the tree has one owner. One instance serves one thread.
 */
final class PartSolver {
  private final Layout tree;
  private final Route route;
  private final Tuning tuning;
  private final AllPairs allPairs;
  private final SideScanner sideScanner;
  private final Filter filter;
  private final Join join;
  private final Points left;
  private final Points right;

  PartSolver(Layout tree, Route route, Tuning tuning) {
    this.tuning = tuning;
    filter = new Filter(tuning);
    join = new Join(tuning);

    this.tree = tree;
    this.route = route;
    allPairs = new AllPairs(tree, route);
    sideScanner = new SideScanner(tree, route, tuning);
    left = new Points(tree.lengths().scale(), tree.sums().scale());
    right = new Points(tree.lengths().scale(), tree.sums().scale());
  }

  @Nullable Candidate best(Part part, Region region, Objective objective) {
    if (part.isSmall(tuning)) {
      return allPairs.best(part, region, objective);
    }
    Candidate best = null;
    for (Pass pass : route.passes()) {
      Region open = best == null ? region : objective.beating(region, best.totals());
      Candidate better = bestAcross(part, open, objective, pass);
      best = better == null ? best : pass.orient(better);
    }
    return best;
  }

  private @Nullable Candidate bestAcross(Part part, Region region, Objective objective, Pass pass) {
    collect(part, region, pass);
    return filter.applyForBest(left, right, region, objective)
        ? bestPair(left, right, region, objective)
        : null;
  }

  /**
   * Joins coarse points of the cut in hand, and uses them up. A large join solves a sample first,
   * whose answer often rules out nearly all the rest.
   */
  @Nullable Candidate bestPair(Points lefts, Points rights, Region region, Objective objective) {
    Candidate sampled = null;
    Region open = region;
    if (lefts.size() + rights.size() >= tuning.sampledJoin()) {
      sampled =
          bestPair(
              lefts.sample(tuning.sampleStride()),
              rights.sample(tuning.sampleStride()),
              region,
              objective);
    }
    if (sampled != null) {
      open = objective.beating(region, sampled.totals());
      if (!filter.applyForBest(lefts, rights, open, objective)) {
        return sampled;
      }
    }
    sideScanner.makeExact(lefts);
    sideScanner.makeExact(rights);
    Candidate better = join.best(lefts, rights, open, objective);
    return better == null ? sampled : better;
  }

  /** Keeps the coarse points of one side of the cut in hand that are in some pair of a region. */
  void keepPaired(Points probes, Points partners, Region region) {
    Points exactProbes = probes.sample(1);
    Points exactPartners = partners.sample(1);
    sideScanner.makeExact(exactProbes);
    sideScanner.makeExact(exactPartners);
    join.keepPaired(exactProbes, exactPartners, region);
    probes.retainAll(exactProbes);
  }

  long count(Part part, Region region) {
    if (part.isSmall(tuning)) {
      return allPairs.count(part, region);
    }
    long count = 0;
    for (Pass pass : route.passes()) {
      count += collectExactly(part, region, pass) ? join.count(left, right, region) : 0;
    }
    return count;
  }

  void aggregateSmall(Part part, Region region, boolean eachWay, Aggregator aggregator) {
    allPairs.aggregate(part, region, eachWay, aggregator);
  }

  /** Returns false if the filter left nothing to hand over. */
  boolean aggregateAcross(Part part, Region region, Pass pass, Aggregator aggregator) {
    if (!collectExactly(part, region, pass)) {
      return false;
    }
    if (tree.isContraction()) {
      toWholePositions(left);
      toWholePositions(right);
    }
    aggregator.join(pass.leftToRight() ? left : right, pass.leftToRight() ? right : left);
    return true;
  }

  private void toWholePositions(Points points) {
    int[] positions = points.positions();
    for (int point = 0; point < points.size(); point++) {
      positions[point] = tree.wholePosition(positions[point]);
    }
  }

  private boolean collectExactly(Part part, Region region, Pass pass) {
    collect(part, region, pass);
    if (!filter.apply(left, right, region)) {
      return false;
    }
    sideScanner.makeExact(left);
    sideScanner.makeExact(right);
    return true;
  }

  /** Lists both sides of a part's cut, in buffers that the next call reuses. */
  void collect(Part part, Region region, Pass pass) {
    sideScanner.collect(part, region, pass, left, right);
  }

  Filter filter() {
    return filter;
  }

  Points left() {
    return left;
  }

  Points right() {
    return right;
  }

  /**
   * Returns to a cut whose points were listed earlier, and drops those that closed edges now cut
   * off.
   */
  void dropCutOff(Part part, Points points, UsedEdges used) {
    points.retain(used.connectedTo(sideScanner.returnTo(part)));
  }
}
