package dev.bough.fast;

import static java.util.Objects.requireNonNull;

import dev.bough.tree.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Which paths a search may take, apart from bounds: which way each edge can be walked, and which
 * nodes can be a path's first or last. Directions, leaves, a start and used edges all come to this.
 */
public final class Route {
  /** The edge above the node can be walked towards the root. */
  static final int UP = 1;

  /** The edge above the node can be walked away from the root. */
  static final int DOWN = 2;

  static final int FIRST = 4;
  static final int LAST = 8;

  /** Allows every path. */
  static final Route FREE = new Route(null, false);

  /** What each position forbids; absent if nothing is. */
  private final byte @Nullable [] bans;

  private final boolean oriented;

  private Route(byte @Nullable [] bans, boolean oriented) {
    this.bans = bans;
    this.oriented = oriented;
  }

  /**
   * Returns the rules of a query.
   *
   * @param start the position of the first node, or -1 if it is free
   */
  public static Route of(Layout tree, boolean directed, boolean leaves, int start) {
    boolean oriented = directed || start >= 0;
    if (!oriented && !leaves) {
      return FREE;
    }
    byte[] bans = new byte[tree.size()];
    for (int position = 0; position < bans.length; position++) {
      int against = tree.pointsUp(position) ? DOWN : UP;
      bans[position] =
          (byte)
              ((directed ? against : 0)
                  | (leaves && !tree.isLeaf(position) ? FIRST | LAST : 0)
                  | (start >= 0 && position != start ? FIRST : 0));
    }
    return new Route(bans, oriented);
  }

  /** Returns a copy in which edges can be closed. */
  Route closable(Layout tree) {
    return new Route(bans == null ? new byte[tree.size()] : bans.clone(), oriented);
  }

  void close(int edge) {
    requireNonNull(bans)[edge] |= UP | DOWN;
  }

  /** Tells whether a path and its reverse differ. If so, at most one of the two is allowed. */
  boolean isOriented() {
    return oriented;
  }

  boolean isFree() {
    return bans == null;
  }

  boolean allows(int position, int move) {
    return bans == null || (bans[position] & move) == 0;
  }
}
