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
final class SharedBestPath implements Traversal.Visitor {
  /** A path, where it was found, and what an earlier and any other task need to displace it. */
  record Incumbent(
      Candidate path, Part owner, int task, PartSolver solver, Region matching, Region beating) {}

  private final Region bounds;
  private final Objective objective;
  private final int tasks;
  private volatile @Nullable Incumbent incumbent;

  SharedBestPath(Region bounds, Objective objective, int tasks) {
    this.tasks = tasks;
    this.bounds = bounds;
    this.objective = objective;
  }

  /** Returns the best path once the traversal is over: of equal ones, the same on every run. */
  @Nullable Candidate winner() {
    Incumbent last = incumbent;
    if (last == null) {
      return null;
    }
    // Which of its equal paths a later task gave may have depended on what other threads had found.
    return last.task() == 0
        ? last.path()
        : last.solver().best(last.owner(), last.matching(), objective);
  }

  /** The first task takes no notice of the others, so that its path need not be found twice. */
  @Override
  public Region region(int task) {
    return task == 0 && tasks > 1 ? bounds : toDisplace(task);
  }

  private Region toDisplace(int task) {
    Incumbent now = incumbent;
    if (now == null) {
      return bounds;
    }
    return task < now.task() ? now.matching() : now.beating();
  }

  @Override
  public void visit(PartSolver solver, Part part, Region region, int task) {
    Candidate path = solver.best(part, region, objective);
    if (path != null) {
      offer(path, part, task, solver);
    }
  }

  private synchronized void offer(Candidate path, Part owner, int task, PartSolver solver) {
    Totals totals = path.totals();
    if (toDisplace(task).contains(totals)) {
      incumbent =
          new Incumbent(
              path,
              owner,
              task,
              solver,
              objective.matching(bounds, totals),
              objective.beating(bounds, totals));
    }
  }
}
