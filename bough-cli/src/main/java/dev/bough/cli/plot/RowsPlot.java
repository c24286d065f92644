package dev.bough.cli.plot;

import dev.bough.cli.option.Request;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Draws the rows of the first tree that has any. */
public final class RowsPlot implements Plot {
  /** How some rows, of which there is at least one, are drawn. */
  public interface Figure {
    String title(List<ResultRow> rows);

    /** Draws from some height down, and returns the y below. */
    double draw(Svg svg, List<ResultRow> rows, double top);
  }

  private final Request request;

  private final Figure figure;
  private final List<ResultRow> rows = new ArrayList<>();
  private boolean moreTrees;

  public RowsPlot(Request request, Figure figure) {
    this.request = request;

    this.figure = figure;
  }

  @Override
  public void add(ResultRow row) {
    moreTrees |= !rows.isEmpty() && !Objects.equals(row.subject(), rows.get(0).subject());
    if (!moreTrees) {
      rows.add(row);
    }
  }

  @Override
  public String draw() {
    Page page = new Page(request, rows.isEmpty() ? Page.NOTHING : figure.title(rows));
    if (rows.isEmpty()) {
      return page.finish(page.top());
    }
    Subject subject = rows.get(0).subject();
    if (subject != null) {
      page.addOrigin(subject, moreTrees ? "; only this first tree is drawn" : "");
    }
    return page.finish(figure.draw(page.svg, rows, page.top()));
  }
}
