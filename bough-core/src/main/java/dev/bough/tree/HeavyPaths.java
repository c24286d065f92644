package dev.bough.tree;

/**
 * A heavy-path decomposition (Sleator and Tarjan, 1983), which finds lowest common ancestors in
 * O(log n) from 8 bytes a node. The tree is cut into chains, each of which follows last children.
 * Any other child holds at most half of its parent's subtree, so a walk to the root meets few
 * chains.
 */
public final class HeavyPaths {
  private final int[] parents;
  private final int[] chainTops;
  private final int[] depths;

  public HeavyPaths(Layout tree) {
    parents = tree.parents();
    int[] ends = tree.ends();
    chainTops = new int[tree.size()];
    depths = new int[tree.size()];
    for (int position = 1; position < tree.size(); position++) {
      int parent = parents[position];
      chainTops[position] = ends[position] == ends[parent] ? chainTops[parent] : position;
      depths[position] = depths[parent] + 1;
    }
  }

  public int lowestCommonAncestor(int first, int last) {
    int one = first;
    int other = last;
    // The later of two tops is not above the other node, whose chain would then run through it.
    while (chainTops[one] != chainTops[other]) {
      if (chainTops[one] > chainTops[other]) {
        one = parents[chainTops[one]];
      } else {
        other = parents[chainTops[other]];
      }
    }
    return Math.min(one, other);
  }

  public int edgesBetween(int first, int last, int common) {
    return depths[first] + depths[last] - 2 * depths[common];
  }
}
