package dev.bough.fast;

import dev.bough.region.Region;
import dev.bough.tree.Layout;
import dev.bough.work.Tuning;
import dev.bough.work.Workers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A balanced separator decomposition, much like a centroid decomposition. It hands every path of
 * one tree under one query to aggregators.
 */
public record Decomposition(Layout tree, Route route, Region region, int threads, Tuning tuning) {
  /** How paths come. */
  public enum Order {
    /** Each once, even if it could run either way. */
    ONCE,
    /** Once for each way that it can run, those of large parts first. */
    EACH_WAY,
    /** Likewise, but those of small parts first. */
    EACH_WAY_SMALL_FIRST
  }

  public FastEngine engine() {
    return new FastEngine(this);
  }

  /** Returns a traversal for the calling thread to run. */
  Traversal traversal() {
    return new Traversal(tree, route, new Workers(threads), tuning);
  }

  PartSolver solver() {
    return new PartSolver(tree, route, tuning);
  }

  /** Returns a copy in whose route edges can be closed. */
  Decomposition closable() {
    return with(tree, route.closable(tree));
  }

  /** Returns a copy in which paths start only at some positions of the whole tree. */
  Decomposition startingAt(IntPredicate starts) {
    return with(
        tree, route.startingAt(tree, position -> starts.test(tree.wholePosition(position))));
  }

  /** Returns one with the same bounds, for a tree in the same scale. */
  public Decomposition with(Layout other, Route itsRoute) {
    return new Decomposition(other, itsRoute, region, threads, tuning);
  }

  Decomposition within(Region other) {
    return new Decomposition(tree, route, other, threads, tuning);
  }

  /** Returns the positions that may be a path's {@link Route#FIRST} or {@link Route#LAST}. */
  public IntStream positions(int role) {
    return IntStream.range(0, tree.size()).filter(position -> route.allows(position, role));
  }

  /** Shares the paths out among an aggregator for each thread, and returns those. */
  <G extends Aggregator> List<G> aggregate(Order order, Supplier<G> aggregators) {
    Map<PartSolver, G> bySolver = new ConcurrentHashMap<>();
    traversal()
        .run(
            new Traversal.Visitor() {
              @Override
              public Region region(int task) {
                return region;
              }

              @Override
              public boolean wantsSmallFirst() {
                return order == Order.EACH_WAY_SMALL_FIRST;
              }

              @Override
              public void visit(PartSolver solver, Part part, Region bounds, int task) {
                G aggregator = bySolver.computeIfAbsent(solver, unused -> aggregators.get());
                handOver(solver, part, order != Order.ONCE, aggregator);
              }
            });
    return List.copyOf(bySolver.values());
  }

  private void handOver(PartSolver solver, Part part, boolean eachWay, Aggregator aggregator) {
    if (part.isSmall(tuning)) {
      solver.aggregateSmall(part, region, eachWay, aggregator);
      return;
    }
    boolean symmetric = route.isSymmetric();
    for (Pass pass : eachWay && !symmetric ? route.passesEachWay() : route.passes()) {
      if (solver.aggregateAcross(part, region, pass, aggregator) && eachWay && symmetric) {
        aggregator.join(solver.right(), solver.left());
      }
    }
  }

  /** Does what {@link PathSource#steps} does. */
  BooleanSupplier steps(Aggregator aggregator) {
    PartSolver solver = solver();
    Deque<Part> parts = new ArrayDeque<>(tree.size() > 1 ? List.of(Part.whole(tree)) : List.of());
    return new BooleanSupplier() {
      private int pass;

      @Override
      public boolean getAsBoolean() {
        new Workers(1).checkpoint();
        Part part = parts.peek();
        if (part == null) {
          return false;
        }
        if (part.isSmall(tuning)) {
          solver.aggregateSmall(parts.pop(), region, false, aggregator);
        } else if (pass == 0 && !part.mayReach(tree, region)) {
          parts.pop();
        } else if (pass < route.passes().size()) {
          solver.aggregateAcross(part, region, route.passes().get(pass++), aggregator);
        } else {
          int cut = parts.pop().cut(tree);
          parts.push(part.after(cut));
          parts.push(part.before(cut));
          pass = 0;
        }
        return true;
      }
    };
  }
}
