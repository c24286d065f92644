package dev.bough.fast;

import dev.bough.region.Candidate;
import dev.bough.region.Measure;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.region.Totals;
import dev.bough.tree.Layout;
import dev.bough.tree.Walks;
import org.jspecify.annotations.Nullable;

/**
 * Tries every path of a small part. Its nodes get local numbers, the top first, so that a set of
 * them is one word.
 */
final class AllPairs implements Aggregator.PathTotals {
  private final Layout tree;
  private final Route route;

  // By local number.
  private final int[] parents;
  private final long[] lengths;
  private final long[] sums;

  /** For each node, the first to which no edge on the way is closed. */
  private final int[] componentTops;

  /** For each earlier node, D(node) - 2 D(its common ancestor with the node in hand). */
  private final long[] lengthLegs;

  private final long[] sumLegs;

  /** For each node, the nodes from which the route has a path to it. */
  private final long[] origins;

  private int top;
  private int offset;

  // The coarse bounds that a path must meet.
  private long leastLength;
  private long mostLength;
  private long leastSum;
  private long mostSum;

  // The path that an aggregator has in hand.
  private int earlier;
  private int later;
  private final long[] exactLength;
  private final long[] exactSum;

  AllPairs(Layout tree, Route route) {
    this.tree = tree;
    this.route = route;
    int nodes = Math.min(Long.SIZE, tree.size());
    parents = new int[nodes];
    componentTops = new int[nodes];
    lengths = new long[nodes];
    sums = new long[nodes];
    lengthLegs = new long[nodes];
    sumLegs = new long[nodes];
    origins = new long[nodes];
    exactLength = new long[tree.lengths().scale().width()];
    exactSum = new long[tree.sums().scale().width()];
  }

  @Nullable Candidate best(Part part, Region region, Objective objective) {
    load(part, region);
    return region.isExactBox() && objective.measure() != Measure.MEAN
        ? bestInBox(part, objective)
        : bestInGeneral(part, region, objective);
  }

  /** The coarse bounds are all there is, so each better path need only move one of them. */
  private @Nullable Candidate bestInBox(Part part, Objective objective) {
    int bestOther = -1;
    int bestNode = -1;
    for (int node = 1; node <= part.size(); node++) {
      for (long hits = partners(node); hits != 0; hits &= hits - 1) {
        int other = Long.numberOfTrailingZeros(hits);
        long length = length(other, node);
        long sum = sum(other, node);
        if (((length - leastLength) | (mostLength - length) | (sum - leastSum) | (mostSum - sum))
                >= 0
            && isAllowed(other, node)) {
          bestOther = other;
          bestNode = node;
          beat(length, sum, objective);
        }
      }
    }
    return bestNode < 0
        ? null
        : candidate(bestOther, bestNode, tree.totals(position(bestOther), position(bestNode)));
  }

  private void beat(long length, long sum, Objective objective) {
    if (objective.measure() == Measure.LENGTH) {
      leastLength = objective.greatest() ? length + 1 : leastLength;
      mostLength = objective.greatest() ? mostLength : length - 1;
    } else {
      leastSum = objective.greatest() ? sum + 1 : leastSum;
      mostSum = objective.greatest() ? mostSum : sum - 1;
    }
  }

  private Candidate candidate(int other, int node, Totals totals) {
    Candidate found = new Candidate(position(other), position(node), totals);
    return leadsTo(other, node) ? found : found.reversed();
  }

  private @Nullable Candidate bestInGeneral(Part part, Region region, Objective objective) {
    Region open = region;
    Candidate best = null;
    for (int node = 1; node <= part.size(); node++) {
      for (long hits = partners(node); hits != 0; hits &= hits - 1) {
        int other = Long.numberOfTrailingZeros(hits);
        if (open.mayContain(length(other, node), sum(other, node)) && isAllowed(other, node)) {
          Totals totals = tree.totals(position(other), position(node));
          if (open.contains(totals)) {
            best = candidate(other, node, totals);
            open = objective.beating(open, totals);
            bound(open);
          }
        }
      }
    }
    return best;
  }

  long count(Part part, Region region) {
    load(part, region);
    boolean allHitsCount = region.isExactBox() && route.isFree();
    long count = 0;
    for (int node = 1; node <= part.size(); node++) {
      if (allHitsCount) {
        count += Long.bitCount(partners(node));
        continue;
      }
      for (long hits = partners(node); hits != 0; hits &= hits - 1) {
        int other = Long.numberOfTrailingZeros(hits);
        count += isAllowed(other, node) && meets(other, node, region) ? 1 : 0;
      }
    }
    return count;
  }

