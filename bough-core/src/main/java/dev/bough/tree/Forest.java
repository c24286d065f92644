package dev.bough.tree;

import dev.bough.number.DecimalArray;
import dev.bough.work.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Roots and orders the trees of an edge list, in linear time and without adjacency lists.
 *
 * <p>Each node keeps only its degree and the XOR of its neighbours. At degree 1 that XOR is the one
 * neighbour left, so leaves can be peeled off until each tree is down to its root. Replaying the
 * peeling backwards meets parents before children and gives each subtree its place.
 *
 * <p>The work is bound by memory latency. So a node's fields share a cache line, and leaves go
 * through a queue, which lets the processor wait for many nodes at once.
 */
public final class Forest {
  /** The most nodes whose records fit one array. */
  public static final int MAX_NODES = (Integer.MAX_VALUE - 8) / 4;

  private static final int FIELDS = 4;

  /** Work goes in batches whose records stay in the first-level cache. */
  private static final int BATCH = 128;

  /** A queue this short, as on a long path, gives too little to wait for at once. */
  private static final int MIN_BATCH = 4;

  // A node's record while peeling.
  private static final int DEGREE = 0;
  private static final int NEIGHBOURS = 1;
  private static final int LINKS = 2;
  private static final int DESCENDANTS = 3;

  // Its first two fields, once it has been placed.
  private static final int NEXT_FREE = 0;
  private static final int END = 1;

  private int[] parents = {};
  private int[] ends = {};

  /** For each position, its node above its link; together, they are one cache miss to write. */
  private long[] origins = {};

  /** The first position of each tree, in order of the trees' least node numbers. */
  private int[] starts = {};

  private int placed;

  /** Never read: writing it keeps the compiler from dropping the loads that prefetch. */
  @SuppressWarnings("unused")
  private static int prefetched;

  /** The nodes' records, until the trees are placed. */
  private int[] records = {};

  private Forest() {}

  /**
   * Returns the forest of some edges between nodes numbered from 0, or null if they hold a cycle.
   */
  public static @Nullable Forest of(int nodeCount, int[] sources, int[] targets) {
    Forest forest = new Forest();
    return forest.build(nodeCount, sources, targets) ? forest : null;
  }

  private boolean build(int nodeCount, int[] sources, int[] targets) {
    // Fresh memory is slow to come by. So a helper fetches it, and the parents' array holds the
    // order first.
    Workers.both(
        nodeCount,
        () -> records = link(nodeCount, sources, targets),
        () -> {
          parents = new int[nodeCount];
          ends = new int[nodeCount];
          origins = new long[nodeCount];
        });
    int[] order = parents;
    if (peel(records, order) < nodeCount) {
      return false;
    }
    for (int end = nodeCount; end > 0; end -= BATCH) {
      place(records, order, Math.max(0, end - BATCH), end);
    }
    Workers.inRanges(nodeCount, this::writePlaces);
    records = new int[0];
    findParents();
    int trees = nodeCount - sources.length;
    starts = trees == 1 ? new int[1] : startsByLeastNode(trees);
    return true;
  }

  private static int[] link(int nodeCount, int[] sources, int[] targets) {
    int[] records = new int[nodeCount * FIELDS];
    for (int from = 0; from < sources.length; from += BATCH) {
      int to = Math.min(sources.length, from + BATCH);
      prefetched = touchEnds(records, sources, targets, from, to);
      for (int edge = from; edge < to; edge++) {
        int source = sources[edge] * FIELDS;
        int target = targets[edge] * FIELDS;
        records[source + DEGREE]++;
        records[source + NEIGHBOURS] ^= target;
        records[source + LINKS] ^= 2 * edge + 1;
        records[target + DEGREE]++;
        records[target + NEIGHBOURS] ^= source;
        records[target + LINKS] ^= 2 * edge;
      }
    }
    return records;
  }

  /** Lists the nodes' records, children before parents, and returns how many are on no cycle. */
  private static int peel(int[] records, int[] order) {
    int queued = 0;
    for (int record = 0; record < records.length; record += FIELDS) {
      order[queued] = record;
      queued += (records[record + DEGREE] - 2) >>> 31;
    }
    for (int next = 0, fetched = 0; next < queued; next++) {
      if (next >= fetched && queued - next > MIN_BATCH) {
        fetched = Math.min(queued, next + BATCH);
        prefetched = touchWithParents(records, order, next, fetched);
      }
      int leaf = order[next];
      if (records[leaf + DEGREE] == 0) {
        continue;
      }
      int parent = records[leaf + NEIGHBOURS];
      records[parent + NEIGHBOURS] ^= leaf;
      records[parent + LINKS] ^= records[leaf + LINKS] ^ 1;
      records[parent + DESCENDANTS] += records[leaf + DESCENDANTS] + 1;
      if (--records[parent + DEGREE] == 1) {
        order[queued++] = parent;
      }
    }
    return queued;
  }

