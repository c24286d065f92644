package dev.bough.cli.plot;

import dev.bough.cli.answer.Answer;
import dev.bough.cli.answer.ClusterSweep;
import dev.bough.cli.answer.Clusters;
import dev.bough.cli.answer.Histogram;
import dev.bough.cli.args.Command;
import dev.bough.cli.args.Option;
import dev.bough.cli.args.Request;

/** Watches the answers go by, and then draws one tree's or sequence's. */
public interface Plot {
  void add(Answer answer);

  /** Returns the picture. */
  String draw();

  static Plot of(Request request) {
    if (request.command == Command.HISTOGRAM) {
      return new RowsPlot<>(request, Histogram.Bin.class, new HistogramFigure());
    }
    if (request.command != Command.CLUSTERS) {
      return new PathPlot(request);
    }
    return request.words.has(Option.SWEEP)
        ? new RowsPlot<>(request, ClusterSweep.Step.class, new SweepFigure())
        : new RowsPlot<>(request, Clusters.Member.class, new ClusterFigure());
  }
}
