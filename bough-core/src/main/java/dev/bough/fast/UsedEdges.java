package dev.bough.fast;

import dev.bough.tree.Layout;
import dev.bough.work.Tuning;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The edges that picks have closed, and which nodes are still connected in spite of them. */
final class UsedEdges {
  private final Layout tree;
  private final Route route;
  private final int shortWalk;

  /**
   * A segment tree over positions. The greatest entry above a node's leaf is its nearest closed
   * ancestor, which names its component. It is made only when some walk turns out long.
   */
  private int @Nullable [] nearestClosed;

  private final BitSet closed = new BitSet();

  /** Closes edges in a route that is {@link Route#closable}. */
  UsedEdges(Layout tree, Route route, Tuning tuning) {
    this.tree = tree;
    this.route = route;
    shortWalk = tuning.shortWalk();
  }

  void close(int edge) {
    route.close(edge);
    closed.set(edge);
    if (nearestClosed != null) {
      cover(nearestClosed, edge);
    }
  }

  /** Tells, in O(log n), whether no edge between two nodes is closed. */
  boolean connect(int one, int other) {
    int lower = Math.max(one, other);
    int upper = Math.min(one, other);
    for (int steps = 0; lower != upper; steps++) {
      // The later of two positions is never the other's ancestor, so its edge is on the path.
      if (closed.get(lower)) {
        return false;
      }
      if (steps == shortWalk || nearestClosed != null) {
        return component(lower) == component(upper);
      }
      int parent = tree.parents()[lower];
      lower = Math.max(parent, upper);
      upper = Math.min(parent, upper);
    }
    return true;
  }

  /**
   * Returns a test of whether nodes are connected to one. It is quickest on a run of them in
   * preorder.
   */
  IntPredicate connectedTo(int hub) {
    return new IntPredicate() {
      private int last = -1;
      private boolean lastConnected;

      @Override
      public boolean test(int position) {
        boolean hangsFromLast =
            last >= 0
                && tree.parents()[position] == last
                && (hub < position || hub >= tree.ends()[position]);
        lastConnected =
            hangsFromLast ? lastConnected && !closed.get(position) : connect(position, hub);
        last = position;
        return lastConnected;
      }
    };
  }

  private int component(int position) {
    int[] entries = nearestClosed;
    if (entries == null) {
      entries = new int[2 * tree.size()];
      for (int edge = closed.nextSetBit(0); edge >= 0; edge = closed.nextSetBit(edge + 1)) {
        cover(entries, edge);
      }
      nearestClosed = entries;
    }
    int nearest = 0;
    for (int entry = tree.size() + position; entry > 0; entry >>= 1) {
      nearest = Math.max(nearest, entries[entry]);
    }
    return nearest;
  }

  private void cover(int[] entries, int edge) {
    int from = tree.size() + edge;
    int to = tree.size() + tree.ends()[edge];
    for (; from < to; from >>= 1, to >>= 1) {
      if ((from & 1) != 0) {
        entries[from] = Math.max(entries[from], edge);
        from++;
      }
      if ((to & 1) != 0) {
        to--;
        entries[to] = Math.max(entries[to], edge);
      }
    }
  }
}
