package dev.bough.kim;

import dev.bough.number.WideIntArray;
import dev.bough.region.Candidate;
import dev.bough.region.Region;
import dev.bough.tree.Layout;
import dev.bough.work.Workers;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Theorem 1: the longest path under bounds on edge count and sum, in O(n log n).
 *
 * <p>A part's <em>terminals</em> are the ends of earlier wires within it. Solving a part yields a
 * sorted list from each terminal, made by merging the lists of its halves, so nothing is ever
 * sorted by comparison.
 */
public final class KimEngine {
  private final BinaryTree tree;
  private final WireFinder wires;
  private final TwoSidedJoin join;
  private final Workers workers = new Workers(1);
  private final int width;
  private @Nullable Pair best;

  private KimEngine(Layout layout, Region region) {
    tree = new BinaryTree(layout);
    wires = new WireFinder(tree);
    width = layout.sums().scale().width();
    join =
        new TwoSidedJoin(
            region.length().max().intValueExact(), region.sum().min(), region.sum().max(), width);
  }

  /** Returns a longest path of a tree whose lengths count edges, within a box. */
  public static @Nullable Candidate longest(Layout layout, Region region) {
    if (region.isPlainlyEmpty()) {
      return null;
    }
    KimEngine engine = new KimEngine(layout, region);
    engine.solve(0, new int[0]);
    Pair best = engine.best;
    // At length zero the two ends are copies of one node.
    if (best == null || best.length() < Math.max(1, region.length().low())) {
      return null;
    }
    int first = engine.tree.original(best.first());
    int last = engine.tree.original(best.last());
    return new Candidate(first, last, layout.totals(first, last));
  }

  /** Searches the part below {@code top}, and returns the sorted list of each terminal. */
  private SortedList[] solve(int top, int[] terminals) {
    workers.checkpoint();
    if (tree.child(top, 0) == BinaryTree.NONE && tree.child(top, 1) == BinaryTree.NONE) {
      return new SortedList[] {SortedList.of(top, width)};
    }
    Wire wire = wires.find(top, terminals);
    int[] upperTerminals = terminalsOfHalf(wire, terminals, false);
    int[] lowerTerminals = terminalsOfHalf(wire, terminals, true);
    tree.detach(wire.upper(), wire.lower());
    SortedList[] upperLists = solve(top, upperTerminals);
    SortedList[] lowerLists = solve(wire.lower(), lowerTerminals);

    int length = tree.length(wire.lower());
    BigInteger weight = tree.weight(wire.lower());
    SortedList lowerFromUpper = lowerLists[0].shifted(length, WideIntArray.split(weight, width));
    SortedList upperFromLower = upperLists[0].shifted(length, WideIntArray.split(weight, width));
    best = Pair.longer(best, join.longest(upperLists[0], lowerFromUpper));

    SortedList[] lists = new SortedList[terminals.length];
    for (int index = 0; index < terminals.length; index++) {
      int upper = indexOf(upperTerminals, terminals[index]);
      lists[index] =
          upper >= 0
              ? upperLists[upper].extend(wire.upper(), lowerFromUpper)
              : lowerLists[indexOf(lowerTerminals, terminals[index])].extend(
                  wire.lower(), upperFromLower);
    }
    return lists;
  }

  /** Returns the terminals of one half, with its end of the wire first. */
  private int[] terminalsOfHalf(Wire wire, int[] terminals, boolean lower) {
    int[] half = new int[terminals.length + 1];
    half[0] = lower ? wire.lower() : wire.upper();
    int count = 1;
    for (int terminal : terminals) {
      if (terminal != half[0] && wires.isBelow(wire, terminal) == lower) {
        half[count++] = terminal;
      }
    }
    return Arrays.copyOf(half, count);
  }

  private static int indexOf(int[] terminals, int terminal) {
    int index = terminals.length - 1;
    while (index >= 0 && terminals[index] != terminal) {
      index--;
    }
    return index;
  }
}
