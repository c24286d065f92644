package dev.bough.tree;

/**
 * The places of a tree's nodes in the order of a {@link Layout}.
 *
 * @param nodes the node at each position
 * @param parents each position's parent; -1 for the root
 * @param ends the first position past each subtree
 */
@SuppressWarnings("ArrayRecordComponent") // It only carries the arrays to their layout.
record Preorder(int[] nodes, int[] parents, int[] ends) {
  /** Places nodes that are numbered from the root, 0, so that each comes after its parent. */
  static Preorder of(int[] parentOfNode) {
    int size = parentOfNode.length;
    int[] descendants = new int[size];
    for (int node = size - 1; node > 0; node--) {
      descendants[parentOfNode[node]] += descendants[node] + 1;
    }
    Preorder order = new Preorder(new int[size], new int[size], new int[size]);
    int[] positions = new int[size];
    // Once a node is placed, this holds how many positions below it are taken.
    int[] taken = descendants;
    order.parents[0] = -1;
    order.ends[0] = size;
    taken[0] = 0;
    for (int node = 1; node < size; node++) {
      int parent = positions[parentOfNode[node]];
      int subtree = descendants[node] + 1;
      int position = order.ends[parent] - subtree;
      if (2L * subtree <= order.ends[parent] - parent) {
        position = parent + 1 + taken[parentOfNode[node]];
        taken[parentOfNode[node]] += subtree;
      }
      taken[node] = 0;
      positions[node] = position;
      order.nodes[position] = node;
      order.parents[position] = parent;
      order.ends[position] = position + subtree;
    }
    return order;
  }
}
