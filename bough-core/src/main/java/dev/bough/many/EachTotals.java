package dev.bough.many;

import dev.bough.fast.Aggregator;
import dev.bough.fast.Decomposition;
import dev.bough.fast.PathSource;
import dev.bough.fast.Route;
import dev.bough.join.Points;
import dev.bough.join.TotalJoin;
import dev.bough.number.WideIntArray;
import dev.bough.region.Measure;
import dev.bough.tree.Layout;
import dev.bough.work.Workers;
import java.math.BigInteger;
import java.util.stream.Stream;

/**
 * For each start, how many paths run from it, and their sums added up. No bound may be on the mean.
 */
public final class EachTotals {
  private static final int LOCKS = 1 << 10;

  private final int[] counts;

  /** One more limb than a sum has holds any number of them. */
  private final WideIntArray totals;

  private EachTotals(Layout tree) {
    counts = new int[tree.size()];
    totals = new WideIntArray(tree.sums().scale().width() + 1, tree.size());
  }

  public static EachTotals of(PathSource paths) {
    EachTotals each = new EachTotals(paths.tree());
    if (!paths.region().isUnbounded()) {
      Object[] locks = Stream.generate(Object::new).limit(LOCKS).toArray();
      paths.aggregate(Decomposition.Order.EACH_WAY, () -> each.new JoinAdder(paths, locks));
      return each;
    }
    for (int number = 0; number < paths.pieceCount(); number++) {
      Decomposition piece = paths.piece(number);
      for (Route route : piece.route().unipartite(piece.tree())) {
        new Workers(1).checkpoint();
        each.addUnbounded(piece.tree(), route);
      }
    }
    return each;
  }

  public int count(int start) {
    return counts[start];
  }

  /** Returns a total in units. */
  public BigInteger total(int start) {
    return totals.get(start);
  }

  /** Rerooting: a pass up covers the ends in each subtree, and a pass down adds all others. */
  private void addUnbounded(Layout tree, Route route) {
    int[] parents = tree.parents();
    WideIntArray depths = tree.sums().totals();
    int[] reached = new int[tree.size()];
    WideIntArray sums = new WideIntArray(totals.width(), tree.size());
    for (int node = tree.size() - 1; node >= 0; node--) {
      reached[node] += route.allows(node, Route.LAST) ? 1 : 0;
      if (node > 0 && route.allows(node, Route.DOWN)) {
        int parent = parents[node];
        reached[parent] += reached[node];
        sums.addTimes(parent, 1, sums, node);
        sums.addTimes(parent, reached[node], depths, node);
        sums.addTimes(parent, -reached[node], depths, parent);
      }
    }
    for (int node = 0; node < tree.size(); node++) {
      if (node > 0 && route.allows(node, Route.UP)) {
        int parent = parents[node];
        // The parent's ends lie one edge farther from here, but for those that it reaches through
        // this node.
        int nearer = route.allows(node, Route.DOWN) ? reached[node] : 0;
        int farther = reached[parent] - nearer;
        if (nearer > 0) {
          sums.copy(node, sums, parent);
        } else {
          sums.addTimes(node, 1, sums, parent);
        }
        sums.addTimes(node, farther - nearer, depths, node);
        sums.addTimes(node, nearer - farther, depths, parent);
        reached[node] += farther;
      }
      if (route.allows(node, Route.FIRST)) {
        add(
            tree.wholePosition(node),
            reached[node] - (route.allows(node, Route.LAST) ? 1 : 0),
            sums,
            node);
      }
    }
  }

  private void add(int start, int count, WideIntArray sums, int row) {
    counts[start] += count;
    totals.addTimes(start, 1, sums, row);
  }

  private final class JoinAdder implements Aggregator {
    private final TotalJoin join;
    private final Object[] locks;
    private final WideIntArray sum = new WideIntArray(totals.width() - 1, 1);

    JoinAdder(PathSource paths, Object[] locks) {
      this.locks = locks;
      join = new TotalJoin(paths.region(), paths.tuning());
    }

    @Override
    public void path(int first, int last, PathTotals values) {
      sum.set(0, values.exact(Measure.SUM));
      addLocked(first, 1, sum, 0);
    }

    @Override
    public void join(Points starts, Points ends) {
      join.run(starts, ends);
      for (int point = 0; point < starts.size(); point++) {
        addLocked(starts.positions()[point], join.count(point), join.totals(), point);
      }
    }

    private void addLocked(int start, int count, WideIntArray sums, int row) {
      synchronized (locks[start & (LOCKS - 1)]) {
        add(start, count, sums, row);
      }
    }
  }
}
