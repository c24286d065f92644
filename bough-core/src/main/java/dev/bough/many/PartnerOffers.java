package dev.bough.many;

import dev.bough.fast.Aggregator;
import dev.bough.fast.Decomposition;
import dev.bough.fast.PathSource;
import dev.bough.join.EachJoin;
import dev.bough.join.Points;
import dev.bough.number.WideIntArray;
import dev.bough.region.Objective;

/** Offers each start its paths, the better ones of each join first. */
final class PartnerOffers implements Aggregator {
  private final Objective objective;
  private final EachJoin.PairConsumer consumer;
  private final EachJoin join;

  private PartnerOffers(
      PathSource paths, Objective objective, int most, EachJoin.PairConsumer consumer) {
    this.objective = objective;
    this.consumer = consumer;
    join = new EachJoin(paths.region(), objective, most, consumer, paths.tuning());
  }

  /** Makes at most so many offers to a start from each join, on several threads. */
  static void run(PathSource paths, Objective objective, int most, EachJoin.PairConsumer consumer) {
    // What is found first turns the rest away, and near partners lie in small parts.
    paths.aggregate(
        objective.greatest()
            ? Decomposition.Order.EACH_WAY
            : Decomposition.Order.EACH_WAY_SMALL_FIRST,
        () -> new PartnerOffers(paths, objective, most, consumer));
  }

  @Override
  public void path(int first, int last, PathTotals values) {
    long[] score = values.exact(objective.measure());
    if (!objective.greatest()) {
      WideIntArray.negate(score);
    }
    consumer.offer(first, last, score);
  }

  @Override
  public void join(Points starts, Points ends) {
    join.run(starts, ends);
  }
}
