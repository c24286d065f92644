package dev.bough.fast;

import dev.bough.region.Candidate;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.region.Totals;
import org.jspecify.annotations.Nullable;

/**
 * The best path so far, shared by the threads of a search. Among equals the earliest task wins,
 * never the first to arrive.
 */
final class Leader implements Traversal.Visitor {
  /** A path, where it was found, and what an earlier and any other task need to displace it. */
  record Standing(Candidate path, Part owner, int task, Region matching, Region beating) {}

  private final Region bounds;
  private final Objective objective;
  private volatile @Nullable Standing standing;

  Leader(Region bounds, Objective objective) {
    this.bounds = bounds;
    this.objective = objective;
  }

  @Nullable Standing standing() {
    return standing;
  }

  @Override
  public Region region(int task) {
    Standing now = standing;
    if (now == null) {
      return bounds;
    }
    return task < now.task() ? now.matching() : now.beating();
  }

  @Override
  public void visit(PartSolver solver, Part part, Region region, int task) {
    Candidate path = solver.best(part, region, objective);
    if (path != null) {
      offer(path, part, task);
    }
  }

  private synchronized void offer(Candidate path, Part owner, int task) {
    Totals totals = path.totals();
    if (region(task).contains(totals)) {
      standing =
          new Standing(
              path,
              owner,
              task,
              objective.matching(bounds, totals),
              objective.beating(bounds, totals));
    }
  }
}
