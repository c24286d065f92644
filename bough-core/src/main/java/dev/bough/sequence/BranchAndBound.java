package dev.bough.sequence;

import dev.bough.join.Filter;
import dev.bough.join.Points;
import dev.bough.region.Candidate;
import dev.bough.region.HalfPlane;
import dev.bough.region.Measure;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.work.Tuning;
import dev.bough.work.Workers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for the best segment. It rules out whole <em>tiles</em>, each a block of starts
 * against a block of ends, from their envelopes alone. On real data little is left to look at. Its
 * worst case is quadratic, so it works to a budget and gives up when that is spent.
 */
final class BranchAndBound {
  /** What one tile test costs, in units of one pair tried. */
  private static final int TILE_COST = 16;

  /** What looking at one pair exactly costs. */
  private static final int EXACT_COST = 128;

  private static final long RULED_OUT = Long.MIN_VALUE;

  private final Prefixes prefixes;
  private final Envelope envelope;
  private final Workers workers;

  private final Points starts;
  private final Points ends;
  private final Filter filter;

  /** Two blocks for each depth of the search, which is at most twice the envelope's height. */
  private final List<Block> blocks = new ArrayList<>();

  private long budget;

  BranchAndBound(Prefixes prefixes, Workers workers, Tuning tuning) {
    filter = new Filter(tuning);

    this.prefixes = prefixes;
    this.envelope = prefixes.envelope(workers, tuning);
    this.workers = workers;
    starts = new Points(prefixes.lengthScale(), prefixes.sumScale());
    ends = new Points(prefixes.lengthScale(), prefixes.sumScale());
  }

  /**
   * Offers a span's best segment to the best so far, or returns false if the budget ran out first.
   */
  boolean search(Span span, BestSegment bestSoFar, int stepsPerItem) {
    Region region = bestSoFar.region(span.from(), span.from());
    int firstEnd = span.firstEnd(prefixes, span.from(), region);
    int lastEnd = span.lastEnd(prefixes, span.startLimit() - 1, region);
    if (firstEnd > lastEnd) {
      return true;
    }
    budget = budget(span, firstEnd, lastEnd, stepsPerItem);
    Block startBlock = block(0, span.from(), span.startLimit() - 1);
    Block endBlock = block(1, firstEnd, lastEnd);
    if (optimisticBound(startBlock, endBlock, bestSoFar) != RULED_OUT) {
      search(startBlock, endBlock, bestSoFar, 1);
    }
    return budget >= 0;
  }

  /** Starts and ends together may be more than an int holds. */
  static long budget(Span span, int firstEnd, int lastEnd, int stepsPerItem) {
    return stepsPerItem * ((long) span.startLimit() - span.from() + lastEnd - firstEnd + 2);
  }

  private Block block(int slot, int first, int last) {
    if (slot == blocks.size()) {
      blocks.add(new Block());
    }
    Block block = blocks.get(slot);
    block.set(prefixes, envelope, first, last);
    return block;
  }

  /** Halves the larger side of a tile, and takes the more promising half first. */
  private void search(Block startBlock, Block endBlock, BestSegment bestSoFar, int depth) {
    budget -= 2 * TILE_COST;
    if (budget < 0) {
      return;
    }
    if (startBlock.level == 0 && endBlock.level == 0) {
      tryPairs(startBlock, endBlock, bestSoFar);
      return;
    }
    workers.checkpoint();
    boolean byStart = startBlock.level >= endBlock.level;
    Block whole = byStart ? startBlock : endBlock;
    Block early = block(2 * depth, whole.first, whole.middle() - 1);
    Block late = block(2 * depth + 1, whole.middle(), whole.last);
    long earlyBound =
        optimisticBound(byStart ? early : startBlock, byStart ? endBlock : early, bestSoFar);
    long lateBound =
        optimisticBound(byStart ? late : startBlock, byStart ? endBlock : late, bestSoFar);
    Block first = lateBound > earlyBound ? late : early;
    Block second = lateBound > earlyBound ? early : late;
    if (Math.max(earlyBound, lateBound) != RULED_OUT) {
      search(byStart ? first : startBlock, byStart ? endBlock : first, bestSoFar, depth + 1);
    }
    if (Math.min(earlyBound, lateBound) != RULED_OUT
        && optimisticBound(byStart ? second : startBlock, byStart ? endBlock : second, bestSoFar)
            != RULED_OUT) {
      search(byStart ? second : startBlock, byStart ? endBlock : second, bestSoFar, depth + 1);
    }
  }

