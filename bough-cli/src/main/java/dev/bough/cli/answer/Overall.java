package dev.bough.cli.answer;

import dev.bough.Goal;
import dev.bough.cli.args.Command;
import dev.bough.cli.args.Request;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Folds the answers of all trees into those of {@code --overall}. Among equals, the earlier tree
 * wins.
 */
public final class Overall {
  private final Request request;

  /** The best so far, worst first; absent when counting. */
  private final @Nullable PriorityQueue<Answer.Found> kept;

  private BigInteger total = BigInteger.ZERO;
  private @Nullable Ranges ranges;
  private final Histogram.Total histogram = new Histogram.Total();

  public Overall(Request request) {
    this.request = request;
    Goal goal = request.command.goal();
    kept =
        goal == null
            ? null
            : new PriorityQueue<>(
                Comparator.comparing(Answer.Found::result, goal.bestFirst())
                    .thenComparingLong(found -> found.subject().ordinal())
                    .thenComparingLong(Answer.Found::rank)
                    .reversed());
  }

  /** Takes an answer, and returns false if the later ones of its tree cannot matter. */
  public boolean add(Answer answer) {
    if (answer instanceof Answer.Count count) {
      total = total.add(count.paths());
    } else if (answer instanceof Histogram.Bin bin) {
      histogram.add(bin);
    } else if (answer instanceof Answer.None none && none.ranges() != null) {
      ranges = none.ranges().union(ranges);
    } else if (answer instanceof Answer.Found found && kept != null) {
      kept.add(found);
      return kept.size() <= request.limit || !found.equals(kept.remove());
    }
    return true;
  }

  /** Returns the answers, best first. */
  public List<Answer> finish() {
    if (request.command == Command.HISTOGRAM) {
      return histogram.bins();
    }
    if (kept == null || kept.isEmpty()) {
      return List.of(kept == null ? new Answer.Count(null, total) : new Answer.None(null, ranges));
    }
    List<Answer> answers = new ArrayList<>();
    while (!kept.isEmpty()) {
      Answer.Found worst = kept.remove();
      answers.add(new Answer.Found(worst.subject(), worst.result(), kept.size() + 1L));
    }
    Collections.reverse(answers);
    return answers;
  }
}
