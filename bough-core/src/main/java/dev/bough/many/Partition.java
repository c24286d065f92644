package dev.bough.many;

import dev.bough.fast.Decomposition;
import dev.bough.fast.PathSource;
import dev.bough.fast.Route;
import dev.bough.tree.Contraction;
import dev.bough.tree.HeavyPaths;
import dev.bough.tree.Layout;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The ends of some paths in numbered groups. The paths within a group, or between groups, are those
 * of the tree's contraction to the groups' nodes, so a question about them costs no more than their
 * size asks.
 */
public final class Partition {
  /** The group of a node that is in none. */
  public static final int NONE = -1;

  private final Decomposition whole;
  private final int[] groups;
  private final HeavyPaths heavyPaths;
  private final RouteIndex routeIndex;

  /** The positions, group by group, and where each group starts among them. */
  private final int[] members;

  private final int[] offsets;

  /** Takes the group of each position, from 0. No group may be empty. */
  public Partition(
      Decomposition whole,
      int[] groups,
      int groupCount,
      HeavyPaths heavyPaths,
      RouteIndex routeIndex) {
    this.whole = whole;
    this.groups = groups;
    this.heavyPaths = heavyPaths;
    this.routeIndex = routeIndex;
    offsets = new int[groupCount + 1];
    for (int group : groups) {
      offsets[group + 1] += group == NONE ? 0 : 1;
    }
    for (int group = 0; group < groupCount; group++) {
      offsets[group + 1] += offsets[group];
    }
    members = new int[offsets[groupCount]];
    int[] next = offsets.clone();
    for (int position = 0; position < groups.length; position++) {
      if (groups[position] != NONE) {
        members[next[groups[position]]++] = position;
      }
    }
  }

  private int groupCount() {
    return offsets.length - 1;
  }

  public int groupOf(int position) {
    return groups[position];
  }

  /** Returns the paths whose ends share a group. */
  public PathSource within() {
    return new PathSource(whole, groupCount(), this::pieceWithin);
  }

  public PathSource within(int group) {
    return onePiece(pieceWithin(group));
  }

  /**
   * Returns the paths whose ends are in different groups. The list of groups is halved again and
   * again, and each piece joins two halves, so a node is in a logarithmic number of pieces.
   */
  public PathSource between() {
    return new PathSource(
        whole,
        Math.max(0, groupCount() - 1),
        piece -> {
          int middle = piece + 1;
          int from = middle - Integer.lowestOneBit(middle);
          int to = Math.min(groupCount(), middle + Integer.lowestOneBit(middle));
          return piece(membersOf(from, to), group -> group >= from && group < to, middle);
        },
        groups);
  }

  /** Returns the paths between two different groups. */
  public PathSource between(int one, int other) {
    int[] first = membersOf(one, one + 1);
    int[] second = membersOf(other, other + 1);
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return onePiece(piece(both, group -> group == one || group == other, Math.max(one, other)));
  }

  private PathSource onePiece(Decomposition only) {
    return new PathSource(whole, 1, piece -> only);
  }

  private int[] membersOf(int fromGroup, int toGroup) {
    return Arrays.copyOfRange(members, offsets[fromGroup], offsets[toGroup]);
  }

  private Decomposition pieceWithin(int group) {
    return piece(membersOf(group, group + 1), other -> other == group, NONE);
  }

  /**
   * Contracts the tree to some groups.
   *
   * @param middle paths must join a group below this to one that is not, unless it is {@link #NONE}
   */
  private Decomposition piece(int[] nodes, IntPredicate holdsGroup, int middle) {
    Layout tree = Contraction.of(whole.tree(), heavyPaths, nodes);
    byte[] bans = new byte[tree.size()];
    for (int position = 0; position < bans.length; position++) {
      int node = tree.wholePosition(position);
      boolean member = holdsGroup.test(groups[node]);
      bans[position] =
          (byte)
              (routeIndex.bansUpTo(node, tree.wholePosition(Math.max(0, tree.parents()[position])))
                  | (member && whole.route().allows(node, Route.FIRST) ? 0 : Route.FIRST)
                  | (member && whole.route().allows(node, Route.LAST) ? 0 : Route.LAST)
                  | (groups[node] >= middle ? Route.SECOND_HALF : 0));
    }
    return whole.with(tree, Route.of(bans, whole.route().isDirected(), middle != NONE));
  }
}
