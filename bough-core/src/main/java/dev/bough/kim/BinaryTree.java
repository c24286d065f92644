package dev.bough.kim;

import dev.bough.tree.Layout;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Section 3's transformation: a tree in which no node has more than two children. A node with more
 * becomes a chain of copies, joined by dummy edges of length and sum zero. The original nodes keep
 * their positions as numbers.
 */
final class BinaryTree {
  static final int NONE = -1;

  private final Layout tree;
  private final int[] originals;

  /** Two slots a node. */
  private final int[] children;

  private int size;

  BinaryTree(Layout tree) {
    this.tree = tree;
    size = tree.size();
    originals = new int[2 * size];
    children = new int[4 * size];
    Arrays.fill(children, NONE);
    int[] ends = tree.ends();
    for (int position = 0; position < tree.size(); position++) {
      originals[position] = position;
      int holder = position;
      for (int child = position + 1; child < ends[position]; child = ends[child]) {
        boolean isLast = ends[child] == ends[position];
        if (child(holder, 0) != NONE && !isLast) {
          originals[size] = position;
          children[2 * holder + 1] = size;
          holder = size++;
        }
        children[2 * holder + (child(holder, 0) == NONE ? 0 : 1)] = child;
      }
    }
  }

  int size() {
    return size;
  }

  /** Returns the child in slot 0 or 1, or {@link #NONE}. */
  int child(int node, int slot) {
    return children[2 * node + slot];
  }

  /** Deletes the edge between a node and its child. */
  void detach(int node, int child) {
    children[2 * node + (child(node, 0) == child ? 0 : 1)] = NONE;
  }

  /** Returns the position of the node that this one is, or is a copy of. */
  int original(int node) {
    return originals[node];
  }

  /** Returns the length of the edge above a node. */
  int length(int node) {
    return originals[node] == node ? 1 : 0;
  }

  /** Returns the weight of the edge above a node. */
  BigInteger weight(int node) {
    if (originals[node] != node) {
      return BigInteger.ZERO;
    }
    int parent = tree.parents()[node];
    return tree.sums().between(parent, node, parent);
  }
}
