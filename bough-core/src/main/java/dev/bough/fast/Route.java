package dev.bough.fast;

import static java.util.Objects.requireNonNull;

import dev.bough.tree.Layout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which paths a search may take, apart from bounds: which way each edge can be walked, and which
 * nodes can be a path's first or last. Directions, sets of ends, bounds on weights and used edges
 * all come to this.
 */
public final class Route {
  /** The edge above the node can be walked towards the root. */
  public static final int UP = 1;

  /** The edge above the node can be walked away from the root. */
  public static final int DOWN = 2;

  public static final int FIRST = 4;
  public static final int LAST = 8;

  /** Allows every path. */
  public static final Route FREE = new Route(null, false, List.of(Pass.FORWARD));

  /** What each position forbids; absent if nothing is. */
  private final byte @Nullable [] bans;

  private final boolean directed;
  private final List<Pass> passes;

  private Route(byte @Nullable [] bans, boolean directed, List<Pass> passes) {
    this.bans = bans;
    this.directed = directed;
    this.passes = passes;
  }

  /**
   * Returns a route that owns an array of what each position forbids.
   *
   * @param directed whether no edge can be walked both ways; if not, each can be walked both ways
   *     or neither
   */
  public static Route of(byte[] bans, boolean directed) {
    int[] nodesByBans = new int[(FIRST | LAST) + 1];
    for (byte ban : bans) {
      nodesByBans[ban & (FIRST | LAST)]++;
    }
    if (directed || nodesByBans[0] <= 1) {
      return new Route(bans, directed, List.of(Pass.FORWARD, Pass.BACKWARD));
    }
    return new Route(
        bans, false, nodesByBans[FIRST] + nodesByBans[LAST] == 0 ? FREE.passes : Pass.OVERLAPPING);
  }

  /** Returns a copy in which edges can be closed. */
  Route closable(Layout tree) {
    return new Route(bans == null ? new byte[tree.size()] : bans.clone(), directed, passes);
  }

  void close(int edge) {
    requireNonNull(bans)[edge] |= UP | DOWN;
  }

  /** Returns the joins that find each path across a cut once, even if it could run either way. */
  List<Pass> passes() {
    return passes;
  }

  /** Tells whether the reverse of a path that is allowed is allowed too. */
  public boolean isReversible(int first, int last) {
    return !directed && allows(last, FIRST) && allows(first, LAST);
  }

  public boolean isFree() {
    return bans == null;
  }

  public boolean allows(int position, int move) {
    return bans == null || (bans[position] & move) == 0;
  }

  /** Tells whether an edge can be walked in neither direction. */
  boolean isClosed(int edge) {
    return bans != null && (bans[edge] & (UP | DOWN)) == (UP | DOWN);
  }

  boolean hasRole(int position, Pass.EndRole role) {
    return bans == null || (bans[position] & role.mask) == role.wanted;
  }
}
