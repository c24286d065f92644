package dev.bough.cli.plot;

import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Wording;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The number of clusters and the size of the largest, as steps over the threshold. */
public final class SweepFigure implements RowsPlot.Figure {
  private static final int HEIGHT = 190;

  @Override
  public String title(List<ResultRow> steps) {
    return "Clusters at " + Wording.count(steps.size(), "threshold");
  }

  @Override
  public double draw(Svg svg, List<ResultRow> steps, double top) {
    double[] sums =
        steps.stream().mapToDouble(step -> Svg.value(step.require(Fields.MAX_SUM))).toArray();
    double bottom =
        drawPanel(
            svg,
            sums,
            step -> steps.get(step).require(Fields.CLUSTERS),
            "Clusters, lone nodes included",
            top + 36);
    return drawPanel(
        svg,
        sums,
        step -> steps.get(step).require(Fields.LARGEST),
        "Nodes in the largest cluster",
        bottom + 30);
  }

  private static double drawPanel(
      Svg svg, double[] sums, IntUnaryOperator values, String title, double top) {
    int last = sums.length - 1;
    LinearScale x = new LinearScale(sums[0], sums[last], Chart.LEFT, Chart.RIGHT).padded();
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
    Chart.drawScale(svg, x, y.from(), "threshold (--max-sum)", 0, Chart::label);
    return y.from() + Chart.FOOT;
  }
}
