package dev.bough;

import static java.util.Objects.requireNonNull;

/** Finds the position of a node by its hash, and keeps no node alive. */
final class NodeIndex {
  /** 2^32 over the golden ratio, which spreads consecutive hashes. */
  private static final int SPREAD = 0x9E3779B9;

  private final Tree<?, ?> tree;

  /** Each slot holds a position plus one, or 0. */
  private final int[] slots;

  NodeIndex(Tree<?, ?> tree) {
    this.tree = tree;
    int size = tree.layout.size();
    slots = new int[size + size / 2 + 1];
    for (int position = size - 1; position >= 0; position--) {
      slots[slot(requireNonNull(tree.node(position)))] = position + 1;
    }
  }

  private int slot(Object node) {
    int slot =
        (int) ((Integer.toUnsignedLong(node.hashCode() * SPREAD) * slots.length) >>> Integer.SIZE);
    while (slots[slot] != 0 && !node.equals(tree.node(slots[slot] - 1))) {
      slot = (slot + 1) % slots.length;
    }
    return slot;
  }

  /** Returns a node's position, or -1 if the tree lacks it. */
  int find(Object node) {
    return slots[slot(node)] - 1;
  }

  /** Returns what {@link Tree#position} does. */
  int position(Object node) {
    int position = find(node);
    return position >= 0 ? position : tree.position(node);
  }
}
