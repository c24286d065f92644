package dev.bough.kim;

import dev.bough.number.WideIntArray;
import java.util.ArrayList;
import java.util.List;

/**
 * The points {@code [from, to)} of a sorted list.
 *
 * @param byLength holds those same points at {@code [from, to)}, in order of length
 */
@SuppressWarnings("ArrayRecordComponent") // A view of a shared array, never compared.
record Strip(SortedList list, int[] byLength, int from, int to) {
  /** Covers a list greedily with strips in which sums differ by at most a width. */
  static List<Strip> cover(SortedList list, long[] width) {
    List<Strip> strips = new ArrayList<>();
    int[] byLength = new int[list.size()];
    int[] stripOf = new int[list.size()];
    WideIntArray edge = new WideIntArray(width.length, 1);
    for (int from = 0, to = 0; from < list.size(); from = to) {
      edge.copy(0, list.sums, from);
      edge.add(0, width);
      while (to < list.size() && list.sums.compare(to, edge, 0) <= 0) {
        stripOf[to++] = strips.size();
      }
      strips.add(new Strip(list, byLength, from, to));
    }
    // Lengths are dense in the list but not in a strip, so sort once and deal the points out.
    int[] dealt = new int[strips.size()];
    for (int point : orderByLength(list)) {
      int strip = stripOf[point];
      byLength[strips.get(strip).from() + dealt[strip]++] = point;
    }
    return strips;
  }

  /** A counting sort. No length exceeds the size, as a part is connected and one wire is added. */
  private static int[] orderByLength(SortedList list) {
    int[] starts = new int[list.size() + 2];
    for (int length : list.lengths) {
      starts[length + 1]++;
    }
    for (int length = 1; length < starts.length; length++) {
      starts[length] += starts[length - 1];
    }
    int[] order = new int[list.size()];
    for (int point = 0; point < order.length; point++) {
      order[starts[list.lengths[point]]++] = point;
    }
    return order;
  }

  int size() {
    return to - from;
  }
}
