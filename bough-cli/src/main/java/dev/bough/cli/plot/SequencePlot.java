package dev.bough.cli.plot;

import static java.util.Objects.requireNonNull;

import dev.bough.Segment;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.result.Wording;
import dev.bough.io.Messages;
import dev.bough.io.SequenceEntry;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A sequence's binned mean with the segments shaded, and a closer view if the best is a sliver. */
final class SequencePlot {
  private static final int BINS = 240;
  private static final int HEIGHT = 200;

  /** A segment narrower than this part of the whole gets the closer view. */
  private static final int SLIVER = 12;

  private final Svg svg;
  private final SequenceEntry data;
  private final List<Segment> segments;
  private final Request request;
  private final BitSet allGaps;

  /** Makes a plot of some segments, the best first. */
  SequencePlot(Svg svg, SequenceEntry data, List<Segment> segments, Request request) {
    this.svg = svg;
    this.data = data;
    this.segments = segments;
    this.request = request;
    allGaps = data.gaps();
  }

  /** Draws from some height down, and returns the y below. */
  double draw(double top) {
    long first = data.position(0);
    long last = data.position(data.size());
    if (segments.isEmpty()) {
      return first == last ? top : drawPanel(top + 40, first, last, "Mean");
    }
    Segment best = segments.get(0);
    long start = data.start(best);
    long end = data.end(best);

    String where =
        !data.hasLabels()
            ? start + " to " + end
            : Messages.shorten(label(best.start()), 100)
                + " to "
                + Messages.shorten(label(best.end() - 1), 100);
    double y =
        svg.paragraph(
            top,
            "From "
                + where
                + (!data.hasLabels() ? " (zero-based, end excluded)" : "")
                + (segments.size() > 1
                    ? "; all " + segments.size() + " segments of this sequence are shaded"
                    : ""),
            Svg.NORMAL,
            Svg.INK);
    y = drawPanel(y + 40, first, last, "Mean");
    long margin = Math.max(10, end - start);
    return (end - start) * SLIVER >= last - first
        ? y
        : drawPanel(
            y + 34,
            Math.max(first, start - margin),
            Math.min(last, end + margin),
            "Around the best segment: mean");
  }

  private double drawPanel(double top, long from, long to, String title) {
    // A closer view of letters would show only noise if each bin held just a few.
    long width =
        Math.max(
            (to - from - 1) / BINS + 1,
            data.kind() == SequenceEntry.Kind.LETTERS ? Math.min(20, (to - from) / 30) : 1);
    double[] means = new double[(int) ((to - from - 1) / width + 1)];
    Arrays.setAll(means, bin -> mean(from + bin * width, Math.min(to, from + (bin + 1) * width)));
    DoubleSummaryStatistics range =
        Arrays.stream(means).filter(Double::isFinite).summaryStatistics();
    LinearScale x = new LinearScale((double) from, (double) to, Chart.LEFT, Chart.RIGHT);
    LinearScale y =
        new LinearScale(
                range.getCount() == 0 ? 0 : range.getMin(),
                range.getCount() == 0 ? 0 : range.getMax(),
                top + HEIGHT,
                top)
            .reaching(request.get(Options.MIN_MEAN))
            .reaching(request.get(Options.MAX_MEAN))
            .padded();

    Chart chart = new Chart(svg, x, y);
    List<BigDecimal> bounds =
        Stream.of(request.get(Options.MIN_MEAN), request.get(Options.MAX_MEAN))
            .filter(Objects::nonNull)
            .toList();
    chart.drawValueAxis(
        title
            + " in bins of "
            + Wording.extent(data, width)
            + (bounds.isEmpty() ? "" : "; a dashed line is a bound on the mean"),
        0);
    shade(x, y);
    bounds.forEach(bound -> chart.drawBound(Svg.value(bound), 0));
    SvgPath signal = new SvgPath();
    for (int bin = 0; bin < means.length; bin++) {
      if (Double.isFinite(means[bin])) {
        double left = x.at((double) (from + bin * width));
        double level = y.at(means[bin]);
        (bin > 0 && Double.isFinite(means[bin - 1])
                ? signal.line(left, level)
                : signal.move(left, level))
            .line(x.at((double) Math.min(to, from + (bin + 1) * width)), level);
      }
    }
    svg.stroke(signal, Svg.INK, 0.9);

    drawScale(x, y.from());
    return y.from() + Chart.FOOT;
  }

  private void drawScale(LinearScale x, double level) {
    if (data.time(0).isPresent()) {
      new TimeAxis(data, x).draw(svg, level, requireNonNull(request.get(Options.TIME)));
    } else if (data.hasLabels()) {
      Chart.drawScale(
          svg,
          x,
          level,
          "",
          1,
          tick ->
              data.position(itemAt(tick.longValue())) == tick.longValue()
                  ? label(itemAt(tick.longValue()))
                  : "");
    } else {
      Chart.drawScale(
          svg,
          x,
          level,
          data.kind() == SequenceEntry.Kind.ROWS ? "data row, from 0" : "position, from 0",
          1,
          Chart::label);
    }
  }

  /** Shades whole columns of pixels, so that a million segments cost no more than a few hundred. */
  private void shade(LinearScale x, LinearScale y) {
    BitSet columns = new BitSet();
    for (Segment segment : segments) {
      double start = Math.max(x.min(), (double) data.start(segment));
      double end = Math.min(x.max(), (double) data.end(segment));
      if (start < end) {
        int left = (int) Math.round(x.at(start));
        columns.set(left, Math.max(left + 1, (int) Math.round(x.at(end))));
      }
    }
    SvgPath boxes = new SvgPath();
    for (int left = columns.nextSetBit(0);
        left >= 0;
        left = columns.nextSetBit(columns.nextClearBit(left))) {
      boxes.box(left, y.to(), columns.nextClearBit(left), y.from());
    }
    svg.fill(boxes, Svg.ANSWER, 0.3);
    if (!segments.isEmpty()) {
      double start = x.at((double) data.start(segments.get(0)));
      svg.stroke(
          new SvgPath().segment(start, y.to(), x.at((double) data.end(segments.get(0))), y.to()),
          Svg.ANSWER,
          5);
    }
  }

  /**
   * Returns the mean between two positions, leaving out gaps; not finite if there are only gaps.
   */
  private double mean(long from, long to) {
    int last = itemAt(to - 1);
    int first = itemAt(from);
    first += data.end(item(first)) <= from ? 1 : 0;
    BitSet gaps = allGaps.get(first, Math.max(first, last + 1));
    double sum = 0;
    double length = 0;
    for (int start = gaps.nextClearBit(0), end;
        first + start <= last;
        start = gaps.nextClearBit(end)) {
      end = gaps.nextSetBit(start) < 0 ? last + 1 - first : gaps.nextSetBit(start);
      Segment run = data.sequence().segment(first + start, first + end);
      // Only an interval can reach out of a bin.
      double before = (double) Math.max(0, from - data.start(run));
      double after = (double) Math.max(0, data.end(run) - to);
      sum += Svg.value(run.sum()) - before * density(run.start()) - after * density(run.end() - 1);
      length += Svg.value(run.length()) - before - after;
    }
    return sum / length;
  }

  private Segment item(int item) {
    return data.sequence().segment(item, item + 1);
  }

  private String label(int item) {
    return data.label(item).orElseThrow();
  }

  private double density(int item) {
    return Svg.value(item(item).mean().orElse(BigDecimal.ZERO));
  }

  private int itemAt(long position) {
    int low = 0;
    int high = data.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (data.position(middle) <= position) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