  void aggregate(Part part, Region region, boolean eachWay, Aggregator aggregator) {
    load(part, region);
    for (later = 1; later <= part.size(); later++) {
      for (long hits = partners(later); hits != 0; hits &= hits - 1) {
        earlier = Long.numberOfTrailingZeros(hits);
        if (isAllowed(earlier, later) && meets(earlier, later, region)) {
          boolean forward = leadsTo(earlier, later);
          if (forward) {
            aggregator.path(wholePosition(earlier), wholePosition(later), this);
          }
          if ((eachWay || !forward) && leadsTo(later, earlier)) {
            aggregator.path(wholePosition(later), wholePosition(earlier), this);
          }
        }
      }
    }
  }

  @Override
  public long[] exact(Measure measure) {
    boolean ofLength = measure == Measure.LENGTH;
    long[] value = ofLength ? exactLength : exactSum;
    if (value.length == 1) {
      value[0] = ofLength ? length(earlier, later) : sum(earlier, later);
    } else {
      int ancestor = Walks.ancestor(tree.parents(), position(earlier), position(later));
      tree.axis(measure).between(position(earlier), position(later), ancestor, value);
    }
    return value;
  }

  private boolean meets(int other, int node, Region region) {
    long length = length(other, node);
    long sum = sum(other, node);
    return region.surelyContains(length, sum)
        || (region.mayContain(length, sum)
            && region.contains(tree.totals(position(other), position(node))));
  }

  private void bound(Region region) {
    leastLength = region.length().low();
    mostLength = region.length().high();
    leastSum = region.sum().low();
    mostSum = region.sum().high();
  }

  private void load(Part part, Region region) {
    bound(region);
    int[] treeParents = tree.parents();
    long[] treeLengths = tree.lengths().coarse();
    long[] treeSums = tree.sums().coarse();
    top = treeParents[part.from()];
    offset = part.from() - 1;
    lengths[0] = treeLengths[top];
    sums[0] = treeSums[top];
    for (int node = 1; node <= part.size(); node++) {
      parents[node] = Math.max(0, treeParents[offset + node] - offset);
      lengths[node] = treeLengths[offset + node];
      sums[node] = treeSums[offset + node];
    }
    if (!route.isFree()) {
      findOrigins(part.size());
    }
  }

  /** A path climbs and then descends, so one pass up and one down find every origin. */
  private void findOrigins(int last) {
    for (int node = 0; node <= last; node++) {
      origins[node] = route.allows(position(node), Route.FIRST) ? 1L << node : 0;
    }
    for (int node = last; node > 0; node--) {
      origins[parents[node]] |= route.allows(position(node), Route.UP) ? origins[node] : 0;
    }
    for (int node = 1; node <= last; node++) {
      origins[node] |= route.allows(position(node), Route.DOWN) ? origins[parents[node]] : 0;
      componentTops[node] = route.isClosed(position(node)) ? node : componentTops[parents[node]];
    }
  }

  /**
   * Moves on to a node, and returns the earlier ones that meet the coarse bounds on length and sum.
   */
  private long partners(int node) {
    if (componentTops[node] == node) {
      return 0;
    }
    int parent = parents[node];
    // In preorder, the parent is the common ancestor for itself and all after it; for those before
    // it, nothing changes.
    for (int other = parent; other < node; other++) {
      lengthLegs[other] = lengths[other] - 2 * lengths[parent];
      sumLegs[other] = sums[other] - 2 * sums[parent];
    }
    long bySum =
        within(sumLegs, componentTops[node], node, leastSum - sums[node], mostSum - sums[node]);
    return bySum == 0
        ? 0
        : bySum
            & within(
                lengthLegs,
                componentTops[node],
                node,
                leastLength - lengths[node],
                mostLength - lengths[node]);
  }

  /**
   * Returns the legs {@code [from, to)} that lie in a range, with no branch that is hard to
   * predict.
   */
  private static long within(long[] legs, int from, int to, long least, long most) {
    long misses = 0;
    for (int other = to - 1; other >= from; other--) {
      misses = misses << 1 | ((legs[other] - least) | (most - legs[other])) >>> 63;
    }
    return (~misses & ((1L << (to - from)) - 1)) << from;
  }

  private long length(int other, int node) {
    return lengthLegs[other] + lengths[node];
  }

  private long sum(int other, int node) {
    return sumLegs[other] + sums[node];
  }

  private boolean isAllowed(int other, int node) {
    return leadsTo(other, node) || leadsTo(node, other);
  }

  private boolean leadsTo(int first, int last) {
    return route.isFree()
        || (((origins[last] >>> first) & 1) != 0
            && route.allows(position(last), Route.LAST)
            && route.mayJoin(position(first), position(last)));
  }

  private int position(int node) {
    return node == 0 ? top : offset + node;
  }

  private int wholePosition(int node) {
    return tree.wholePosition(position(node));
  }
}
