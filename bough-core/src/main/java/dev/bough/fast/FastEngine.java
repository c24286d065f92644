package dev.bough.fast;

import dev.bough.region.Candidate;
import dev.bough.region.Measure;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.work.Workers;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The searches of one tree under one query. */
public final class FastEngine {
  private final Decomposition paths;

  FastEngine(Decomposition paths) {
    this.paths = paths;
  }

  public @Nullable Candidate best(Objective objective) {
    Part whole = Part.whole(paths.tree());
    if (whole.size() > 0 && whole.isSmall(paths.tuning())) {
      // Files hold such trees by the million, and the set-up of a traversal would be most of the
      // work.
      new Workers(1).checkpoint();
      return new AllPairs(paths.tree(), paths.route()).best(whole, paths.region(), objective);
    }
    if (objective.measure() != Measure.MEAN && UnboundedPaths.suit(paths)) {
      return new UnboundedPaths(paths).best(objective);
    }
    Traversal traversal = paths.traversal();
    SharedBestPath best = new SharedBestPath(paths.region(), objective, traversal.taskCount());
    traversal.run(best);
    return best.winner();
  }

  public long count() {
    if (UnboundedPaths.suit(paths)) {
      return new UnboundedPaths(paths).count();
    }
    Traversal traversal = paths.traversal();
    long[] counts = new long[traversal.taskCount()];
    traversal.run(
        new Traversal.Visitor() {
          @Override
          public Region region(int task) {
            return paths.region();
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
    return new DisjointPaths(paths, objective);
  }
}
