package dev.bough.cli.answer;

import static java.util.Objects.requireNonNull;

import dev.bough.Goal;
import dev.bough.Result;
import dev.bough.cli.args.OutputFormat;
import dev.bough.cli.args.Request;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** A goal's best path, or its best few that share no edge. */
final class BestPaths implements Asker {
  private final Request request;
  private final Goal goal;

  BestPaths(Request request) {
    this.request = request;
    goal = requireNonNull(request.command.goal());
  }

  @Override
  public Iterator<? extends Answer> answers(Scope scope) {
    Iterator<? extends Result> results =
        request.picksMany()
            ? scope.data().findDisjoint(goal, scope.query()).iterator()
            : listOf(scope.data().find(goal, scope.query())).iterator();
    if (results.hasNext()) {
      return ranked(scope.subject(), results);
    }
    Ranges ranges =
        request.format == OutputFormat.TEXT
            ? Ranges.of(scope.data(), scope.unbounded(), request.boundsMean())
            : null;
    return List.of(new Answer.None(scope.subject(), ranges)).iterator();
  }

  private static List<Result> listOf(Optional<? extends Result> result) {
    return result.isPresent() ? List.of(result.get()) : List.of();
  }

  private Iterator<Answer> ranked(Subject subject, Iterator<? extends Result> results) {
    return new Iterator<>() {
      private long rank;

      @Override
      public boolean hasNext() {
        return rank < request.limit && results.hasNext();
      }

      @Override
      public Answer next() {
        return new Answer.Found(subject, results.next(), ++rank);
      }
    };
  }
}
