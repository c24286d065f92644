package dev.bough.fast;

import dev.bough.region.Candidate;
import java.util.ArrayList;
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
  record EndRole(int mask, int wanted) {
    static final EndRole START = new EndRole(Route.FIRST, 0);
    static final EndRole END = new EndRole(Route.LAST, 0);
    static final EndRole BOTH = new EndRole(Route.FIRST | Route.LAST, 0);
    static final EndRole ONLY_START = new EndRole(Route.FIRST | Route.LAST, Route.LAST);
    static final EndRole ONLY_END = new EndRole(Route.FIRST | Route.LAST, Route.FIRST);

    private EndRole inHalf(int half) {
      return new EndRole(mask | Route.SECOND_HALF, wanted | half);
    }
  }

  /** Splits each pass in two, which keep only the paths from one half of the nodes to the other. */
  static List<Pass> betweenHalves(List<Pass> passes) {
    List<Pass> split = new ArrayList<>();
    for (Pass pass : passes) {
      split.add(
          new Pass(pass.leftToRight, pass.first.inHalf(0), pass.last.inHalf(Route.SECOND_HALF)));
      split.add(
          new Pass(pass.leftToRight, pass.first.inHalf(Route.SECOND_HALF), pass.last.inHalf(0)));
    }
    return split;
  }

  /** Turns a pair whose left end is first into the path that this pass walks. */
  Candidate orient(Candidate pair) {
    return leftToRight ? pair : pair.reversed();
  }
}