  /** Returns how good a tile's best could be, greater for better, or {@link #RULED_OUT}. */
  private long optimisticBound(Block startBlock, Block endBlock, BestSegment bestSoFar) {
    Region region = bestSoFar.region(startBlock.first, endBlock.first);
    long shortest = Math.max(region.length().low(), endBlock.firstLength - startBlock.lastLength);
    long longest = Math.min(region.length().high(), endBlock.lastLength - startBlock.firstLength);
    if (endBlock.last <= startBlock.first || shortest > longest || region.isPlainlyEmpty()) {
      return RULED_OUT;
    }
    int truncation = prefixes.sumScale().truncation();
    long lost = (1L << truncation) - 1;
    long lightest =
        Math.max(
            region.sum().low(),
            ((endBlock.leastSum() - startBlock.greatestSum()) << truncation) - lost);
    long heaviest =
        Math.min(
            region.sum().high(),
            ((endBlock.greatestSum() - startBlock.leastSum()) << truncation) + lost);
    if (prefixes.weighsZeroOrOne()) {
      lightest = Math.max(lightest, 0);
      heaviest = Math.min(heaviest, longest);
    }
    if (lightest > heaviest
        || misses(startBlock, endBlock, region.minMean())
        || misses(startBlock, endBlock, region.maxMean())) {
      return RULED_OUT;
    }
    Objective objective = bestSoFar.objective();
    return switch (objective.measure()) {
      case LENGTH -> objective.greatest() ? longest : -shortest;
      case SUM -> objective.greatest() ? heaviest : -lightest;
      case MEAN -> 0;
    };
  }

  private static boolean misses(Block startBlock, Block endBlock, @Nullable HalfPlane side) {
    return side != null
        && endBlock.greatestHeight(side) - startBlock.leastHeight(side) < side.possibleHeight();
  }

  private void tryPairs(Block startBlock, Block endBlock, BestSegment bestSoFar) {
    prefixes.load(startBlock.first, startBlock.last + 1, -1, starts);
    prefixes.load(endBlock.first, endBlock.last + 1, 1, ends);
    budget -= 4L * (starts.size() + ends.size());
    if (filter.apply(starts, ends, bestSoFar.region(startBlock.first, endBlock.first))) {
      budget -= (long) starts.size() * ends.size();
      for (int start = 0; start < starts.size(); start++) {
        tryEnds(start, bestSoFar);
      }
    }
  }

  private void tryEnds(int point, BestSegment bestSoFar) {
    int start = starts.positions()[point];
    long startLength = starts.lengths().limb(0)[point];
    long startSum = starts.sums().limb(0)[point];
    int[] positions = ends.positions();
    long[] lengths = ends.lengths().limb(0);
    long[] sums = ends.sums().limb(0);
    // Long segments first when more is better, so that few are offered only to be displaced.
    Objective objective = bestSoFar.objective();
    int step = objective.greatest() && objective.measure() != Measure.MEAN ? -1 : 1;
    Region region = bestSoFar.region(start, start);
    for (int end = step > 0 ? 0 : ends.size() - 1; end >= 0 && end < ends.size(); end += step) {
      if (region.mayContain(startLength + lengths[end], startSum + sums[end])
          && positions[end] > start) {
        budget -= EXACT_COST;
        bestSoFar.offer(
            new Candidate(start, positions[end], prefixes.totals(start, positions[end])));
        region = bestSoFar.region(start, start);
      }
    }
  }
}
