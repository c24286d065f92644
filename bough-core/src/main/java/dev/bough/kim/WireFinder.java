package dev.bough.kim;

/** Chooses where to cut a part of the binary tree, in time linear in the part. */
final class WireFinder {
  /** A part with this many terminals is cut between them, so that no part ever has more. */
  static final int MAX_TERMINALS = 4;

  private final BinaryTree tree;
  private final int[] order;
  private final int[] parents;

  /** The nodes, or the terminals, in each subtree of the part in hand. */
  private final int[] loads;

  WireFinder(BinaryTree tree) {
    this.tree = tree;
    order = new int[tree.size()];
    parents = new int[tree.size()];
    loads = new int[tree.size()];
  }

  /** Returns the wire of the part below {@code top}, which has at least two nodes. */
  Wire find(int top, int[] terminals) {
    boolean crowded = terminals.length == MAX_TERMINALS;
    int size = list(top, crowded ? 0 : 1);
    if (crowded) {
      for (int terminal : terminals) {
        loads[terminal] = 1;
      }
    }
    // The edge that splits most evenly is the paper's wire: it joins a centroid to its largest
    // branch. With terminals as the load, it leaves two on each side.
    int total = crowded ? MAX_TERMINALS : size;
    int lower = order[size - 1];
    for (int at = size - 1; at > 0; at--) {
      int node = order[at];
      loads[parents[node]] += loads[node];
      if (Math.abs(total - 2 * loads[node]) < Math.abs(total - 2 * loads[lower])) {
        lower = node;
      }
    }
    return new Wire(parents[lower], lower);
  }

  /** Tells whether a node of the part last given to {@link #find} lies below its wire. */
  boolean isBelow(Wire wire, int node) {
    for (int at = node; at != order[0]; at = parents[at]) {
      if (at == wire.lower()) {
        return true;
      }
    }
    return false;
  }

  private int list(int top, int load) {
    int size = 0;
    order[size++] = top;
    for (int at = 0; at < size; at++) {
      int node = order[at];
      loads[node] = load;
      for (int slot = 0; slot < 2; slot++) {
        int child = tree.child(node, slot);
        if (child != BinaryTree.NONE) {
          parents[child] = node;
          order[size++] = child;
        }
      }
    }
    return size;
  }
}
