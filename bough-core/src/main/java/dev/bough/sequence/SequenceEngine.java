package dev.bough.sequence;

import dev.bough.region.Candidate;
import dev.bough.region.Measure;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.work.Tuning;
import dev.bough.work.Workers;
import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The searches of one sequence under one query. */
public final class SequenceEngine {
  private final Prefixes prefixes;
  private final BitSet gaps;
  private final Region region;
  private final int threads;
  private final Tuning tuning;

  /** Makes an engine for a region whose lengths are positive. */
  public SequenceEngine(Prefixes prefixes, BitSet gaps, Region region, int threads, Tuning tuning) {
    this.prefixes = prefixes;
    this.gaps = gaps;
    this.region = region;
    this.threads = threads;
    this.tuning = tuning;
  }

  public @Nullable Candidate best(Objective objective) {
    // No mean is more extreme than that of the most extreme item, which branch and bound is slow to
    // see.
    int item =
        objective.measure() == Measure.MEAN ? prefixes.extremeItem(objective.greatest(), gaps) : -1;
    if (item >= 0 && prefixes.isWithin(region, item, item + 1)) {
      return new Candidate(item, item + 1, prefixes.totals(item, item + 1));
    }
    SpanSolver solver = solver(workers());
    BestSegment bestSoFar = new BestSegment(region, objective);
    for (Span run : runs()) {
      solver.search(run, bestSoFar);
    }
    return bestSoFar.best();
  }

  public long count() {
    Sweep sweep = new Sweep(prefixes, workers(), tuning);
    long count = 0;
    for (Span run : runs()) {
      count += sweep.count(run, region);
    }
    return count;
  }

  /** Returns a source of segments that share no item, best first, which ends with null. */
  public Supplier<@Nullable Candidate> disjoint(Objective objective) {
    return new DisjointSegments(this, objective, tuning);
  }

  Iterable<Span> runs() {
    return Span.between(gaps, prefixes.size());
  }

  Workers workers() {
    return new Workers(threads);
  }

  SpanSolver solver(Workers workers) {
    return new SpanSolver(prefixes, region, workers, tuning);
  }
}
