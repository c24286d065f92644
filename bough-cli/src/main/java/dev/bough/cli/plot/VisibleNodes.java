package dev.bough.cli.plot;

import dev.bough.RootedTree;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Chooses what to show of a tree: all of a small one; of a large one, the path, the branches that
 * leave it (an even sample, if they are many), and as much of those as there is room for.
 */
final class VisibleNodes {
  private static final int MAX_ROWS = 130;
  private static final int MAX_NODES = 3000;

  /** How far to climb above a short path in search of some surroundings. */
  private static final int MAX_CLIMB = 40;

  final int root;
  final BitSet shown = new BitSet();

  /** The shown nodes that stand for their whole subtree. */
  final BitSet folded = new BitSet();

  /** How many branches were left out entirely. */
  final int omitted;

  private final RootedTree<Integer, Integer> tree;

  VisibleNodes(RootedTree<Integer, Integer> tree, int[] path) {
    this.tree = tree;
    int[] tips = new int[tree.size()];
    for (int place = tree.size() - 1; place > 0; place--) {
      tips[place] = Math.max(1, tips[place]);
      tips[tree.parent(place)] += tips[place];
    }
    if (tips[0] <= MAX_ROWS) {
      root = 0;
      omitted = 0;
      shown.set(0, tree.size());
      return;
    }
    Arrays.stream(path).forEach(shown::set);
    int top = Math.max(0, shown.nextSetBit(0));
    for (int climbed = 0; top > 0 && tips[top] < MAX_ROWS && climbed < MAX_CLIMB; climbed++) {
      top = tree.parent(top);
      shown.set(top);
    }
    shown.set(top);
    root = top;

    int[] branches =
        shown.stream().flatMap(this::children).filter(child -> !shown.get(child)).toArray();
    int kept = Math.min(branches.length, MAX_ROWS);
    omitted = branches.length - kept;
    // With no path to stay near, the largest subtrees are opened first.
    Queue<Integer> frontier =
        path.length > 0
            ? new ArrayDeque<>()
            : new PriorityQueue<>(
                Comparator.<Integer>comparingInt(place -> -tips[place])
                    .thenComparingInt(place -> place));
    for (int index = 0; index < kept; index++) {
      frontier.add(branches[(int) ((long) index * branches.length / kept)]);
    }
    unfold(frontier);
  }

  private void unfold(Queue<Integer> frontier) {
    int rows = frontier.size();
    for (int nodes = 0; !frontier.isEmpty(); nodes++) {
      int place = frontier.remove();
      shown.set(place);
      int children = tree.childCount(place);
      if (children > 0 && rows + children - 1 <= MAX_ROWS && nodes < MAX_NODES) {
        rows += children - 1;
        children(place).forEach(frontier::add);
      } else {
        folded.set(place, children > 0);
      }
    }
  }

  private IntStream children(int place) {
    return IntStream.range(tree.firstChild(place), tree.firstChild(place) + tree.childCount(place));
  }

  /** Returns a sentence on what is not shown, or nothing. */
  String caption() {
    if (shown.cardinality() == tree.size()) {
      return "";
    }
    return shown.cardinality()
        + " of "
        + tree.size()
        + " nodes are shown."
        + (folded.isEmpty() ? "" : " A triangle stands for a subtree.")
        + (omitted == 0
            ? ""
            : " The side branches are an even sample; " + omitted + " more are left out.");
  }
}
