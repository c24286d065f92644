package dev.bough.many;

import dev.bough.fast.Aggregator;
import dev.bough.fast.PathSource;
import dev.bough.join.Points;
import dev.bough.number.WideIntArray;
import dev.bough.region.Measure;
import dev.bough.region.Range;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Single linkage, by the cycle property of minimum spanning trees. It reduces all paths up to a sum
 * to O(n log n) links that hold a minimum spanning forest of them. In a join, each point is linked
 * to the other side's lightest. Any other pair there is the heaviest of a cycle through those two,
 * for weights of any sign.
 */
public final class SpanningLinks implements Aggregator {
  interface LinkConsumer {
    void link(int one, int other, long[] sum);
  }

  private final LinkConsumer consumer;
  private final long[] limit;
  private final long[] sum;

  private SpanningLinks(Range sums, LinkConsumer consumer) {
    this.consumer = consumer;
    limit = WideIntArray.split(sums.max(), sums.scale().width());
    sum = new long[limit.length];
  }

  /**
   * Hands over the links, on this thread. The route must be symmetric, and only the greatest sum
   * bounded.
   */
  static void run(PathSource paths, LinkConsumer consumer) {
    BooleanSupplier steps = paths.steps(new SpanningLinks(paths.region().sum(), consumer));
    while (steps.getAsBoolean()) {}
  }

  /** Returns the groups that the paths link together. */
  public static UnionFind clusters(PathSource paths) {
    UnionFind groups = new UnionFind(paths.tree().size());
    run(paths, (one, other, unused) -> groups.union(one, other));
    return groups;
  }

  @Override
  public void path(int first, int last, PathTotals values) {
    consumer.link(first, last, values.exact(Measure.SUM));
  }

  @Override
  public void join(Points starts, Points ends) {
    linkToLightest(starts, ends);
    linkToLightest(ends, starts);
  }

  private void linkToLightest(Points points, Points others) {
    int lightest = others.sums().extreme(others.size(), -1);
    for (int point = 0; point < points.size(); point++) {
      points.sums().sum(point, others.sums(), lightest, sum);
      if (Arrays.compare(sum, limit) <= 0) {
        consumer.link(points.positions()[point], others.positions()[lightest], sum);
      }
    }
  }
}
