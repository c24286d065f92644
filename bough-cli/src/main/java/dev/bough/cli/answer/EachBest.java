package dev.bough.cli.answer;

import static java.util.Objects.requireNonNull;

import dev.bough.Goal;
import dev.bough.PathSet;
import dev.bough.TreePath;
import dev.bough.cli.args.Request;
import dev.bough.cli.args.UsageException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** A goal with {@code --each}. */
final class EachBest implements Asker {
  private final Goal goal;
  private final int most;

  EachBest(Request request) {
    goal = requireNonNull(request.command.goal());
    most = (int) Math.min(Integer.MAX_VALUE, request.limit);
  }

  @Override
  public List<String> columns() {
    return List.of("node", "found", "to", "length", "sum", "mean", "edges");
  }

  @Override
  public Iterator<? extends Answer> answers(Scope scope) {
    Iterator<PathSet.Best<Integer, Integer>> starts = search(scope).iterator();
    return new Iterator<Answer>() {
      private String node = "";
      private Iterator<TreePath<Integer, Integer>> paths = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        return paths.hasNext() || starts.hasNext();
      }

      @Override
      public Answer next() {
        if (!paths.hasNext()) {
          PathSet.Best<Integer, Integer> start = starts.next();
          node = scope.tree().nodeName(start.node());
          paths = start.paths().iterator();
        }
        return paths.hasNext()
            ? row(scope, node, paths.next())
            : Answer.Cells.of(scope.subject(), node, false);
      }
    };
  }

  private List<PathSet.Best<Integer, Integer>> search(Scope scope) {
    try {
      return scope.paths().bestOfEach(goal, most);
    } catch (IllegalArgumentException tooMany) {
      throw new UsageException(scope.subject().file() + ": --top: " + tooMany.getMessage());
    }
  }

  private static Answer row(Scope scope, String node, TreePath<Integer, Integer> path) {
    return Answer.Cells.of(
        scope.subject(),
        node,
        true,
        scope.tree().nodeName(path.last()),
        path.length(),
        path.sum(),
        path.mean().orElse(null),
        path.edgeCount());
  }
}
