package dev.bough.sequence;

import dev.bough.region.Candidate;
import dev.bough.region.HalfPlane;
import dev.bough.region.Measure;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.region.Totals;
import dev.bough.work.Workers;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The longest segment under one bound on the sum or mean, in linear time and one bit an item.
 *
 * <p>The bound says that a segment's end is high enough above its start. A best end is higher than
 * all later ones, so those <em>peaks</em> fall from left to right. A best start is lower than all
 * earlier ones, so it reaches at least as far along the peaks as they did, and one pointer serves.
 */
final class LinearSweep {
  private static final int CHECKPOINT_MASK = (1 << 16) - 1;

  private LinearSweep() {}

  /** Returns the one bound of a query that this sweep can answer, or null. */
  static @Nullable HalfPlane onlyBound(Region region, Objective objective) {
    if (objective.measure() != Measure.LENGTH
        || !objective.greatest()
        || region.length().boundsAbove()) {
      return null;
    }
    List<HalfPlane> bounds =
        Stream.of(
                region.minMean(),
                region.maxMean(),
                region.sum().boundsBelow() ? region.minSum() : null,
                region.sum().boundsAbove() ? region.maxSum() : null)
            .filter(Objects::nonNull)
            .toList();
    return bounds.size() == 1 ? bounds.get(0) : null;
  }

  static void search(
      Prefixes prefixes,
      Span span,
      Region region,
      HalfPlane bound,
      BestSegment bestSoFar,
      Workers workers) {
    HalfPlane rises = region.halfPlane(bound.perLength(), bound.perSum(), BigInteger.ZERO);
    BitSet peaks = new BitSet();
    int peak = span.to();
    peaks.set(peak - span.from());
    for (int end = peak - 1; end >= span.endFrom(); end--) {
      checkpoint(workers, end);
      if (!holds(prefixes, rises, end, peak)) {
        peak = end;
        peaks.set(end - span.from());
      }
    }

    Candidate best = null;
    int next = peak;
    for (int start = span.from(); start < span.startLimit() && next >= span.from(); start++) {
      checkpoint(workers, start);
      // A peak that an earlier start reached can only give a shorter segment now.
      int reached = -1;
      while (next >= span.from() && (next <= start || holds(prefixes, bound, start, next))) {
        reached = next;
        next = span.from() + peaks.nextSetBit(next - span.from() + 1);
      }
      if (reached > start) {
        Totals totals = prefixes.totals(start, reached);
        if (best == null || totals.length().compareTo(best.totals().length()) > 0) {
          best = new Candidate(start, reached, totals);
        }
      }
    }
    if (best != null) {
      bestSoFar.offer(best);
    }
  }

  private static boolean holds(Prefixes prefixes, HalfPlane side, int start, int end) {
    long height =
        side.height(
            prefixes.length(end) - prefixes.length(start), prefixes.sum(end) - prefixes.sum(start));
    return height >= side.certainHeight()
        || (height >= side.possibleHeight() && side.contains(prefixes.totals(start, end)));
  }

  private static void checkpoint(Workers workers, int boundary) {
    if ((boundary & CHECKPOINT_MASK) == 0) {
      workers.checkpoint();
    }
  }
}
