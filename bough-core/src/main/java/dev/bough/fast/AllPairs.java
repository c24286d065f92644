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
final class AllPairs implements Gatherer.Values {
  private final Layout tree;
  private final Route route;

  // By local number.
  private final int[] parents = new int[Long.SIZE];
  private final long[] lengths = new long[Long.SIZE];
  private final long[] sums = new long[Long.SIZE];

  /** For each earlier node, D(node) - 2 D(its common ancestor with the node in hand). */
  private final long[] lengthLegs = new long[Long.SIZE];

  private final long[] sumLegs = new long[Long.SIZE];

  /** For each node, the nodes from which the route has a path to it. */
  private final long[] origins = new long[Long.SIZE];

  private int top;
  private int offset;

  // The path that a gatherer has in hand.
  private int earlier;
  private int later;
  private final long[] exactLength;
  private final long[] exactSum;

  AllPairs(Layout tree, Route route) {
    this.tree = tree;
    this.route = route;
    exactLength = new long[tree.lengths().scale().width()];
    exactSum = new long[tree.sums().scale().width()];
  }

  @Nullable Candidate best(Part part, Region region, Objective objective) {
    load(part);
    Region open = region;
    Candidate best = null;
    for (int node = 1; node <= part.size(); node++) {
      for (long hits = partners(node, open); hits != 0; hits &= hits - 1) {
        int other = Long.numberOfTrailingZeros(hits);
        if (open.mayContain(length(other, node), sum(other, node)) && isAllowed(other, node)) {
          Totals totals = tree.totals(position(other), position(node));
          if (open.contains(totals)) {
            Candidate found = new Candidate(position(other), position(node), totals);
            best = leadsTo(other, node) ? found : found.reversed();
            open = objective.beating(open, totals);
          }
        }
      }
    }
    return best;
  }

  long count(Part part, Region region) {
    load(part);
    long count = 0;
    for (int node = 1; node <= part.size(); node++) {
      for (long hits = partners(node, region); hits != 0; hits &= hits - 1) {
        int other = Long.numberOfTrailingZeros(hits);
        count += isAllowed(other, node) && meets(other, node, region) ? 1 : 0;
      }
    }
    return count;
  }

  void gather(Part part, Region region, boolean eachWay, Gatherer gatherer) {
    load(part);
    for (later = 1; later <= part.size(); later++) {
      for (long hits = partners(later, region); hits != 0; hits &= hits - 1) {
        earlier = Long.numberOfTrailingZeros(hits);
        if (isAllowed(earlier, later) && meets(earlier, later, region)) {
          boolean forward = leadsTo(earlier, later);
          if (forward) {
            gatherer.path(position(earlier), position(later), this);
          }
          if ((eachWay || !forward) && leadsTo(later, earlier)) {
            gatherer.path(position(later), position(earlier), this);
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
      (ofLength ? tree.lengths() : tree.sums())
          .between(position(earlier), position(later), ancestor, value);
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

  private void load(Part part) {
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
    }
  }

  /**
   * Moves on to a node, and returns the earlier ones that meet the coarse bounds on length and sum.
   */
  private long partners(int node, Region region) {
    int parent = parents[node];
    // In preorder, the parent is the common ancestor for itself and all after it; for those before
    // it, nothing changes.
    for (int other = parent; other < node; other++) {
      lengthLegs[other] = lengths[other] - 2 * lengths[parent];
      sumLegs[other] = sums[other] - 2 * sums[parent];
    }
    long leastLength = region.length().low() - lengths[node];
    long mostLength = region.length().high() - lengths[node];
    long leastSum = region.sum().low() - sums[node];
    long mostSum = region.sum().high() - sums[node];
    long hits = 0;
    for (int other = 0; other < node; other++) {
      long length = lengthLegs[other];
      long sum = sumLegs[other];
      if (((length - leastLength) | (mostLength - length) | (sum - leastSum) | (mostSum - sum))
          >= 0) {
        hits |= 1L << other;
      }
    }
    return hits;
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
        || (((origins[last] >>> first) & 1) != 0 && route.allows(position(last), Route.LAST));
  }

  private int position(int node) {
    return node == 0 ? top : offset + node;
  }
}
