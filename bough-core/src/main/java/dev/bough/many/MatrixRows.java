package dev.bough.many;

import dev.bough.number.Axis;
import dev.bough.number.DecimalArray;
import dev.bough.tree.HeavyPaths;
import dev.bough.tree.Layout;
import java.util.Arrays;

/**
 * The sums from any node to some ends. A row is one scan of the ends in preorder, outwards from its
 * start, so the common ancestor only climbs and is seldom looked up.
 */
public final class MatrixRows {
  private final Layout tree;
  private final HeavyPaths heavyPaths;
  private final int[] ends;
  private final int[] risingEnds;

  /** The column of each of those. */
  private final int[] columns;

  /** Takes the position of each column's end. */
  public MatrixRows(Layout tree, HeavyPaths heavyPaths, int[] ends) {
    this.tree = tree;
    this.heavyPaths = heavyPaths;
    this.ends = ends;
    risingEnds = ends.clone();
    Arrays.sort(risingEnds);
    columns = new int[ends.length];
    for (int column = 0; column < ends.length; column++) {
      columns[Arrays.binarySearch(risingEnds, ends[column])] = column;
    }
  }

  public DecimalArray row(int start) {
    int[] ancestors = ancestorsWith(start);
    Axis axis = tree.sums();
    long[] sum = new long[axis.scale().width()];
    DecimalArray row = new DecimalArray(ends.length);
    for (int column = 0; column < ends.length; column++) {
      axis.between(start, ends[column], ancestors[column], sum);
      axis.scale().appendTo(row, sum);
    }
    return row;
  }

  private int[] ancestorsWith(int start) {
    int[] ancestors = new int[ends.length];
    int found = Arrays.binarySearch(risingEnds, start);
    int middle = found < 0 ? -found - 1 : found;
    for (int place = middle - 1, ancestor = start; place >= 0; place--) {
      if (risingEnds[place] < ancestor) {
        ancestor = heavyPaths.lowestCommonAncestor(ancestor, risingEnds[place]);
      }
      ancestors[columns[place]] = ancestor;
    }
    int[] subtreeEnds = tree.ends();
    for (int place = middle, ancestor = start; place < ends.length; place++) {
      if (risingEnds[place] >= subtreeEnds[ancestor]) {
        ancestor = heavyPaths.lowestCommonAncestor(ancestor, risingEnds[place]);
      }
      ancestors[columns[place]] = ancestor;
    }
    return ancestors;
  }
}
