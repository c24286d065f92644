package dev.bough.cli.plot;

import dev.bough.cli.answer.Histogram;
import java.math.BigInteger;
import java.util.List;

/** A bar for each bin. */
final class HistogramFigure implements RowsPlot.Drawing<Histogram.Bin> {
  private static final int HEIGHT = 320;

  @Override
  public String title(List<Histogram.Bin> bins) {
    BigInteger paths =
        bins.stream().map(Histogram.Bin::count).reduce(BigInteger.ZERO, BigInteger::add);
    return "Sums of " + paths + (paths.equals(BigInteger.ONE) ? " path" : " paths");
  }

  @Override
  public double draw(Svg svg, List<Histogram.Bin> bins, double top) {
    Histogram.Bin first = bins.get(0);
    Span x =
        new Span(
            Svg.value(first.low()),
            Svg.value(bins.get(bins.size() - 1).high()),
            Chart.LEFT,
            Chart.RIGHT);
    Span y = new Span(0, 1.05 * first.peak().doubleValue(), top + 36 + HEIGHT, top + 36);
    new Chart(svg, x, y)
        .drawValueAxis(
            "Paths in each bin of width " + Chart.label(first.high().subtract(first.low())), 1);
    double step = (x.to() - x.from()) / bins.size();
    double gap = step > 4 ? 0.5 : 0;
    Pen bars = new Pen();
    for (int bin = 0; bin < bins.size(); bin++) {
      if (bins.get(bin).count().signum() > 0) {
        // However few its paths or narrow its share, a bin that has any shows.
        double left = x.from() + bin * step + gap;
        double height = Math.min(y.from() - 1, y.at(bins.get(bin).count().doubleValue()));
        bars.box(left, height, left + Math.max(0.5, step - 2 * gap), y.from());
      }
    }
    svg.fill(bars, Svg.BOUND, 1);
    Chart.drawScale(svg, x, y.from(), "sum of weights", 0, Chart::label);
    return y.from() + Chart.FOOT;
  }
}
