package dev.bough.many;

import dev.bough.fast.Route;
import dev.bough.tree.Layout;

/**
 * Tells in constant time whether a route allows a path, from the banned moves between each node and
 * the root.
 */
public final class RouteIndex {
  private final Route route;
  private final int[] bannedUp;
  private final int[] bannedDown;

  public RouteIndex(Layout tree, Route route) {
    this.route = route;
    bannedUp = new int[route.isFree() ? 0 : tree.size()];
    bannedDown = new int[bannedUp.length];
    for (int position = 1; position < bannedUp.length; position++) {
      int parent = tree.parents()[position];
      bannedUp[position] = bannedUp[parent] + (route.allows(position, Route.UP) ? 0 : 1);
      bannedDown[position] = bannedDown[parent] + (route.allows(position, Route.DOWN) ? 0 : 1);
    }
  }

  /** Returns the moves that are banned somewhere between a node and one of its ancestors. */
  int bansUpTo(int position, int ancestor) {
    return route.isFree()
        ? 0
        : (bannedUp[position] == bannedUp[ancestor] ? 0 : Route.UP)
            | (bannedDown[position] == bannedDown[ancestor] ? 0 : Route.DOWN);
  }

  public boolean allow(int first, int last, int ancestor) {
    return route.isFree()
        || (route.allows(first, Route.FIRST)
            && route.allows(last, Route.LAST)
            && bannedUp[first] == bannedUp[ancestor]
            && bannedDown[last] == bannedDown[ancestor]);
  }
}
