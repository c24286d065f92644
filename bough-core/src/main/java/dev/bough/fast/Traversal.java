package dev.bough.fast;

import dev.bough.region.Region;
import dev.bough.tree.Layout;
import dev.bough.work.Tuning;
import dev.bough.work.Workers;
import java.util.ArrayList;
import java.util.List;

/**
 * Visits every part that may hold a path of interest, on several threads.
 *
 * <p>The large parts are numbered tasks, from the top down; each of the last ones also covers all
 * the parts below it. The numbering depends on the tree alone, so it can break ties.
 */
final class Traversal {
  /** Enough for threads to finish close together. */
  private static final int TASKS_WANTED = 256;

  /** What a traversal is for. Its methods are called from several threads. */
  interface Visitor {
    /** Returns the paths that are still of interest to a task. */
    Region region(int task);

    void visit(PartSolver solver, Part part, Region region, int task);

    /** Tells whether to come to a part after those inside it, as far as threads allow. */
    default boolean wantsSmallFirst() {
      return false;
    }
  }

  private final Layout tree;
  private final Route route;
  private final Workers workers;
  private final Tuning tuning;
  private final int taskSize;
  private final List<Part> tasks = new ArrayList<>();

  Traversal(Layout tree, Route route, Workers workers, Tuning tuning) {
    this.tuning = tuning;
    this.tree = tree;
    this.route = route;
    this.workers = workers;
    taskSize = Math.max(tuning.minTask(), tree.size() / TASKS_WANTED);
    if (tree.size() > 1) {
      tasks.add(Part.whole(tree));
    }
    for (int task = 0; task < tasks.size(); task++) {
      Part part = tasks.get(task);
      if (part.size() > taskSize && !part.isSmall(tuning)) {
        int cut = part.cut(tree);
        tasks.add(part.before(cut));
        tasks.add(part.after(cut));
      }
    }
  }

  int taskCount() {
    return tasks.size();
  }

  void run(Visitor visitor) {
    workers.checkpoint();
    workers.run(
        tasks.size(),
        () -> {
          PartSolver solver = new PartSolver(tree, route, tuning);
          return turn -> {
            int task = visitor.wantsSmallFirst() ? tasks.size() - 1 - turn : turn;
            descend(tasks.get(task), task, solver, visitor);
          };
        });
  }

  /** Recurses on the decomposition, whose depth is logarithmic. */
  private void descend(Part part, int task, PartSolver solver, Visitor visitor) {
    workers.checkpoint();
    Region region = visitor.region(task);
    if (!part.mayReach(tree, region)) {
      return;
    }
    if (!visitor.wantsSmallFirst()) {
      visitor.visit(solver, part, region, task);
    }
    if (!part.isSmall(tuning) && part.size() <= taskSize) {
      int cut = part.cut(tree);
      descend(part.before(cut), task, solver, visitor);
      descend(part.after(cut), task, solver, visitor);
    }
    if (visitor.wantsSmallFirst()) {
      visitor.visit(solver, part, region, task);
    }
  }
}
