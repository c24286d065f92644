package dev.bough.kim;

import dev.bough.number.WideIntArray;

/**
 * The paper's list Λ: the (sum, length) from one node to every node of a part, in order of sum. It
 * includes that node itself, at (0, 0).
 */
final class SortedList {
  final int[] nodes;
  final int[] lengths;
  final WideIntArray sums;

  SortedList(int size, int width) {
    nodes = new int[size];
    lengths = new int[size];
    sums = new WideIntArray(width, size);
  }

  /** Returns the list of a part that is one node. */
  static SortedList of(int node, int width) {
    SortedList list = new SortedList(1, width);
    list.nodes[0] = node;
    return list;
  }

  int size() {
    return nodes.length;
  }

  /** Returns this list as measured from a node that is further from every point. */
  SortedList shifted(int length, long[] sum) {
    SortedList shifted = new SortedList(size(), sums.width());
    for (int point = 0; point < size(); point++) {
      shifted.set(point, this, point);
      shifted.lengths[point] += length;
      shifted.sums.add(point, sum);
    }
    return shifted;
  }

  /**
   * Extends this list across a wire.
   *
   * @param gate the wire's end within this list's part
   * @param beyond the other part's list, measured from the gate
   */
  SortedList extend(int gate, SortedList beyond) {
    int gatePoint = 0;
    while (nodes[gatePoint] != gate) {
      gatePoint++;
    }
    long[] gateSum = sums.constant(gatePoint);
    SortedList merged = new SortedList(size() + beyond.size(), sums.width());
    int own = 0;
    int far = 0;
    for (int at = 0; at < merged.size(); at++) {
      if (far < beyond.size()) {
        merged.set(at, beyond, far);
        merged.lengths[at] += lengths[gatePoint];
        merged.sums.add(at, gateSum);
      }
      if (far == beyond.size() || (own < size() && sums.compare(own, merged.sums, at) <= 0)) {
        merged.set(at, this, own++);
      } else {
        far++;
      }
    }
    return merged;
  }

  private void set(int point, SortedList source, int sourcePoint) {
    nodes[point] = source.nodes[sourcePoint];
    lengths[point] = source.lengths[sourcePoint];
    sums.copy(point, source.sums, sourcePoint);
  }
}
