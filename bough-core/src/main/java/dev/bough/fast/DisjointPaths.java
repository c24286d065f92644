package dev.bough.fast;

import dev.bough.region.Candidate;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.tree.Walks;
import dev.bough.work.Workers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Picks the best path, then the best that shares no edge with earlier picks, and so on.
 *
 * <p>A queue holds the best path that each part owns. Closing edges only makes a part's best worse,
 * so a stale entry still bounds it, and the part is solved again only when that entry reaches the
 * head. Solving again looks only at the nodes that are still connected to the cut.
 */
final class DisjointPaths implements Supplier<@Nullable Candidate>, Traversal.Visitor {
  /** A part's best path. The key and the rank spare the queue from following references. */
  private record QueuedPart(Part owner, Candidate path, long key, long rank, int revisions) {}

  private final Decomposition paths;
  private final Region region;
  private final Objective objective;

  private final UsedEdges used;
  private final PartSolver solver;
  private final PriorityQueue<QueuedPart> queue;
  private final Map<Part, List<Shortlists>> hot = new HashMap<>();

  private long picks;

  DisjointPaths(Decomposition all, Objective objective) {
    paths = all.closable();
    region = all.region();
    this.objective = objective;
    solver = paths.solver();
    used = new UsedEdges(paths.tree(), paths.route(), paths.tuning());
    queue = new PriorityQueue<>(this::compare);
  }

  /** Its rank puts small parts first among equals: they are the cheap ones to solve again. */
  private QueuedPart entry(Part owner, Candidate path, int revisions) {
    return new QueuedPart(
        owner,
        path,
        objective.key(path.totals()),
        (long) owner.size() << Integer.SIZE | owner.from(),
        revisions);
  }

  private int compare(QueuedPart one, QueuedPart other) {
    int order = objective.compare(one.key, one.path.totals(), other.key, other.path.totals());
    return order != 0 ? order : Long.compare(one.rank, other.rank);
  }

  @Override
  public @Nullable Candidate get() {
    // The first pick is the plain search's answer, and needs no queue.
    if (picks == 1) {
      queue.clear();
      paths.traversal().run(this);
    }
    Candidate pick = picks == 0 ? paths.engine().best(objective) : nextIntact();
    if (pick != null) {
      picks++;
      for (int edge : Walks.edges(paths.tree().walk(pick.first(), pick.last()))) {
        used.close(edge);
      }
    }
    return pick;
  }

  private @Nullable Candidate nextIntact() {
    Workers workers = new Workers(1);
    for (QueuedPart head = queue.peek(); head != null; head = queue.peek()) {
      workers.checkpoint();
      if (used.connect(head.path().first(), head.path().last())) {
        return head.path();
      }
      queue.remove();
      solveAgain(head);
    }
    return null;
  }

  private void solveAgain(QueuedPart stale) {
    Part part = stale.owner();
    Candidate best =
        stale.revisions() < paths.tuning().hotRevisions() || part.isSmall(paths.tuning())
            ? solver.best(part, region, objective)
            : bestOfHot(part);
    if (best == null) {
      hot.remove(part);
    } else {
      queue.add(entry(part, best, stale.revisions() + 1));
    }
  }

  private @Nullable Candidate bestOfHot(Part part) {
    List<Shortlists> passes =
        hot.computeIfAbsent(
            part,
            key ->
                paths.route().passes().stream()
                    .map(
                        pass -> new Shortlists(solver, used, part, pass, objective, paths.tuning()))
                    .toList());
    Candidate best = null;
    for (Shortlists pass : passes) {
      Candidate found = pass.best(region);
      if (found != null && (best == null || objective.compare(found.totals(), best.totals()) < 0)) {
        best = found;
      }
    }
    return best;
  }

  @Override
  public Region region(int task) {
    return region;
  }

  @Override
  public void visit(PartSolver threadSolver, Part part, Region bounds, int task) {
    Candidate best = threadSolver.best(part, bounds, objective);
    if (best != null) {
      synchronized (queue) {
        queue.add(entry(part, best, 0));
      }
    }
  }
}
