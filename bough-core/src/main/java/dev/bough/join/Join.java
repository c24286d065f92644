package dev.bough.join;

import static java.util.Objects.requireNonNull;

import dev.bough.region.Candidate;
import dev.bough.region.Measure;
import dev.bough.region.Objective;
import dev.bough.region.Range;
import dev.bough.region.Region;
import dev.bough.region.Totals;
import dev.bough.work.Tuning;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about the pairs of two exact, non-empty sides. One instance serves one thread
 * and reuses its buffers.
 */
public final class Join {
  /** Sampling only affects speed and the choice among ties, and must choose alike on every run. */
  private static final long SEED = 2011;

  private final Window window;
  private final BucketCounter buckets;
  private final BoxJoin boxJoin;
  private final CountJoin countJoin;

  public Join(Tuning tuning) {
    window = new Window(tuning);
    buckets = new BucketCounter(tuning);
    Ranks ranks = new Ranks(tuning);
    boxJoin = new BoxJoin(window, ranks);
    countJoin = new CountJoin(window, ranks);
  }

  /** Returns the number of pairs in a region. */
  public long count(Points left, Points right, Region region) {
    if (region.boundsOnlySum() && !region.isPlainlyEmpty()) {
      return countBySum(left, right, region.sum());
    }
    int[] counts = countJoin.count(left, right, region);
    long total = 0;
    for (int point = 0; point < right.size(); point++) {
      total += counts[point];
    }
    return total;
  }

  private long countBySum(Points left, Points right, Range sums) {
    Points smaller = left.size() < right.size() ? left : right;
    Points larger = smaller == left ? right : left;
    return sums.scale().width() == 1 && buckets.open(smaller)
        ? buckets.count(larger, sums)
        : window.count(left, right, sums);
  }

  /** Returns how many pairs of a region each probe is in, in an array that the next call reuses. */
  public int[] countEach(Points probes, Points partners, Region region) {
    return countJoin.count(partners, probes, region);
  }

  /** Returns a best pair of a region, left end first. It may drop points from both sides. */
  public @Nullable Candidate best(Points left, Points right, Region region, Objective objective) {
    if (region.isPlainlyEmpty()) {
      return null;
    }
    return region.isBox() && objective.measure() != Measure.MEAN
        ? boxJoin.best(left, right, region, objective)
        : bestBySampling(left, right, region, objective);
  }

  /** Keeps, in order, the points of one side that are in some pair of a region. */
  public void keepPaired(Points probes, Points partners, Region region) {
    probes.retainCounted(countJoin.count(partners, probes, region));
  }

  /** Returns the best pair of the first left point that has any; of equals, the first. */
  public @Nullable Candidate earliest(
      Points left, Points right, Region region, Objective objective) {
    keepPaired(left, right, region);
    return left.size() == 0 ? null : bestPartner(left, 0, right, region, objective);
  }

  /**
   * Optimises by counting. Keep the points of one side that are in some pair of the region, take
   * one at random, find its best pair by a scan, and shrink the region to what beats that. Each
   * round is expected to halve a side, so all of them cost a few counts.
   */
  private @Nullable Candidate bestBySampling(
      Points left, Points right, Region region, Objective objective) {
    SplittableRandom random = new SplittableRandom(SEED);
    Region open = region;
    Candidate best = null;
    for (boolean leftProbes = true; ; leftProbes = !leftProbes) {
      Points probes = leftProbes ? left : right;
      Points partners = leftProbes ? right : left;
      keepPaired(probes, partners, open);
      if (probes.size() == 0) {
        return best;
      }
      Candidate found =
          bestPartner(probes, random.nextInt(probes.size()), partners, open, objective);
      best = leftProbes ? found : found.reversed();
      open = objective.beating(open, best.totals());
    }
  }

  /** Scans for the best pair of a probe that is known to have one. */
  private static Candidate bestPartner(
      Points probes, int probe, Points partners, Region region, Objective objective) {
    long length = probes.lengths().limb(0)[probe];
    long sum = probes.sums().limb(0)[probe];
    long[] lengths = partners.lengths().limb(0);
    long[] sums = partners.sums().limb(0);
    Region open = region;
    Candidate best = null;
    for (int partner = 0; partner < partners.size(); partner++) {
      if (open.mayContain(length + lengths[partner], sum + sums[partner])) {
        Totals totals = probes.plus(probe, partners, partner);
        if (open.contains(totals)) {
          best = new Candidate(probes.positions()[probe], partners.positions()[partner], totals);
          open = objective.beating(open, totals);
        }
      }
    }
    return requireNonNull(best);
  }
}
