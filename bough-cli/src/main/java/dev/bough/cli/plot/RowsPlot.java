package dev.bough.cli.plot;

import dev.bough.cli.answer.Answer;
import dev.bough.cli.answer.Subject;
import dev.bough.cli.args.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Draws the rows of the first tree that has any. */
final class RowsPlot<R extends Answer.Row> implements Plot {
  /** How some rows, of which there is at least one, are drawn. */
  interface Drawing<R> {
    String title(List<R> rows);

    /** Draws from some height down, and returns the y below. */
    double draw(Svg svg, List<R> rows, double top);
  }

  private final Request request;
  private final Class<R> type;
  private final Drawing<R> drawing;
  private final List<R> rows = new ArrayList<>();
  private boolean moreTrees;

  RowsPlot(Request request, Class<R> type, Drawing<R> drawing) {
    this.request = request;
    this.type = type;
    this.drawing = drawing;
  }

  @Override
  public void add(Answer answer) {
    moreTrees |= !rows.isEmpty() && !Objects.equals(answer.subject(), rows.get(0).subject());
    if (!moreTrees) {
      rows.add(type.cast(answer));
    }
  }

  @Override
  public String draw() {
    Page page = new Page(request, rows.isEmpty() ? Page.NOTHING : drawing.title(rows));
    if (rows.isEmpty()) {
      return page.finish(page.top());
    }
    Subject subject = rows.get(0).subject();
    if (subject != null) {
      page.addOrigin(subject, moreTrees ? "; only this first tree is drawn" : "");
    }
    return page.finish(drawing.draw(page.svg, rows, page.top()));
  }
}
