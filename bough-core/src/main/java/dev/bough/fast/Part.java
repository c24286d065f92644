package dev.bough.fast;

import dev.bough.number.Axis;
import dev.bough.region.Region;
import dev.bough.tree.Layout;
import dev.bough.work.Tuning;

/**
 * A connected piece of a tree: the edges at positions {@code [from, to)}, which hang from the
 * parent of {@code from}, its <em>top</em>.
 *
 * <p>A part can be cut at any child of a node on the way from its top to its last position, and
 * both halves are again ranges that share only that node. Because the layout puts heavy children
 * last, cutting nearest the middle halves a part within four cuts. So the decomposition has depth
 * O(log n), and needs no copy of the tree and no dummy nodes.
 */
record Part(int from, int to) {
  static Part whole(Layout tree) {
    return new Part(1, tree.size());
  }

  int size() {
    return to - from;
  }

  boolean isSmall(Tuning tuning) {
    return size() <= tuning.smallPart();
  }

  /** Returns the first position of the second half. */
  int cut(Layout tree) {
    int[] parents = tree.parents();
    int[] ends = tree.ends();
    int middle = (from + to) >>> 1;
    int before = middle;
    while (ends[parents[before]] < to) {
      before = parents[before];
    }
    int after = ends[before];
    return before == from || (after < to && after - middle < middle - before) ? after : before;
  }

  Part before(int cut) {
    return new Part(from, cut);
  }

  Part after(int cut) {
    return new Part(cut, to);
  }

  /**
   * Returns false only if no path of this part can lie in the region. It stops at a first doubt.
   */
  boolean mayReach(Layout tree, Region region) {
    if (region.isPlainlyEmpty() || (tree.countsEdges() && size() < region.length().low())) {
      return false;
    }
    return spans(tree, tree.lengths(), region.length().low())
        && spans(tree, tree.sums(), Math.max(region.sum().low(), -region.sum().high()));
  }

  /** A path goes up and then down, and neither leg can change by more than the totals' spread. */
  private boolean spans(Layout tree, Axis axis, long magnitude) {
    long[] totals = axis.coarse();
    long least = totals[tree.parents()[from]];
    long most = least;
    for (int position = from; position < to; position++) {
      least = Math.min(least, totals[position]);
      most = Math.max(most, totals[position]);
      if (2 * (most - least) >= magnitude) {
        return true;
      }
    }
    return false;
  }
}
