package dev.bough.fast;

import dev.bough.region.Candidate;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.tree.Layout;
import dev.bough.work.Crew;
import dev.bough.work.Tuning;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The searches of one tree under one query. */
public final class FastEngine {
  private final Layout tree;
  private final Route route;
  private final Region region;
  private final int threads;
  private final Tuning tuning;

  public FastEngine(Layout tree, Route route, Region region, int threads, Tuning tuning) {
    this.tuning = tuning;
    this.tree = tree;
    this.route = route;
    this.region = region;
    this.threads = threads;
  }

  public @Nullable Candidate best(Objective objective) {
    Traversal traversal = new Traversal(tree, route, new Crew(threads), tuning);
    Leader leader = new Leader(region, objective);
    traversal.run(leader);
    Leader.Standing winner = leader.standing();
    if (winner == null || traversal.taskCount() == 1) {
      return winner == null ? null : winner.path();
    }
    // Which of its equal paths the owner gave may have depended on what other threads had found.
    return new PartSolver(tree, route, tuning).best(winner.owner(), winner.matching(), objective);
  }

  public long count() {
    Traversal traversal = new Traversal(tree, route, new Crew(threads), tuning);
    long[] counts = new long[traversal.taskCount()];
    traversal.run(
        new Traversal.Visitor() {
          @Override
          public Region region(int task) {
            return region;
          }

          @Override
          public void visit(PartSolver solver, Part part, Region bounds, int task) {
            counts[task] += solver.count(part, bounds);
          }
        });
    return Arrays.stream(counts).sum();
  }

  /** Returns a source of paths that share no edge, best first, which ends with null. */
  public Supplier<@Nullable Candidate> disjoint(Objective objective) {
    return new DisjointPaths(tree, route, region, objective, threads, tuning);
  }
}
