package dev.bough.cli.plot;

import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import java.math.BigInteger;
import java.util.List;

/** A bar for each bin. */
public final class HistogramFigure implements RowsPlot.Figure {
  private static final int HEIGHT = 320;

  @Override
  public String title(List<ResultRow> bins) {
    BigInteger paths =
        bins.stream()
            .map(bin -> bin.require(Fields.TOTAL))
            .reduce(BigInteger.ZERO, BigInteger::add);
    return "Sums of " + paths + (paths.equals(BigInteger.ONE) ? " path" : " paths");
  }

  @Override
  public double draw(Svg svg, List<ResultRow> bins, double top) {
    ResultRow first = bins.get(0);
    LinearScale x =
        new LinearScale(
            Svg.value(first.require(Fields.LOW)),
            Svg.value(bins.get(bins.size() - 1).require(Fields.HIGH)),
            Chart.LEFT,
            Chart.RIGHT);
    LinearScale y =
        new LinearScale(
            0, 1.05 * first.require(Fields.PEAK).doubleValue(), top + 36 + HEIGHT, top + 36);
    new Chart(svg, x, y)
        .drawValueAxis(
            "Paths in each bin of width "
                + Chart.label(first.require(Fields.HIGH).subtract(first.require(Fields.LOW))),
            1);
    double step = (x.to() - x.from()) / bins.size();
    double gap = step > 4 ? 0.5 : 0;
    SvgPath bars = new SvgPath();
    for (int bin = 0; bin < bins.size(); bin++) {
      if (bins.get(bin).require(Fields.TOTAL).signum() > 0) {
        // However few its paths or narrow its share, a bin that has any shows.
        double left = x.from() + bin * step + gap;
        double height =
            Math.min(y.from() - 1, y.at(bins.get(bin).require(Fields.TOTAL).doubleValue()));
        bars.box(left, height, left + Math.max(0.5, step - 2 * gap), y.from());
      }
    }
    svg.fill(bars, Svg.BOUND, 1);
    Chart.drawScale(svg, x, y.from(), AxisTitles.sum(first.subject()), 0, Chart::label);
    return y.from() + Chart.FOOT;
  }
}
