package dev.bough.io.nodes;

import dev.bough.io.lists.DisjointSets;
import dev.bough.io.lists.Lines;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The codes of the two ends in each row of a table, before nodes are numbered. */
@SuppressWarnings("ArrayRecordComponent") // Large arrays that are shared, and never compared.
public record EdgeEnds(NodeCodes codes, int[] sources, int[] targets, Lines lines) {
  public int size() {
    return sources.length;
  }

  public String source(int row) {
    return codes.name(sources[row]);
  }

  public String target(int row) {
    return codes.name(targets[row]);
  }

  public boolean hasEnd(int row, IntPredicate test) {
    return test.test(sources[row]) || test.test(targets[row]);
  }

  /** Returns only the first rows. */
  public EdgeEnds first(int rows) {
    return rows == size()
        ? this
        : new EdgeEnds(codes, Arrays.copyOf(sources, rows), Arrays.copyOf(targets, rows), lines);
  }

  /** Returns the first row from one on in which a column of ends has a code, or -1. */
  public static int find(int[] column, int code, int from) {
    for (int row = from; row < column.length; row++) {
      if (column[row] == code) {
        return row;
      }
    }
    return -1;
  }

  /** Tells whether no code stands twice in one of the two columns, but for some that may. */
  public boolean listsEachOnce(int[] column, IntPredicate mayRepeat) {
    NodeNumbers seen = new NodeNumbers(codes, column);
    for (int code : column) {
      int known = seen.size();
      if (seen.number(code) < known && !mayRepeat.test(code)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the other rows already join the two ends of one. */
  public boolean closesACycle(int row) {
    NodeNumbers nodes = new NodeNumbers(codes, sources, targets);
    DisjointSets trees = new DisjointSets(2 * size());
    for (int other = 0; other < size(); other++) {
      if (other != row) {
        trees.merge(nodes.number(sources[other]), nodes.number(targets[other]));
      }
    }
    return !trees.merge(nodes.number(sources[row]), nodes.number(targets[row]));
  }
}
