package dev.bough.many;

import dev.bough.fast.Decomposition;
import dev.bough.fast.PathSource;
import dev.bough.fast.Route;
import dev.bough.number.Axis;
import dev.bough.region.Objective;
import dev.bough.tree.Layout;
import dev.bough.work.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The best path from each start when nothing is bounded, in linear time. This is dynamic
 * programming with rerooting: a pass up finds the best end below each node, and a pass down the
 * best that lies elsewhere. If paths must join different groups, each node keeps two ends: the
 * best, and the best of another group than that.
 */
public final class BestEnds implements Partners {
  private static final int NONE = -1;

  private final Objective objective;
  private final boolean lastOfTies;
  private final int @Nullable [] groups;
  private final EndTable best;

  private BestEnds(PathSource paths, Objective objective, boolean lastOfTies) {
    this.objective = objective;
    this.lastOfTies = lastOfTies;
    groups = paths.groupsToCross();
    best = new EndTable(paths.tree(), 1, true);
  }

  /** Of equally good ends, it takes the first or the last. A start has a tie if those differ. */
  public static BestEnds of(PathSource paths, Objective objective, boolean lastOfTies) {
    BestEnds ends = new BestEnds(paths, objective, lastOfTies);
    if (ends.groups != null) {
      ends.search(paths.tree(), paths.whole().route());
    }
    for (int number = 0; ends.groups == null && number < paths.pieceCount(); number++) {
      Decomposition piece = paths.piece(number);
      piece.route().unipartite(piece.tree()).forEach(route -> ends.search(piece.tree(), route));
    }
    return ends;
  }

  private void search(Layout tree, Route route) {
    new Workers(1).checkpoint();
    int[] parents = tree.parents();
    EndTable below = new EndTable(tree, groups == null ? 1 : 2, false);
    EndTable elsewhere = new EndTable(tree, below.slots, true);
    for (int node = parents.length - 1; node > 0; node--) {
      int parent = parents[node];
      // So far, the parent has seen just the later siblings.
      if (route.allows(node, Route.UP)) {
        elsewhere.offerAll(node, below, parent, parent);
      }
      passUp(route, below, node, below, parent);
    }
    // Once a node is answered, its ends elsewhere take in itself and then each child, for the next
    // child to use.
    for (int node = 0; node < parents.length; node++) {
      int parent = parents[node];
      if (node > 0 && route.allows(node, Route.UP)) {
        elsewhere.offerAll(node, elsewhere, parent, NONE);
      }
      if (node > 0) {
        passUp(route, below, node, elsewhere, parent);
      }
      if (isEnd(route, node, Route.FIRST)) {
        answer(tree, node, below);
        answer(tree, node, elsewhere);
      }
      if (isEnd(route, node, Route.LAST)) {
        elsewhere.offer(node, node, node);
      }
    }
  }

  /** Offers a parent a child and the ends below that. */
  private void passUp(Route route, EndTable below, int child, EndTable table, int parent) {
    if (route.allows(child, Route.DOWN)) {
      table.offerAll(parent, below, child, parent);
      if (isEnd(route, child, Route.LAST)) {
        table.offer(parent, child, parent);
      }
    }
  }

  private boolean isEnd(Route route, int node, int role) {
    return route.allows(node, role) && (groups == null || groups[node] != Partition.NONE);
  }

  private void answer(Layout tree, int start, EndTable table) {
    int slot = start * table.slots;
    slot += table.ends[slot] != NONE && areInOneGroup(start, table.ends[slot]) ? 1 : 0;
    if (table.ends[slot] != NONE) {
      best.offer(
          tree.wholePosition(start),
          tree.wholePosition(table.ends[slot]),
          tree.wholePosition(table.ancestor(slot, start)));
    }
  }

  private boolean areInOneGroup(int one, int other) {
    return groups != null && groups[one] == groups[other];
  }

  /** One or two ends for each node, each with the highest node on the way there. */
  private final class EndTable {
    final int slots;
    final int[] ends;

    /** Absent if every end lies below its node. */
    private final int @Nullable [] ancestors;

    private final Layout tree;
    private final Axis axis;

    EndTable(Layout tree, int slots, boolean climbs) {
      this.tree = tree;
      this.slots = slots;
      axis = tree.axis(objective.measure());
      ends = new int[tree.size() * slots];
      ancestors = climbs ? new int[ends.length] : null;
      Arrays.fill(ends, NONE);
    }

    int ancestor(int slot, int node) {
      return ancestors == null ? node : ancestors[slot];
    }

    /**
     * Offers a node the ends that a table has for another, by way of an ancestor or, for NONE, of
     * their own.
     */
    void offerAll(int node, EndTable table, int from, int ancestor) {
      for (int slot = from * slots; slot < (from + 1) * slots && table.ends[slot] != NONE; slot++) {
        offer(node, table.ends[slot], ancestor == NONE ? table.ancestor(slot, from) : ancestor);
      }
    }

    void offer(int node, int end, int ancestor) {
      int slot = node * slots;
      boolean ofAnotherGroup = slots > 1 && ends[slot] != NONE && !areInOneGroup(end, ends[slot]);
      if (beats(end, ancestor, slot, node)) {
        if (ofAnotherGroup) {
          set(slot + 1, ends[slot], ancestor(slot, node));
        }
        set(slot, end, ancestor);
      } else if (ofAnotherGroup && beats(end, ancestor, slot + 1, node)) {
        set(slot + 1, end, ancestor);
      }
    }

    private void set(int slot, int end, int ancestor) {
      ends[slot] = end;
      if (ancestors != null) {
        ancestors[slot] = ancestor;
      }
    }

    private boolean beats(int end, int ancestor, int slot, int node) {
      int held = ends[slot];
      if (held == NONE) {
        return true;
      }
      int order = axis.compareFromOneNode(end, ancestor, held, ancestor(slot, node));
      return order == 0
          ? (tree.wholePosition(end) > tree.wholePosition(held)) == lastOfTies
          : (order > 0) == objective.greatest();
    }
  }

  @Override
  public int size(int start) {
    return best.ends[start] == NONE ? 0 : 1;
  }

  @Override
  public int partner(int start, int rank) {
    return best.ends[start];
  }

  @Override
  public int ancestor(int start, int rank) {
    return best.ancestor(start, start);
  }
}
