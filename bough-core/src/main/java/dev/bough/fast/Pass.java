package dev.bough.fast;

import dev.bough.region.Candidate;
import java.util.List;

/**
 * One join at a cut: which side the paths start on, and which nodes may start and end them. A
 * route's passes share no path.
 */
record Pass(boolean leftToRight, EndRole first, EndRole last) {
  static final Pass FORWARD = new Pass(true, EndRole.START, EndRole.END);
  static final Pass BACKWARD = new Pass(false, EndRole.START, EndRole.END);

  /**
   * Where paths may run either way, a backward pass must leave out those that the forward one has.
   */
  static final List<Pass> OVERLAPPING =
      List.of(
          FORWARD,
          new Pass(false, EndRole.ONLY_START, EndRole.END),
          new Pass(false, EndRole.BOTH, EndRole.ONLY_END));

  /** The nodes of which some bans are as wanted. */
  enum EndRole {
    START(Route.FIRST, 0),
    END(Route.LAST, 0),
    BOTH(Route.FIRST | Route.LAST, 0),
    ONLY_START(Route.FIRST | Route.LAST, Route.LAST),
    ONLY_END(Route.FIRST | Route.LAST, Route.FIRST);

    final int mask;
    final int wanted;

    EndRole(int mask, int wanted) {
      this.mask = mask;
      this.wanted = wanted;
    }
  }

  /** Turns a pair whose left end is first into the path that this pass walks. */
  Candidate orient(Candidate pair) {
    return leftToRight ? pair : pair.reversed();
  }
}
