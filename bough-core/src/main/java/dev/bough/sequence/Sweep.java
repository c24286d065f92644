package dev.bough.sequence;

import static java.util.Objects.requireNonNull;

import dev.bough.join.Filter;
import dev.bough.join.Join;
import dev.bough.join.Points;
import dev.bough.region.Candidate;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.work.Tuning;
import dev.bough.work.Workers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Answers for a span by joining its starts with its ends. A start is the negated point of its
 * boundary, and since lengths rise, a pair is a segment exactly when its length is positive. So one
 * join covers every segment, in O(n log n).
 */
final class Sweep {
  /**
   * A count ranks its whole run once segments can span this many of the least batches, and one part
   * in so many of the run. With less reach, joins take less memory.
   */
  private static final int WIDE_REACH = 16;

  private final Prefixes prefixes;
  private final Workers workers;
  private final Tuning tuning;
  private final Points starts;
  private final Points ends;
  private final Filter filter;
  private final Join join;

  Sweep(Prefixes prefixes, Workers workers, Tuning tuning) {
    this.tuning = tuning;
    filter = new Filter(tuning);
    join = new Join(tuning);
    this.prefixes = prefixes;
    this.workers = workers;
    starts = new Points(prefixes.lengthScale(), prefixes.sumScale());
    ends = new Points(prefixes.lengthScale(), prefixes.sumScale());
  }

  /** The starts {@code [from, to)} and the ends {@code [firstEnd, endLimit)} of one join. */
  private record JoinBatch(int from, int to, int firstEnd, int endLimit) {}

  long count(Span span, Region region) {
    int reach =
        span.lastEnd(prefixes, span.from(), region) - span.firstEnd(prefixes, span.from(), region);
    if (reach > Math.max(WIDE_REACH * tuning.minBatch(), span.size() / WIDE_REACH)
        && span.size() < tuning.maxRanked()) {
      return new RunCounter(prefixes, span, region, workers, tuning).count();
    }
    long count = 0;
    for (JoinBatch batch : batches(span, region)) {
      count += prepare(batch, region) ? join.count(starts, ends, region) : 0;
    }
    return count;
  }

  void search(Span span, BestSegment bestSoFar) {
    Objective objective = bestSoFar.objective();
    for (JoinBatch batch : batches(span, bestSoFar.region(span.from(), span.from()))) {
      Region region = bestSoFar.region(batch.from(), batch.firstEnd());
      Candidate best = prepare(batch, region) ? join.best(starts, ends, region, objective) : null;
      if (best != null) {
        Region ties = objective.matching(region, best.totals());
        prepare(batch, ties);
        bestSoFar.offer(requireNonNull(join.earliest(starts, ends, ties, objective)));
      }
    }
  }

  /** Returns the starts that have a segment in a region, counted from the span's first. */
  BitSet startsIn(Span span, Region region) {
    BitSet found = new BitSet();
    for (JoinBatch batch : batches(span, region)) {
      if (prepare(batch, region)) {
        join.keepPaired(starts, ends, region);
        for (int point = 0; point < starts.size(); point++) {
          found.set(starts.positions()[point] - span.from());
        }
      }
    }
    return found;
  }

  /** Takes as many starts at a time as they have ends, so that no point is loaded often. */
  private List<JoinBatch> batches(Span span, Region region) {
    List<JoinBatch> batches = new ArrayList<>();
    for (int from = span.from(), to; from < span.startLimit(); from = to) {
      int firstEnd = span.firstEnd(prefixes, from, region);
      int wanted =
          Math.min(
              tuning.maxBatch(),
              Math.max(tuning.minBatch(), span.lastEnd(prefixes, from, region) - firstEnd));
      to = from + Math.min(wanted, span.startLimit() - from);
      int endLimit = span.lastEnd(prefixes, to - 1, region) + 1;
      for (int end = firstEnd, next; end < endLimit; end = next) {
        next = end + Math.min(tuning.maxBatch(), endLimit - end);
        batches.add(new JoinBatch(from, to, end, next));
      }
    }
    return batches;
  }

  private boolean prepare(JoinBatch batch, Region region) {
    workers.checkpoint();
    prefixes.load(batch.from(), batch.to(), -1, starts);
    prefixes.load(batch.firstEnd(), batch.endLimit(), 1, ends);
    if (!filter.apply(starts, ends, region)) {
      return false;
    }
    prefixes.makeExact(starts, -1);
    prefixes.makeExact(ends, 1);
    return true;
  }
}
