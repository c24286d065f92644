package dev.bough.cli.plot;

import static java.util.Objects.requireNonNull;

import dev.bough.Result;
import dev.bough.Segment;
import dev.bough.cli.answer.Answer;
import dev.bough.cli.answer.Subject;
import dev.bough.cli.answer.Wording;
import dev.bough.cli.args.Request;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Watches the answers go by, and then draws the best one. */
final class PathPlot implements Plot {
  private final Request request;
  private final Comparator<Result> bestFirst;
  private Answer.@Nullable Found best;
  private @Nullable Subject first;
  private long results;

  /** The segments of the sequence that holds the best. */
  private final List<Segment> segments = new ArrayList<>();

  PathPlot(Request request) {
    this.request = request;
    bestFirst = requireNonNull(request.command.goal()).bestFirst();
  }

  @Override
  public void add(Answer answer) {
    results++;
    first = first == null && best == null ? answer.subject() : first;
    if (!(answer instanceof Answer.Found found)) {
      return;
    }
    // A tree's own best comes first, so a new best always starts a new list.
    if (best == null || bestFirst.compare(found.result(), best.result()) < 0) {
      best = found;
      segments.clear();
    }
    if (found.subject().ordinal() == best.subject().ordinal()
        && found.result() instanceof Segment segment) {
      segments.add(segment);
    }
  }

  /** Returns the picture. With no answer, it shows the first tree or sequence as it is. */
  @Override
  public String draw() {
    Subject subject = best == null ? first : best.subject();
    String title =
        best == null
            ? Page.NOTHING
            : Wording.heading(request.command, best.subject().data()) + ": " + Wording.totals(best);
    Page page = new Page(request, title);
    if (subject == null) {
      return page.finish(page.top());
    }
    String among = best == null ? "the first of " : "the best of ";
    page.addOrigin(subject, results > 1 ? "; " + among + results + " results is drawn" : "");
    return page.finish(
        subject.data() instanceof TreeEntry tree
            ? new TreePlot(
                    page.svg,
                    tree,
                    best == null ? null : Wording.path(best.result()),
                    request.words)
                .draw(page.top())
            : new SequencePlot(page.svg, (SequenceEntry) subject.data(), segments, request.words)
                .draw(page.top()));
  }
}
