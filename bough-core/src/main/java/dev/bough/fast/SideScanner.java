package dev.bough.fast;

import dev.bough.join.Points;
import dev.bough.number.WideIntArray;
import dev.bough.region.Region;
import dev.bough.tree.Layout;
import dev.bough.work.Tuning;

/**
 * Lists the two sides of a cut as points measured from the cut node, which is itself left out: the
 * paths that end there belong to the halves.
 *
 * <p>The distance to the cut is D(node) + D(cut) - 2 D(ancestor), and the common ancestor changes
 * only along the <em>spine</em> from the cut to the top, so each side is a few linear scans. A scan
 * jumps over every subtree that is closed off or already too far away.
 */
final class SideScanner {
  private final Layout tree;
  private final Route route;
  private final int firstRoom;

  // The cut in hand.
  private int cutNode;
  private long maxLength;
  private long maxSum;

  // The side in hand: what its nodes must be allowed, and how its edges are walked.
  private Pass.EndRole role = Pass.EndRole.START;
  private int branchMove;

  /** How many of its points found no room. */
  private int dropped;

  SideScanner(Layout tree, Route route, Tuning tuning) {
    firstRoom = tuning.firstRoom();
    this.tree = tree;
    this.route = route;
  }

  /** Lists both sides as coarse points, for the paths of one pass. */
  void collect(Part part, Region region, Pass pass, Points left, Points right) {
    int cut = part.cut(tree);
    cutNode = tree.parents()[cut];
    maxLength = region.length().high();
    maxSum = tree.sums().neverFalls() ? region.sum().high() : Long.MAX_VALUE;

    // A side that nothing can thin out gets all its room at once, which spares a second scan.
    boolean whole =
        route.isFree()
            && maxLength >= tree.lengths().scale().reach()
            && maxSum >= tree.sums().scale().reach();
    int someRoom = Math.min(firstRoom, part.size());

    takeRole(pass, !pass.leftToRight());
    right.reset((whole ? part.to() - cut : someRoom) + 1);
    do {
      scan(cut, part.to(), cutNode, right);
    } while (hasOverflowed(right, part.to() - cut));
    takeRole(pass, pass.leftToRight());
    left.reset((whole ? cut - part.from() : someRoom) + 1);
    if (right.size() > 0) {
      do {
        climbSpine(part.from(), cut, left);
      } while (hasOverflowed(left, cut - part.from()));
    }
  }

  /** If a side did not fit, makes room for it and for somewhat larger ones, up to a limit. */
  private boolean hasOverflowed(Points points, int most) {
    if (dropped == 0) {
      return false;
    }
    long size = (long) dropped + points.size();
    points.reset((int) Math.min(most, size + size / 8) + 1);
    dropped = 0;
    return true;
  }

  /**
   * Takes the size of a side, and returns where its next point goes. A full side starts over, and
   * is only counted.
   */
  private int nextPlace(Points points, int size) {
    if (size < points.positions().length) {
      return size;
    }
    dropped += size;
    return 0;
  }

  /** Makes a part's cut the one in hand without listing its points, and returns its node. */
  int returnTo(Part part) {
    cutNode = tree.parents()[part.cut(tree)];
    return cutNode;
  }

  private void takeRole(Pass pass, boolean first) {
    role = first ? pass.first() : pass.last();
    branchMove = first ? Route.UP : Route.DOWN;
  }

  private void climbSpine(int from, int cut, Points points) {
    int[] parents = tree.parents();
    long[] lengths = tree.lengths().coarse();
    long[] sums = tree.sums().coarse();
    int[] positions = points.positions();
    long[] pointLengths = points.lengths().limb(0);
    long[] pointSums = points.sums().limb(0);
    int spineMove = branchMove ^ (Route.UP | Route.DOWN);
    scan(Math.max(cutNode + 1, from), cut, cutNode, points);
    for (int below = cutNode; below >= from && route.allows(below, spineMove); ) {
      int spine = parents[below];
      long length = lengths[cutNode] - lengths[spine];
      long sum = sums[cutNode] - sums[spine];
      if (length > maxLength || sum > maxSum) {
        return;
      }
      if (route.hasRole(spine, role)) {
        int size = points.size();
        positions[size] = spine;
        pointLengths[size] = length;
        pointSums[size] = sum;
        points.setSize(nextPlace(points, size + 1));
      }
      if (spine + 1 < below) {
        scan(Math.max(spine + 1, from), below, spine, points);
      }
      below = spine;
    }
  }

  /** Lists whole subtrees that hang from one node of the spine. */
  private void scan(int from, int to, int spine, Points points) {
    int[] ends = tree.ends();
    long[] lengths = tree.lengths().coarse();
    long[] sums = tree.sums().coarse();
    long lengthOffset = lengths[cutNode] - 2 * lengths[spine];
    long sumOffset = sums[cutNode] - 2 * sums[spine];
    int[] positions = points.positions();
    long[] pointLengths = points.lengths().limb(0);
    long[] pointSums = points.sums().limb(0);
    int size = points.size();
    int position = from;
    while (position < to) {
      long length = lengths[position] + lengthOffset;
      long sum = sums[position] + sumOffset;
      if (length > maxLength || sum > maxSum || !route.allows(position, branchMove)) {
        position = ends[position];
        continue;
      }
      positions[size] = position;
      pointLengths[size] = length;
      pointSums[size] = sum;
      size += route.hasRole(position, role) ? 1 : 0;
      if (size == positions.length) {
        size = nextPlace(points, size);
      }
      position++;
    }
    points.setSize(size);
  }

  /** Gives every limb to the points that are left of a side. */
  void makeExact(Points points) {
    makeExact(points, tree.lengths().totals(), points.lengths());
    makeExact(points, tree.sums().totals(), points.sums());
  }

  private void makeExact(Points points, WideIntArray totals, WideIntArray values) {
    if (totals.width() == 1) {
      return;
    }
    int[] parents = tree.parents();
    int[] positions = points.positions();
    for (int limb = 1; limb < totals.width(); limb++) {
      long[] from = totals.limb(limb);
      long[] into = values.reserve(limb, points.size());
      // Points were listed up the spine, so their common ancestors only climb.
      int spine = cutNode;
      for (int point = 0; point < points.size(); point++) {
        while (spine > positions[point]) {
          spine = parents[spine];
        }
        into[point] = from[positions[point]] + from[cutNode] - 2 * from[spine];
      }
    }
    values.carry(points.size());
  }
}
