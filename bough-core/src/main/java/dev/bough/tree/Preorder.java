package dev.bough.tree;

/**
 * The arrays of a {@link Layout}, for nodes that are numbered so that each comes after its parent.
 */
final class Preorder {
  private static final long HIGH_HALF = -1L << Integer.SIZE;

  final int[] parents;
  final int[] ends;

  /**
   * The high half of each entry holds the node at that position. Fresh memory is slow to come by,
   * so until the edges are written there, the low half serves the node of that number: first to
   * count its descendants, and then for its position.
   */
  private final long[] origins;

  Preorder(int[] parentOfNode, int size) {
    parents = new int[size];
    ends = new int[size];
    origins = new long[size];
    for (int node = size - 1; node > 0; node--) {
      origins[parentOfNode[node]] += origins[node] + 1;
    }
    place(parentOfNode);
    parents[0] = -1;
    for (int node = 1; node < size; node++) {
      parents[(int) origins[node]] = (int) origins[parentOfNode[node]];
    }
  }

  int nodeAt(int position) {
    return Layout.nodeOf(origins[position]);
  }

  /** Returns the origins of the layout, given the number of the edge above each node. */
  long[] originsWith(int[] edgeOfNode) {
    for (int position = 1; position < origins.length; position++) {
      origins[position] = (origins[position] & HIGH_HALF) | 2L * edgeOfNode[nodeAt(position)];
    }
    return origins;
  }

  private void place(int[] parentOfNode) {
    int[] nextFree = parents;
    origins[0] = 0;
    nextFree[0] = 1;
    ends[0] = ends.length;
    for (int node = 1; node < ends.length; node++) {
      // A heavy child takes the end of its parent's range, any other the next free place.
      int parent = (int) origins[parentOfNode[node]];
      int subtree = (int) origins[node] + 1;
      int heavy = (ends[parent] - parent - 2 * subtree) >> 31;
      int position = (heavy & (ends[parent] - subtree)) | (~heavy & nextFree[parent]);
      nextFree[parent] += ~heavy & subtree;
      origins[node] = (origins[node] & HIGH_HALF) | position;
      origins[position] |= (long) node << Integer.SIZE;
      nextFree[position] = position + 1;
      ends[position] = position + subtree;
    }
  }
}
