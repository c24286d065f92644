package dev.bough.sequence;

import dev.bough.join.Points;
import dev.bough.number.Axis;
import dev.bough.number.DecimalArray;
import dev.bough.number.Scale;
import dev.bough.number.WideIntArray;
import dev.bough.region.Bounds;
import dev.bough.region.Region;
import dev.bough.region.Totals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Items of length 1 that come in runs of equal weight. The curve of sums is straight along a run,
 * so only its corners are kept: 20 bytes a run, and 16 more for each further limb.
 */
public final class RunPrefixes extends Prefixes {
  /** The index has an entry for this power of 2 boundaries. */
  private static final int INDEX_BITS = 8;

  /** Each run's first boundary. A last run of no items holds the last boundary. */
  private final int[] starts;

  /** The sum before each run. */
  private final WideIntArray corners;

  /** The weight of an item in each run. */
  private final WideIntArray weights;

  /** The run that holds the first boundary of each block. */
  private final int[] index;

  private RunPrefixes(int[] starts, Axis sums) {
    super(starts[starts.length - 1], Scale.ofIntegers(starts[starts.length - 1]), sums.scale());
    this.starts = starts;
    corners = sums.totals();
    weights = new WideIntArray(corners.width(), starts.length);
    for (int run = 0; run + 1 < starts.length; run++) {
      int count = starts[run + 1] - starts[run];
      if (weights.width() == 1) {
        weights.limb(0)[run] = (sums.coarse()[run + 1] - sums.coarse()[run]) / count;
      } else {
        BigInteger weight = sums.between(run, run + 1, run).divide(BigInteger.valueOf(count));
        weights.set(run, WideIntArray.split(weight, weights.width()));
      }
    }
    index = new int[(size() >>> INDEX_BITS) + 1];
    for (int block = 0, run = 0; block < index.length; block++) {
      while (run + 1 < starts.length && starts[run + 1] <= block << INDEX_BITS) {
        run++;
      }
      index[block] = run;
    }
  }

  /** Takes positive counts whose total is an int. */
  public static RunPrefixes of(DecimalArray weights, long[] counts) {
    int[] starts = new int[counts.length + 1];
    for (int run = 0; run < counts.length; run++) {
      starts[run + 1] = starts[run] + (int) counts[run];
    }
    return new RunPrefixes(starts, Axis.along(weights.times(counts)));
  }

  private int runAt(int boundary) {
    int block = boundary >>> INDEX_BITS;
    int low = index[block];
    int high = block + 1 < index.length ? index[block + 1] : starts.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (starts[middle] <= boundary) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  @Override
  public Totals totals(int start, int end) {
    return new Totals(
        BigInteger.valueOf(end - start),
        corners.width() == 1
            ? BigInteger.valueOf(sum(end) - sum(start))
            : exactSum(end).subtract(exactSum(start)));
  }

  private BigInteger exactSum(int boundary) {
    int run = runAt(boundary);
    return weights
        .get(run)
        .multiply(BigInteger.valueOf(boundary - starts[run]))
        .add(corners.get(run));
  }

  @Override
  public void markOutside(@Nullable BigDecimal least, @Nullable BigDecimal most, BitSet marks) {
    Region allowed = Bounds.NONE.withSum(least, most).toRegion(lengthScale(), sumScale(), false);
    for (int run = 0; run + 1 < starts.length; run++) {
      if (!isWithin(allowed, starts[run], starts[run] + 1)) {
        marks.set(starts[run], starts[run + 1]);
      }
    }
  }

  @Override
  int extremeItem(boolean greatest, BitSet gaps) {
    int extreme = -1;
    for (int item = gaps.nextClearBit(0), best = -1; item < size(); ) {
      int run = runAt(item);
      if (best < 0 || weights.compare(run, weights, best) * (greatest ? 1 : -1) > 0) {
        best = run;
        extreme = item;
      }
      item = gaps.nextClearBit(starts[run + 1]);
    }
    return extreme;
  }

  @Override
  long sum(int boundary) {
    int run = runAt(boundary);
    return corners.limbOfSum(0, run, boundary - starts[run], weights);
  }

  @Override
  void sums(int from, int to, long[] into) {
    for (int boundary = from, run = runAt(from); boundary < to; run++) {
      int end = run + 1 < starts.length ? Math.min(to, starts[run + 1]) : to;
      if (corners.width() == 1) {
        long weight = weights.limb(0)[run];
        long sum = corners.limb(0)[run] + weight * (boundary - starts[run]);
        for (; boundary < end; boundary++, sum += weight) {
          into[boundary - from] = sum;
        }
      }
      for (; boundary < end; boundary++) {
        into[boundary - from] = corners.limbOfSum(0, run, boundary - starts[run], weights);
      }
    }
  }

  @Override
  void makeExact(Points points, int sign) {
    int[] positions = points.positions();
    for (int limb = 1; limb < corners.width(); limb++) {
      long[] into = points.sums().reserve(limb, points.size());
      for (int point = 0; point < points.size(); point++) {
        int run = runAt(positions[point]);
        into[point] = sign * corners.limbOfSum(limb, run, positions[point] - starts[run], weights);
      }
    }
    points.sums().carry(points.size());
  }
}
