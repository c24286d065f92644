package dev.bough.fast;

import static java.util.Objects.requireNonNull;

import dev.bough.tree.Layout;
import java.util.List;
import java.util.function.IntPredicate;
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

  /** This is no ban. In a bipartite route, a path joins a node that has it to one that has not. */
  public static final int SECOND_HALF = 16;

  /** Allows every path. */
  public static final Route FREE = new Route(null, false, false, List.of(Pass.FORWARD));

  private static final List<Pass> BOTH_WAYS = List.of(Pass.FORWARD, Pass.BACKWARD);

  /** What each position forbids; absent if nothing is. */
  private final byte @Nullable [] bans;

  private final boolean directed;
  private final boolean bipartite;
  private final List<Pass> passes;
  private boolean allowsEveryEdge = true;

  private Route(byte @Nullable [] bans, boolean directed, boolean bipartite, List<Pass> passes) {
    this.bipartite = bipartite;
    this.bans = bans;
    this.directed = directed;
    this.passes = passes;
    for (int position = 1; bans != null && position < bans.length; position++) {
      allowsEveryEdge &= (bans[position] & (UP | DOWN)) == 0;
    }
  }

  /**
   * Returns a route that owns an array of what each position forbids.
   *
   * @param directed whether no edge can be walked both ways; if not, each can be walked both ways
   *     or neither
   */
  public static Route of(byte[] bans, boolean directed, boolean bipartite) {
    int[] nodesByBans = new int[(FIRST | LAST) + 1];
    for (byte ban : bans) {
      nodesByBans[ban & (FIRST | LAST)]++;
    }
    List<Pass> passes =
        directed || nodesByBans[0] <= 1
            ? BOTH_WAYS
            : nodesByBans[FIRST] + nodesByBans[LAST] == 0 ? FREE.passes : Pass.OVERLAPPING;
    return new Route(bans, directed, bipartite, bipartite ? Pass.betweenHalves(passes) : passes);
  }

  /** Returns a copy in which a path may start only at some of the positions. */
  Route startingAt(Layout tree, IntPredicate starts) {
    byte[] more = copyOfBans(tree);
    for (int position = 0; position < more.length; position++) {
      more[position] |= (byte) (starts.test(position) ? 0 : FIRST);
    }
    return of(more, directed, bipartite);
  }

  /** Returns routes that are not bipartite, and that share out this one's paths by their starts. */
  public List<Route> unipartite(Layout tree) {
    return bipartite ? List.of(fromHalf(tree, 0), fromHalf(tree, SECOND_HALF)) : List.of(this);
  }

  private Route fromHalf(Layout tree, int half) {
    byte[] more = copyOfBans(tree);
    for (int position = 0; position < more.length; position++) {
      more[position] |= (byte) ((more[position] & SECOND_HALF) == half ? LAST : FIRST);
    }
    return new Route(more, directed, false, BOTH_WAYS);
  }

  private byte[] copyOfBans(Layout tree) {
    return bans == null ? new byte[tree.size()] : bans.clone();
  }

  /** Returns a copy in which edges can be closed. */
  Route closable(Layout tree) {
    return new Route(copyOfBans(tree), directed, bipartite, passes);
  }

  void close(int edge) {
    requireNonNull(bans)[edge] |= UP | DOWN;
    allowsEveryEdge = false;
  }

  /** Returns the joins that find each path across a cut once, even if it could run either way. */
  List<Pass> passes() {
    return passes;
  }

  /** Returns the joins that find each path across a cut once for each way that it can run. */
  List<Pass> passesEachWay() {
    return bipartite ? Pass.betweenHalves(BOTH_WAYS) : BOTH_WAYS;
  }

  /** Tells whether every start is an end, and the reverse of every path is allowed. */
  boolean isSymmetric() {
    return passes.size() == 1;
  }

  boolean allowsEveryEdge() {
    return allowsEveryEdge;
  }

  public boolean isDirected() {
    return directed;
  }

  /** Tells whether two nodes lie in different halves, if they must. */
  boolean mayJoin(int one, int other) {
    return !bipartite || allows(one, SECOND_HALF) != allows(other, SECOND_HALF);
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
    return bans == null || (bans[position] & role.mask()) == role.wanted();
  }
}
