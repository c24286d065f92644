package dev.bough.cli.plot;

import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The number of clusters and the size of the largest, as steps over the threshold. */
public final class SweepFigure implements RowsPlot.Figure {
  private static final int HEIGHT = 190;

  /** The last few merges lie far out, so the axis may end where this share of all has happened. */
  private static final double SHOWN_SHARE = 0.99;

  @Override
  public String title(List<ResultRow> steps) {
    return "Clusters at " + Wording.count(steps.size(), "threshold");
  }

  @Override
  public double draw(Svg svg, List<ResultRow> steps, double top) {
    double[] sums =
        steps.stream().mapToDouble(step -> Svg.value(step.require(Fields.MAX_SUM))).toArray();
    int last = sums.length - 1;
    int merges = steps.get(0).require(Fields.CLUSTERS) - steps.get(last).require(Fields.CLUSTERS);
    int shown = 0;
    while (shown < last
        && steps.get(0).require(Fields.CLUSTERS) - steps.get(shown).require(Fields.CLUSTERS)
            < SHOWN_SHARE * merges) {
      shown++;
    }
    double least = Math.min(0, sums[0]);
    boolean cut = sums[last] - least > 1.5 * (sums[shown] - least) && sums[shown] > least;
    double most = least + 1.05 * ((cut ? sums[shown] : sums[last]) - least);
    LinearScale x =
        new LinearScale(least, most > least ? most : least + 1, Chart.LEFT, Chart.RIGHT);
    sums = Arrays.stream(sums).filter(x::holds).toArray();
    String axis =
        "threshold, as "
            + AxisTitles.sum(steps.get(0).subject())
            + (cut
                ? "; the last merge is at " + Chart.label(steps.get(last).require(Fields.MAX_SUM))
                : "");
    double bottom =
        drawPanel(
            svg,
            x,
            axis,
            sums,
            step -> steps.get(step).require(Fields.CLUSTERS),
            "Clusters, lone nodes included",
            top + 36);
    return drawPanel(
        svg,
        x,
        axis,
        sums,
        step -> steps.get(step).require(Fields.LARGEST),
        "Nodes in the largest cluster",
        bottom + 30);
  }

  private static double drawPanel(
      Svg svg,
      LinearScale x,
      String axis,
      double[] sums,
      IntUnaryOperator values,
      String title,
      double top) {
    int last = sums.length - 1;

    LinearScale y =
        new LinearScale(
            0, 1.05 * Math.max(values.applyAsInt(0), values.applyAsInt(last)), top + HEIGHT, top);
    new Chart(svg, x, y).drawValueAxis(title, 1);
    // Each value holds from its threshold to the next, and the last to the edge.
    svg.stroke(
        new SvgPath()
            .curve(
                2 * sums.length,
                corner -> corner > 2 * last ? x.to() : x.at(sums[(corner + 1) / 2]),
                corner -> y.at(values.applyAsInt(corner / 2))),
        Svg.BOUND,
        2);
    Chart.drawScale(svg, x, y.from(), axis, 0, Chart::label);
    return y.from() + Chart.FOOT;
  }
}
