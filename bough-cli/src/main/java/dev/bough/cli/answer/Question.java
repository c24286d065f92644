package dev.bough.cli.answer;

import dev.bough.cli.args.Command;
import dev.bough.cli.args.Option;
import dev.bough.cli.args.Request;
import dev.bough.cli.args.Words;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Puts a request to one tree or sequence at a time. Several threads may use it at once. */
public final class Question {
  private final Asker asker;
  private final boolean needsStart;

  public Question(Request request) {
    Words words = request.words;
    boolean each = words.has(Option.EACH);
    asker =
        switch (request.command) {
          case INFO -> new Survey();
          case COUNT -> each ? new EachCount() : new PathCount();
          case LIST -> new PathList(words.has(Option.PAIRS));
          case SUMMARY -> new SumSummary(words);
          case HISTOGRAM -> new Histogram(words);
          case CLUSTERS -> words.has(Option.SWEEP) ? new ClusterSweep() : new Clusters();
          default -> each ? new EachBest(request) : new BestPaths(request);
        };
    needsStart =
        words.has(Option.STARTS) || words.has(Option.AMONG) || request.command == Command.SUMMARY;
  }

  /**
   * Returns the fields of its answers if those are {@linkplain Answer.Row rows}, and else nothing.
   */
  public List<String> columns() {
    return asker.columns();
  }

  /** Returns the answers, computed as they are asked for. A tree with no start has none. */
  public Iterator<? extends Answer> answers(Scope scope) {
    return needsStart && scope.paths().starts().isEmpty()
        ? Collections.emptyIterator()
        : asker.answers(scope);
  }
}
