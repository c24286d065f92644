package dev.bough.many;

import java.util.Arrays;

/** Positions in groups that can be merged. */
public final class Groups {
  /** A leader has its group's size, negated; any other position has one nearer to its leader. */
  private final int[] links;

  Groups(int positions) {
    links = new int[positions];
    Arrays.fill(links, -1);
  }

  /** Returns the one position that stands for a group. */
  public int leader(int position) {
    int at = position;
    while (links[at] >= 0) {
      int next = links[at];
      if (links[next] >= 0) {
        links[at] = links[next];
      }
      at = next;
    }
    return at;
  }

  public int size(int position) {
    return -links[leader(position)];
  }

  /** Returns false if the two were in one group already. */
  boolean merge(int one, int other) {
    int first = leader(one);
    int second = leader(other);
    if (first == second) {
      return false;
    }
    int larger = links[first] <= links[second] ? first : second;
    int smaller = first ^ second ^ larger;
    links[larger] += links[smaller];
    links[smaller] = larger;
    return true;
  }
}
