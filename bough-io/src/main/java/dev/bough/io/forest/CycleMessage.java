package dev.bough.io.forest;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.nodes.NodeNames;
import dev.bough.io.report.Origin;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;

/**
 * Tells of a cycle.
 *
 * @param directed whether the question follows directions, for which most cycles are none
 */
record CycleMessage(String mend, boolean directed, Origin origin) {
  /** No one edge of a network is at fault, so none is named for removal. */
  static final String NETWORK_MEND =
      "Bough needs a tree, so leave edges out with --where, or keep a spanning forest with"
          + " --spanning lightest or heaviest, which may drop the best route";

  private static final int EDGES_SHOWN = 10;

  /** Takes the edges of a cycle in order, with the one that closes it last. */
  InputException of(List<Integer> edges, NodeNames names, EdgeList links) {
    int closing = edges.get(edges.size() - 1);
    int node = links.targets()[closing];
    StringJoiner nodes = new StringJoiner(" - ").add(Messages.quote(names.name(node)));
    StringJoiner places = new StringJoiner(", ", " (" + origin.placeNoun() + "s ", ")");
    for (int edge : edges.subList(0, Math.min(EDGES_SHOWN, edges.size()))) {
      node ^= links.sources()[edge] ^ links.targets()[edge];
      nodes.add(Messages.quote(names.name(node)));
      places.add(Long.toString(links.lines().applyAsLong(edge)));
    }
    if (edges.size() > EDGES_SHOWN) {
      nodes.add("...");
      places.add("...");
    }
    int fork = twiceIn(links.sources(), edges);
    String cause;
    if (directed && fork >= 0) {
      cause =
          "in the direction of the edges, branches part at "
              + Messages.quote(names.name(fork))
              + " and rejoin at "
              + Messages.quote(names.name(twiceIn(links.targets(), edges)))
              + places;
    } else {
      cause =
          switch (edges.size()) {
            case 1 -> "a loop, the smallest cycle, joins a node to itself: " + nodes;
            case 2 -> "a repeated edge makes a cycle: " + nodes + places;
            default -> "this edge closes a cycle of " + edges.size() + " edges: " + nodes + places;
          };
    }
    return new InputException(links.lines().applyAsLong(closing), cause + "; " + mend);
  }

  /** Returns a node that is the same end of two of some edges, or -1. */
  private static int twiceIn(int[] ends, List<Integer> edges) {
    BitSet seen = new BitSet();
    for (int edge : edges) {
      if (seen.get(ends[edge])) {
        return ends[edge];
      }
      seen.set(ends[edge]);
    }
    return -1;
  }
}
