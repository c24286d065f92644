package dev.bough.cli.plot;

import dev.bough.Goal;
import dev.bough.Result;
import dev.bough.Segment;
import dev.bough.cli.option.Request;
import dev.bough.cli.result.PathRow;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import dev.bough.cli.result.Wording;
import dev.bough.io.TreeEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Watches the rows go by, and then draws the best one. */
public final class PathPlot implements Plot {
  private final Request request;
  private final Comparator<Result> bestFirst;
  private @Nullable PathRow best;
  private @Nullable Subject first;
  private long results;

  /** The segments of the sequence that holds the best. */
  private final List<Segment> segments = new ArrayList<>();

  public PathPlot(Request request, Goal goal) {
    this.request = request;
    bestFirst = goal.bestFirst();
  }

  @Override
  public void add(ResultRow row) {
    results++;
    first = first == null && best == null ? row.subject() : first;
    if (!(row instanceof PathRow found)) {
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
            : Wording.heading(request.command(), best.subject().data())
                + ": "
                + Wording.totals(best);
    Page page = new Page(request, title);
    if (subject == null) {
      return page.finish(page.top());
    }
    String among = best == null ? "the first of " : "the best of ";
    page.addOrigin(subject, results > 1 ? "; " + among + results + " results is drawn" : "");
    return page.finish(
        subject.data() instanceof TreeEntry tree
            ? new TreePlot(page.svg, subject, tree, best == null ? null : best.path(), request)
                .draw(page.top())
            : new SequencePlot(page.svg, subject, segments, request).draw(page.top()));
  }
}
