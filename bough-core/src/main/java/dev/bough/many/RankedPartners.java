package dev.bough.many;

import dev.bough.fast.PathSource;
import dev.bough.join.RadixSorter;
import dev.bough.number.Axis;
import dev.bough.number.WideIntArray;
import dev.bough.region.Objective;
import dev.bough.tree.HeavyPaths;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All the paths from each start that are at least as good as a floor of its own, best first. Their
 * number is not known beforehand, so they are counted, and then found for a batch of starts at a
 * time. Memory stays linear in the tree.
 */
public final class RankedPartners {
  private final PathSource paths;
  private final Objective objective;
  private final HeavyPaths heavyPaths;
  private final int[] starts;
  private final IntUnaryOperator tieOrder;
  private final Axis axis;
  private final RadixSorter sorter;

  /** By position: the least score that counts. */
  private final WideIntArray floors;

  private final IntUnaryOperator counts;

  // The batch in hand, and for each position the end of its partners.
  private int batchLimit;
  private int[] partners = new int[0];
  private final AtomicIntegerArray filled;

  /**
   * Counts the paths.
   *
   * @param starts positions, in the order in which they will be asked for
   * @param best if given, the last of a start's paths there is its floor
   * @param tieOrder gives a number for each position, by which equal paths are sorted
   */
  public RankedPartners(
      PathSource paths,
      int[] starts,
      Objective objective,
      @Nullable Partners best,
      HeavyPaths heavyPaths,
      IntUnaryOperator tieOrder) {
    this.paths = paths;
    this.starts = starts;
    this.objective = objective;
    this.heavyPaths = heavyPaths;
    this.tieOrder = tieOrder;
    axis = paths.tree().axis(objective.measure());
    sorter = new RadixSorter(paths.tuning());
    filled = new AtomicIntegerArray(paths.tree().size());
    floors = new WideIntArray(axis.scale().width(), paths.tree().size());
    Arrays.fill(floors.limb(0), Long.MIN_VALUE);
    if (best == null) {
      counts = EachCounter.count(paths);
    } else {
      setFloors(best);
      AtomicIntegerArray tally = new AtomicIntegerArray(paths.tree().size());
      forEachPath(paths, (start, partner) -> tally.incrementAndGet(start));
      counts = tally::get;
    }
  }

  private void setFloors(Partners best) {
    long[] score = new long[floors.width()];
    for (int start : starts) {
      int last = best.size(start) - 1;
      if (last >= 0) {
        axis.between(start, best.partner(start, last), best.ancestor(start, last), score);
        if (!objective.greatest()) {
          WideIntArray.negate(score);
        }
        floors.set(start, score);
      }
    }
  }

  private interface PathConsumer {
    void accept(int start, int partner);
  }

  private void forEachPath(PathSource some, PathConsumer consumer) {
    PartnerOffers.run(
        some,
        objective,
        Integer.MAX_VALUE,
        (start, partner, score) -> {
          boolean reachesFloor = floors.compare(start, score) <= 0;
          if (reachesFloor) {
            consumer.accept(start, partner);
          }
          return reachesFloor;
        });
  }

  /**
   * Returns the last nodes of the paths from a start, by its index. Indices must not fall from call
   * to call.
   */
  public int[] of(int index) {
    if (index >= batchLimit) {
      findBatch(index);
    }
    int start = starts[index];
    int end = filled.get(start);
    return bestFirst(start, Arrays.copyOfRange(partners, end - counts.applyAsInt(start), end));
  }

  private void findBatch(int from) {
    int room = Math.max(paths.tuning().rankedBatch(), paths.tree().size());
    BitSet batch = new BitSet();
    int size = 0;
    int limit = from;
    for (; limit < starts.length && counts.applyAsInt(starts[limit]) <= room - size; limit++) {
      batch.set(starts[limit]);
      filled.set(starts[limit], size);
      size += counts.applyAsInt(starts[limit]);
    }
    int[] found = new int[size];
    forEachPath(
        paths.startingAt(batch::get),
        (start, partner) -> found[filled.getAndIncrement(start)] = partner);
    partners = found;
    batchLimit = limit;
  }

  private int[] bestFirst(int start, int[] ends) {
    long[] keyed = new long[ends.length];
    Arrays.setAll(keyed, end -> (long) tieOrder.applyAsInt(ends[end]) << Integer.SIZE | ends[end]);
    Arrays.sort(keyed);
    WideIntArray values = new WideIntArray(floors.width(), ends.length);
    long[] value = new long[floors.width()];
    for (int row = 0; row < ends.length; row++) {
      int end = (int) keyed[row];
      axis.between(start, end, heavyPaths.lowestCommonAncestor(start, end), value);
      values.set(row, value);
    }
    if (objective.greatest()) {
      values.negate(ends.length);
    }
    sorter.sort(values, ends.length);
    Arrays.setAll(ends, rank -> (int) keyed[sorter.rows()[rank]]);
    return ends;
  }
}
