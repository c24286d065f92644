package dev.bough;

import dev.bough.tree.Layout;
import java.util.Arrays;
import java.util.Objects;

/**
 * A {@link Tree} hung from its root, for walking or drawing it level by level. Each node has a
 * <em>place</em> from 0, the root's, in breadth-first order. So a node's children have consecutive
 * places, which follow the order in which their edges were given.
 *
 * @param <N> the type of the nodes
 * @param <E> the type of the edges
 */
public final class RootedTree<N, E> {
  private final Tree<N, E> tree;

  /** By place: the position in the layout, the parent's place, and the first child's place. */
  private final int[] positions;

  private final int[] parents;
  private final int[] firstChildren;

  RootedTree(Tree<N, E> tree) {
    this.tree = tree;
    Layout layout = tree.layout;
    int size = layout.size();
    positions = new int[size];
    parents = new int[size];
    firstChildren = new int[size + 1];
    positions[0] = tree.rootPosition();
    parents[0] = -1;
    long[] byEdge = new long[size];
    int placed = 1;
    for (int place = 0; place < size; place++) {
      firstChildren[place] = placed;
      int count = children(place, byEdge);
      Arrays.sort(byEdge, 0, count);
      for (int child = 0; child < count; child++) {
        positions[placed] = (int) byEdge[child];
        parents[placed++] = place;
      }
    }
    firstChildren[size] = size;
  }

  /** Lists a node's children, each as its edge's number above its position, and counts them. */
  private int children(int place, long[] byEdge) {
    Layout layout = tree.layout;
    int position = positions[place];
    int parent = place == 0 ? -1 : positions[parents[place]];
    int count = 0;
    if (position > 0 && layout.parents()[position] != parent) {
      byEdge[count++] = (long) layout.edge(position) << Integer.SIZE | layout.parents()[position];
    }
    for (int below = position + 1; below < layout.ends()[position]; below = layout.ends()[below]) {
      if (below != parent) {
        byEdge[count++] = (long) layout.edge(below) << Integer.SIZE | below;
      }
    }
    return count;
  }

  /** Returns the number of nodes. */
  public int size() {
    return positions.length;
  }

  /** Returns the node at a place. */
  public N node(int place) {
    return tree.node(positions[place]);
  }

  /** Returns the place of a node's parent, or -1 for the root. */
  public int parent(int place) {
    return parents[place];
  }

  /** Returns the edge between a node, which is not the root, and its parent. */
  public E edge(int place) {
    return tree.edge(Math.max(positions[place], positions[parents[place]]));
  }

  /** Returns the place at which a node's children start, if it has any. */
  public int firstChild(int place) {
    return firstChildren[Objects.checkIndex(place, size())];
  }

  /** Returns the number of a node's children. */
  public int childCount(int place) {
    return firstChildren[place + 1] - firstChildren[place];
  }

  /** Returns the most edges between the root and a node. */
  public int depth() {
    int depth = 0;
    for (int place = size() - 1; place > 0; place = parents[place]) {
      depth++;
    }
    return depth;
  }
}