  /** Java has no prefetch instruction, but a loop this tight has dozens of loads in flight. */
  private static int touchEnds(int[] records, int[] sources, int[] targets, int from, int to) {
    int touched = 0;
    for (int edge = from; edge < to; edge++) {
      touched ^= records[sources[edge] * FIELDS] ^ records[targets[edge] * FIELDS];
    }
    return touched;
  }

  private static int touchWithParents(int[] records, int[] order, int from, int to) {
    int touched = 0;
    for (int next = from; next < to; next++) {
      touched ^= records[order[next]];
    }
    for (int next = from; next < to; next++) {
      touched ^= records[records[order[next] + NEIGHBOURS]];
    }
    return touched;
  }

  private void place(int[] records, int[] order, int from, int to) {
    prefetched = touchWithParents(records, order, from, to);
    for (int next = to - 1; next >= from; next--) {
      int record = order[next];
      int size = records[record + DESCENDANTS] + 1;
      int position;
      if (records[record + DEGREE] == 0) {
        position = placed;
        placed += size;
      } else {
        // A heavy child takes the end of its parent's range, any other the next free place.
        int parent = records[record + NEIGHBOURS];
        int heavy = (records[parent + DESCENDANTS] + 1 - 2 * size) >> 31;
        position =
            (heavy & (records[parent + END] - size)) | (~heavy & records[parent + NEXT_FREE]);
        records[parent + NEXT_FREE] += ~heavy & size;
      }
      records[record + NEXT_FREE] = position + 1;
      records[record + END] = position + size;
    }
  }

  /** These scattered writes do not depend on each other, so they are left for two threads. */
  private void writePlaces(int fromNode, int toNode) {
    for (int node = fromNode; node < toNode; node++) {
      int record = node * FIELDS;
      int position = records[record + END] - records[record + DESCENDANTS] - 1;
      ends[position] = records[record + END];
      origins[position] = (long) node << Integer.SIZE | records[record + LINKS];
    }
  }

  /** Climbs out of each subtree once, which costs less than one more scattered write. */
  private void findParents() {
    for (int position = 0; position < parents.length; position++) {
      int parent = position - 1;
      while (parent >= 0 && ends[parent] <= position) {
        parent = parents[parent];
      }
      parents[position] = parent;
    }
  }

  private int node(int position) {
    return Layout.nodeOf(origins[position]);
  }

  private int[] startsByLeastNode(int trees) {
    long[] keyed = new long[trees];
    for (int tree = 0, start = 0; tree < trees; tree++, start = ends[start]) {
      int least = node(start);
      for (int position = start; position < ends[start]; position++) {
        least = Math.min(least, node(position));
      }
      keyed[tree] = (long) least << Integer.SIZE | start;
    }
    Arrays.sort(keyed);
    int[] sorted = new int[trees];
    Arrays.setAll(sorted, tree -> (int) keyed[tree]);
    return sorted;
  }

  public int treeCount() {
    return starts.length;
  }

  /** Returns the number of some node of a tree. */
  public int nodeOf(int tree) {
    return node(starts[tree]);
  }

  /** Returns the edges from one node to another of the same tree, in linear time. */
  int[] edgesBetween(int firstNode, int lastNode) {
    int[] edges = Walks.edges(Walks.between(parents, position(firstNode), position(lastNode)));
    Arrays.setAll(edges, step -> Layout.edgeOf(origins[edges[step]]));
    return edges;
  }

  private int position(int node) {
    int position = 0;
    while (node(position) != node) {
      position++;
    }
    return position;
  }

  /** Lays out one tree with the weights and lengths of the whole edge list. */
  public Layout layout(int tree, DecimalArray weights, @Nullable DecimalArray lengths) {
    if (starts.length == 1) {
      return new Layout(parents, ends, origins, weights, lengths);
    }
    int from = starts[tree];
    int to = ends[from];
    int[] ownParents = new int[to - from];
    int[] ownEnds = new int[to - from];
    for (int position = from; position < to; position++) {
      ownParents[position - from] = position == from ? -1 : parents[position] - from;
      ownEnds[position - from] = ends[position] - from;
    }
    return new Layout(ownParents, ownEnds, Arrays.copyOfRange(origins, from, to), weights, lengths);
  }
}
