package dev.bough.many;

import dev.bough.fast.PathSource;
import dev.bough.join.EachJoin;
import dev.bough.number.DecimalArray;
import dev.bough.number.WideIntArray;
import dev.bough.region.Objective;
import dev.bough.tree.HeavyPaths;
import dev.bough.work.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The K best partners of each start, in a bounded binary heap for each, with its worst on top. Any
 * thread may offer. Equal scores go by position, so what is kept does not depend on the order of
 * the offers.
 */
final class TopKHeaps implements EachJoin.PairConsumer, Partners {
  private static final int LOCKS = 1 << 10;

  private final int capacity;
  private final int[] heapOf;
  private final int[] sizes;
  private final int[] partners;
  private final int[] ancestors;
  private final WideIntArray scores;
  private final Object[] locks;

  /**
   * By position: the first limb of the worst score on a full heap, which turns most offers away
   * with no lock.
   */
  private final AtomicLongArray floors;

  /** Heaps follow the positions, so that those of a part lie together in memory. */
  private TopKHeaps(int nodes, int[] starts, int capacity, int width) {
    if ((long) starts.length * capacity > DecimalArray.MAX_SIZE) {
      throw new IllegalArgumentException(
          capacity
              + " paths from each of "
              + starts.length
              + " starts are too many to hold; ask for fewer, or list them");
    }
    this.capacity = capacity;
    heapOf = new int[nodes];
    floors = new AtomicLongArray(nodes);
    for (int heap = 0; heap < starts.length; heap++) {
      heapOf[starts[heap]] = heap;
      floors.setPlain(starts[heap], Long.MIN_VALUE);
    }
    sizes = new int[starts.length];
    partners = new int[starts.length * capacity];
    ancestors = new int[partners.length];
    scores = new WideIntArray(width, partners.length);
    locks = new Object[Math.min(LOCKS, starts.length)];
    Arrays.setAll(locks, lock -> new Object());
  }

  /** Finds up to so many best paths from each of some starts, which rise. */
  static TopKHeaps fill(
      PathSource paths, int[] starts, Objective objective, int capacity, HeavyPaths heavyPaths) {
    int width = paths.region().range(objective.measure()).scale().width();
    TopKHeaps heaps = new TopKHeaps(paths.tree().size(), starts, capacity, width);
    PartnerOffers.run(paths, objective, capacity, heaps);
    int share = paths.tuning().minTask();
    new Workers(paths.whole().threads())
        .run(
            (starts.length + share - 1) / share,
            () ->
                task -> {
                  for (int heap = task * share;
                      heap < Math.min(starts.length, (task + 1) * share);
                      heap++) {
                    heaps.sortBestFirst(heap);
                    heaps.findAncestors(heap, starts[heap], heavyPaths);
                  }
                });
    return heaps;
  }

  @Override
  public boolean offer(int probe, int partner, long[] score) {
    if (score[0] < floors.get(probe)) {
      return false;
    }
    int heap = heapOf[probe];
    int top = heap * capacity;
    synchronized (locks[heap & (LOCKS - 1)]) {
      if (sizes[heap] < capacity) {
        siftUp(top, sizes[heap]++, partner, score);
      } else if (isWorse(top, partner, score)) {
        siftDown(top, capacity, partner, score);
      }
      if (sizes[heap] == capacity) {
        floors.setRelease(probe, scores.limb(0)[top]);
      }
    }
    return true;
  }

  /** Tells whether what a slot holds is worse than a partner. */
  private boolean isWorse(int slot, int partner, long[] score) {
    int order = scores.compare(slot, score);
    return order < 0 || (order == 0 && partners[slot] > partner);
  }

  private void siftUp(int top, int size, int partner, long[] score) {
    int hole = size;
    for (; hole > 0 && !isWorse(top + (hole - 1) / 2, partner, score); hole = (hole - 1) / 2) {
      move(top + (hole - 1) / 2, top + hole);
    }
    partners[top + hole] = partner;
    scores.set(top + hole, score);
  }

  /** Puts a partner in place of the top of a heap. */
  private void siftDown(int top, int size, int partner, long[] score) {
    int hole = top;
    while (hole - top < size / 2) {
      int child = 2 * hole - top + 1;
      if (child + 1 < top + size) {
        int order = scores.compare(child + 1, scores, child);
        child += order < 0 || (order == 0 && partners[child + 1] > partners[child]) ? 1 : 0;
      }
      if (!isWorse(child, partner, score)) {
        break;
      }
      move(child, hole);
      hole = child;
    }
    partners[hole] = partner;
    scores.set(hole, score);
  }

  private void move(int from, int to) {
    partners[to] = partners[from];
    scores.copy(to, scores, from);
  }

  private void sortBestFirst(int heap) {
    int top = heap * capacity;
    for (int size = sizes[heap] - 1; size > 0; size--) {
      int partner = partners[top + size];
      long[] score = scores.constant(top + size);
      move(top, top + size);
      siftDown(top, size, partner, score);
    }
  }

  /**
   * Here the starts come in the order of the tree, so this misses the cache far less than it would
   * later.
   */
  private void findAncestors(int heap, int start, HeavyPaths heavyPaths) {
    for (int slot = heap * capacity; slot < heap * capacity + sizes[heap]; slot++) {
      ancestors[slot] = heavyPaths.lowestCommonAncestor(start, partners[slot]);
    }
  }

  @Override
  public int ancestor(int start, int rank) {
    return ancestors[heapOf[start] * capacity + rank];
  }

  @Override
  public int size(int start) {
    return sizes[heapOf[start]];
  }

  @Override
  public int partner(int start, int rank) {
    return partners[heapOf[start] * capacity + rank];
  }
}
