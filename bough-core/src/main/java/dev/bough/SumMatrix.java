package dev.bough;

import dev.bough.many.MatrixRows;
import dev.bough.tree.HeavyPaths;
import dev.bough.work.Workers;
import java.util.List;

/**
 * The sum from each start of a {@link PathSet} to each of its ends. In a phylogeny, this is the
 * patristic distance matrix. It is never held: each row is worked out when it is asked for. Any
 * thread may use it.
 *
 * @param <N> the type of the nodes
 */
public final class SumMatrix<N> {
  private final Tree<N, ?> tree;
  private final int[] starts;
  private final int[] ends;
  private final MatrixRows rows;

  SumMatrix(Tree<N, ?> tree, int[] starts, int[] ends, HeavyPaths heavyPaths) {
    this.tree = tree;
    this.starts = starts;
    this.ends = ends;
    rows = new MatrixRows(tree.layout, heavyPaths, ends);
  }

  /** Returns the node of each row, in the {@linkplain Tree#withNodeOrder order of the nodes}. */
  public List<N> starts() {
    return Views.list(starts.length, row -> tree.node(starts[row]));
  }

  /** Returns the node of each column, in the same order. */
  public List<N> ends() {
    return Views.list(ends.length, column -> tree.node(ends[column]));
  }

  /**
   * Returns a row by its number from 0, in about the time of its length. The sum from a node to
   * itself is 0.
   */
  public Decimals row(int row) {
    new Workers(1).checkpoint();
    return new Decimals(rows.row(starts[row]));
  }
}
