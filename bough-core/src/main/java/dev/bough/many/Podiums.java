package dev.bough.many;

import dev.bough.fast.Decomposition;
import dev.bough.fast.Gatherer;
import dev.bough.fast.Route;
import dev.bough.join.EachJoin;
import dev.bough.join.Points;
import dev.bough.number.Column;
import dev.bough.number.DecimalArray;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.tree.Ancestors;
import dev.bough.work.Crew;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The few best partners of each start, in a heap for each with its worst on top. Any thread may
 * offer. Equal merits go by position, so what is kept does not depend on the order of the offers.
 */
public final class Podiums implements EachJoin.Taker {
  private static final int LOCKS = 1 << 10;

  private final int places;
  private final int[] podiumOf;
  private final int[] sizes;
  private final int[] partners;
  private final int[] turns;
  private final Column merits;
  private final Object[] locks;

  /**
   * By position: the first limb of the worst merit on a full podium, which turns most offers away
   * with no lock.
   */
  private final AtomicLongArray floors;

  /** Podiums follow the positions, so that those of a part lie together in memory. */
  private Podiums(int nodes, int[] starts, int places, int width) {
    if ((long) starts.length * places > DecimalArray.MAX_SIZE) {
      throw new IllegalArgumentException(
          places
              + " paths from each of "
              + starts.length
              + " starts are too many to hold; ask for fewer, or list them");
    }
    this.places = places;
    podiumOf = new int[nodes];
    floors = new AtomicLongArray(nodes);
    for (int podium = 0; podium < starts.length; podium++) {
      podiumOf[starts[podium]] = podium;
      floors.setPlain(starts[podium], Long.MIN_VALUE);
    }
    sizes = new int[starts.length];
    partners = new int[starts.length * places];
    turns = new int[partners.length];
    merits = new Column(width, partners.length);
    locks = new Object[Math.min(LOCKS, starts.length)];
    Arrays.setAll(locks, lock -> new Object());
  }

  /** Finds up to so many best paths from each of the route's starts. */
  public static Podiums fill(
      Decomposition paths, Objective objective, int places, Ancestors ancestors) {
    int[] starts = paths.positions(Route.FIRST).toArray();
    Region region = paths.region();
    int width = region.range(objective.measure()).scale().width();
    Podiums podiums = new Podiums(paths.tree().size(), starts, places, width);
    // What is found first turns the rest away, and near partners lie in small parts.
    paths.gather(
        objective.greatest()
            ? Decomposition.Order.EACH_WAY
            : Decomposition.Order.EACH_WAY_SMALL_FIRST,
        () ->
            podiums.gatherer(
                objective, new EachJoin(region, objective, places, podiums, paths.tuning())));
    int share = paths.tuning().minTask();
    new Crew(paths.threads())
        .run(
            (starts.length + share - 1) / share,
            () ->
                task -> {
                  for (int podium = task * share;
                      podium < Math.min(starts.length, (task + 1) * share);
                      podium++) {
                    podiums.sortBestFirst(podium);
                    podiums.findTurns(podium, starts[podium], ancestors);
                  }
                });
    return podiums;
  }

  private Gatherer gatherer(Objective objective, EachJoin join) {
    return new Gatherer() {
      @Override
      public void path(int first, int last, Values values) {
        long[] merit = values.exact(objective.measure());
        if (!objective.greatest()) {
          Column.negate(merit);
        }
        offer(first, last, merit);
      }

      @Override
      public void join(Points starts, Points ends) {
        join.run(starts, ends);
      }
    };
  }

  @Override
  public boolean offer(int asker, int partner, long[] merit) {
    if (merit[0] < floors.get(asker)) {
      return false;
    }
    int podium = podiumOf[asker];
    int top = podium * places;
    synchronized (locks[podium & (LOCKS - 1)]) {
      if (sizes[podium] < places) {
        rise(top, sizes[podium]++, partner, merit);
      } else if (isWorse(top, partner, merit)) {
        sink(top, places, partner, merit);
      }
      if (sizes[podium] == places) {
        floors.setRelease(asker, merits.limb(0)[top]);
      }
    }
    return true;
  }

  /** Tells whether what a slot holds is worse than a partner. */
  private boolean isWorse(int slot, int partner, long[] merit) {
    int order = merits.compare(slot, merit);
    return order < 0 || (order == 0 && partners[slot] > partner);
  }

  private void rise(int top, int size, int partner, long[] merit) {
    int hole = size;
    for (; hole > 0 && !isWorse(top + (hole - 1) / 2, partner, merit); hole = (hole - 1) / 2) {
      move(top + (hole - 1) / 2, top + hole);
    }
    partners[top + hole] = partner;
    merits.set(top + hole, merit);
  }

  /** Puts a partner in place of the top of a heap. */
  private void sink(int top, int size, int partner, long[] merit) {
    int hole = top;
    while (hole - top < size / 2) {
      int child = 2 * hole - top + 1;
      if (child + 1 < top + size) {
        int order = merits.compare(child + 1, merits, child);
        child += order < 0 || (order == 0 && partners[child + 1] > partners[child]) ? 1 : 0;
      }
      if (!isWorse(child, partner, merit)) {
        break;
      }
      move(child, hole);
      hole = child;
    }
    partners[hole] = partner;
    merits.set(hole, merit);
  }

  private void move(int from, int to) {
    partners[to] = partners[from];
    merits.copy(to, merits, from);
  }

  private void sortBestFirst(int podium) {
    int top = podium * places;
    for (int size = sizes[podium] - 1; size > 0; size--) {
      int partner = partners[top + size];
      long[] merit = merits.constant(top + size);
      move(top, top + size);
      sink(top, size, partner, merit);
    }
  }

  /**
   * Here the starts come in the order of the tree, so this misses the cache far less than it would
   * later.
   */
  private void findTurns(int podium, int start, Ancestors ancestors) {
    for (int slot = podium * places; slot < podium * places + sizes[podium]; slot++) {
      turns[slot] = ancestors.common(start, partners[slot]);
    }
  }

  /** Returns the common ancestor of a start and a partner. */
  public int turn(int start, int rank) {
    return turns[podiumOf[start] * places + rank];
  }

  /** Returns how many partners the start at a position has. */
  public int size(int start) {
    return sizes[podiumOf[start]];
  }

  /** Returns the position of a start's partner, of which the best has rank 0. */
  public int partner(int start, int rank) {
    return partners[podiumOf[start] * places + rank];
  }
}
