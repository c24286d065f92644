package dev.bough.cli.command;

import dev.bough.Goal;
import dev.bough.PathSet;
import dev.bough.TreePath;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.OutputFormat;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.result.DeferredRows;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a goal with {@code --each}: a start's paths, best first, or one row that says it has
 * none.
 */
final class BestOfEachRows implements DeferredRows {
  /** Up to this many nodes times paths from each, a second search for ties goes unnoticed. */
  private static final int QUICK_SEARCH = 100_000;

  private final Scope scope;
  private final Iterator<PathSet.Best<Integer, Integer>> starts;
  private List<TreePath<Integer, Integer>> paths = List.of();
  private int nextRank;
  private int start;

  private @Nullable Long tiedStarts;

  private BestOfEachRows(Goal goal, Request request, Scope scope) {
    this.scope = scope;
    PathSet<Integer, Integer> all = scope.paths();
    int most = (int) Math.min(Integer.MAX_VALUE, request.get(Options.TOP, 1L));
    if (request.has(Options.ALL)) {
      starts = all.allOfEach(goal).iterator();
    } else if (request.has(Options.TIES)) {
      starts = all.bestOfEachWithTies(goal, most).iterator();
    } else {
      starts = all.bestOfEach(goal, most).iterator();
      boolean linear =
          most == 1
              && !request.hasBoundBesides(
                  Options.MIN_WEIGHT, Options.MAX_WEIGHT, Options.ABOVE, Options.BELOW);
      if (request.format() == OutputFormat.TEXT
          && (linear || (long) most * scope.tree().size() <= QUICK_SEARCH)) {
        tiedStarts = all.countTiedStarts(goal, most);
      }
    }
  }

  static Iterator<ResultRow> of(Goal goal, Request request, Scope scope) {
    try {
      return new BestOfEachRows(goal, request, scope);
    } catch (IllegalArgumentException tooMany) {
      throw new UsageException(scope.subject().file() + ": --top: " + tooMany.getMessage());
    }
  }

  @Override
  public boolean hasNext() {
    return nextRank < paths.size() || starts.hasNext();
  }

  @Override
  public Supplier<ResultRow> defer() {
    if (nextRank >= paths.size()) {
      PathSet.Best<Integer, Integer> best = starts.next();
      start = best.node();
      paths = best.paths();
      nextRank = 0;
    }
    int node = start;
    List<TreePath<Integer, Integer>> ranked = paths;
    int rank = nextRank++;
    Long tied = tiedStarts;
    tiedStarts = null;
    return () -> {
      ResultRow row =
          scope
              .row(Fields.NODE, node)
              .with(Fields.FOUND, !ranked.isEmpty())
              .with(Fields.TIED_STARTS, tied);
      return ranked.isEmpty() ? row : scope.withEndAndTotals(row, ranked.get(rank));
    };
  }
}
