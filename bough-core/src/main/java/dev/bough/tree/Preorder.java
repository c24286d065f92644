package dev.bough.tree;

/**
 * The places of a tree's nodes in the order of a {@link Layout}.
 *
 * @param positions the position of each node
 * @param parents each position's parent; -1 for the root
 * @param ends the first position past each subtree
 */
@SuppressWarnings("ArrayRecordComponent") // It only carries the arrays to their layout.
record Preorder(int[] positions, int[] parents, int[] ends) {
  /** Places nodes that are numbered from the root, 0, so that each comes after its parent. */
  static Preorder of(int[] parentOfNode, int size) {
    // Fresh memory is slow to come by, so two arrays first hold something else.
    int[] positions = new int[size];
    int[] parents = new int[size];
    int[] descendants = positions;
    int[] nextFree = parents;
    for (int node = size - 1; node > 0; node--) {
      descendants[parentOfNode[node]] += descendants[node] + 1;
    }
    int[] ends = new int[size];
    positions[0] = 0;
    nextFree[0] = 1;
    ends[0] = size;
    for (int node = 1; node < size; node++) {
      // A heavy child takes the end of its parent's range, any other the next free place.
      int parent = positions[parentOfNode[node]];
      int subtree = descendants[node] + 1;
      int heavy = (ends[parent] - parent - 2 * subtree) >> 31;
      int position = (heavy & (ends[parent] - subtree)) | (~heavy & nextFree[parent]);
      nextFree[parent] += ~heavy & subtree;
      positions[node] = position;
      nextFree[position] = position + 1;
      ends[position] = position + subtree;
    }
    parents[0] = -1;
    for (int node = 1; node < size; node++) {
      parents[positions[node]] = positions[parentOfNode[node]];
    }
    return new Preorder(positions, parents, ends);
  }
}
