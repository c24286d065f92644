package dev.bough.sequence;

import static java.util.Objects.requireNonNull;

import dev.bough.join.Filter;
import dev.bough.join.Join;
import dev.bough.join.Points;
import dev.bough.region.Candidate;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.work.Crew;
import java.util.ArrayList;
import java.util.List;

/**
 * Answers for a span by joining its starts with its ends. A start is the negated point of its
 * boundary, and since lengths rise, a pair is a segment exactly when its length is positive. So one
 * join covers every segment, in O(n log n).
 */
final class Sweep {
  /** With short segments, joins of about this many starts stay in the cache. */
  private static final int MIN_BATCH = 1 << 12;

  /** The most points on a side, which keeps a join's buffers to about 2 GB. */
  private static final int MAX_BATCH = 1 << 23;

  private final Prefixes prefixes;
  private final Crew crew;
  private final Points starts;
  private final Points ends;
  private final Filter filter = new Filter();
  private final Join join = new Join();

  Sweep(Prefixes prefixes, Crew crew) {
    this.prefixes = prefixes;
    this.crew = crew;
    starts = new Points(prefixes.lengthScale(), prefixes.sumScale());
    ends = new Points(prefixes.lengthScale(), prefixes.sumScale());
  }

  /** The starts {@code [from, to)} and the ends {@code [firstEnd, endLimit)} of one join. */
  private record Batch(int from, int to, int firstEnd, int endLimit) {}

  long count(Span span, Region region) {
    long count = 0;
    for (Batch batch : batches(span, region)) {
      count += prepare(batch, region) ? join.count(starts, ends, region) : 0;
    }
    return count;
  }

  void search(Span span, Champion champion) {
    Objective objective = champion.objective();
    for (Batch batch : batches(span, champion.region(span.from(), span.from()))) {
      Region region = champion.region(batch.from(), batch.firstEnd());
      Candidate best = prepare(batch, region) ? join.best(starts, ends, region, objective) : null;
      if (best != null) {
        Region ties = objective.matching(region, best.totals());
        prepare(batch, ties);
        champion.offer(requireNonNull(join.earliest(starts, ends, ties, objective)));
      }
    }
  }

  /** Takes as many starts at a time as they have ends, so that no point is loaded often. */
  private List<Batch> batches(Span span, Region region) {
    List<Batch> batches = new ArrayList<>();
    for (int from = span.from(), to; from < span.startLimit(); from = to) {
      int firstEnd = span.firstEnd(prefixes, from, region);
      int wanted =
          Math.min(MAX_BATCH, Math.max(MIN_BATCH, span.lastEnd(prefixes, from, region) - firstEnd));
      to = from + Math.min(wanted, span.startLimit() - from);
      int endLimit = span.lastEnd(prefixes, to - 1, region) + 1;
      for (int end = firstEnd, next; end < endLimit; end = next) {
        next = end + Math.min(MAX_BATCH, endLimit - end);
        batches.add(new Batch(from, to, end, next));
      }
    }
    return batches;
  }

  private boolean prepare(Batch batch, Region region) {
    crew.checkpoint();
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
