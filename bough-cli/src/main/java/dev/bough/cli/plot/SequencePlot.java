package dev.bough.cli.plot;

import static java.util.Objects.requireNonNull;

import dev.bough.Segment;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.result.Subject;
import dev.bough.cli.result.Wording;
import dev.bough.io.Messages;
import dev.bough.io.SequenceEntry;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A sequence with its segments shaded and its bounds drawn, and a closer view if the best segment
 * is a sliver.
 */
final class SequencePlot {
  private static final int BINS = 240;
  private static final int HEIGHT = 200;

  /** A segment narrower than this part of the whole gets the closer view. */
  private static final int SLIVER = 12;

  private final Svg svg;
  private final SequenceEntry data;
  private final List<Segment> segments;
  private final Request request;
  private final Subject subject;
  private final BinnedValues binned;

  /** Makes a plot of some segments, the best first. */
  SequencePlot(Svg svg, Subject subject, List<Segment> segments, Request request) {
    this.svg = svg;
    this.subject = subject;
    data = (SequenceEntry) subject.data();
    this.segments = segments;
    this.request = request;
    binned = new BinnedValues(data);
  }

  /** Draws from some height down, and returns the y below. */
  double draw(double top) {
    long first = data.position(0);
    long last = data.position(data.size());
    if (segments.isEmpty()) {
      return first == last ? top : drawPanel(top + 40, first, last, "");
    }
    Segment best = segments.get(0);
    long start = data.start(best);
    long end = data.end(best);

    String where =
        !data.hasLabels()
            ? start + " to " + end
            : Messages.shorten(data.startLabel(best).orElseThrow(), 100)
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
    y = drawPanel(y + 40, first, last, "");
    long margin = Math.max(10, end - start);
    return (end - start) * SLIVER >= last - first
        ? y
        : drawPanel(
            y + 34,
            Math.max(first, start - margin),
            Math.min(last, end + margin),
            "Around the best segment: ");
  }

  private double drawPanel(double top, long from, long to, String title) {
    // A closer view of letters would show only noise if each bin held just a few.
    long width =
        Math.max(
            (to - from - 1) / BINS + 1,
            data.kind() == SequenceEntry.Kind.LETTERS ? Math.min(20, (to - from) / 30) : 1);
    BinnedValues.BinValues[] bins = new BinnedValues.BinValues[(int) ((to - from - 1) / width + 1)];
    Arrays.setAll(
        bins, bin -> binned.between(from + bin * width, Math.min(to, from + (bin + 1) * width)));
    double[] means = Arrays.stream(bins).mapToDouble(BinnedValues.BinValues::mean).toArray();
    DoubleSummaryStatistics range =
        Arrays.stream(bins)
            .flatMapToDouble(bin -> Arrays.stream(new double[] {bin.least(), bin.greatest()}))
            .filter(Double::isFinite)
            .summaryStatistics();
    LinearScale x = new LinearScale((double) from, (double) to, Chart.LEFT, Chart.RIGHT);
    LinearScale y =
        new LinearScale(
            range.getCount() == 0 ? 0 : range.getMin(),
            range.getCount() == 0 ? 0 : range.getMax(),
            top + HEIGHT,
            top);
    List<Option<BigDecimal>> bounds = bounds();
    for (Option<BigDecimal> bound : bounds) {
      y = y.reaching(request.get(bound));
    }
    y = y.padded();
    Chart chart = new Chart(svg, x, y);
    boolean banded = width > 1 && binned.hasExtremes();
    chart.drawValueAxis(
        title
            + AxisTitles.value(subject, data)
            + (width > 1 ? ", as the mean of each " + Wording.extent(data, width) : "")
            + (banded ? ", with the range in grey" : "")
            + bounds.stream()
                .map(bound -> bound.flag() + " " + request.texts(bound).get(0))
                .collect(Collectors.joining(", ", bounds.isEmpty() ? "" : "; dashed: ", "")),
        0);
    shade(x, y);
    SvgPath band = new SvgPath();
    for (int bin = 0; banded && bin < bins.length; bin++) {
      if (bins[bin].least() < bins[bin].greatest()) {
        band.box(
            x.at((double) (from + bin * width)),
            y.at(bins[bin].greatest()),
            x.at((double) Math.min(to, from + (bin + 1) * width)),
            y.at(bins[bin].least()));
      }
    }
    svg.fill(band, Svg.CONTEXT, 0.4);
    bounds.forEach(bound -> chart.drawBound(Svg.value(requireNonNull(request.get(bound))), 0));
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

  /** Returns the given bounds that are levels of the values. With lengths, a value is no weight. */
  private List<Option<BigDecimal>> bounds() {
    Stream<Option<BigDecimal>> onWeights =
        data.hasLengths()
            ? Stream.empty()
            : Stream.of(Options.MIN_WEIGHT, Options.MAX_WEIGHT, Options.ABOVE, Options.BELOW);
    return Stream.concat(Stream.of(Options.MIN_MEAN, Options.MAX_MEAN), onWeights)
        .filter(request::has)
        .toList();
  }

  private void drawScale(LinearScale x, double level) {
    if (data.time(0).isPresent()) {
      new TimeAxis(data, x).draw(svg, level, requireNonNull(request.get(Options.TIME)));
    } else if (data.hasLabels()) {
      Chart.drawScale(
          svg,
          x,
          level,
          AxisTitles.label(subject),
          1,
          tick ->
              data.position(binned.itemAt(tick.longValue())) == tick.longValue()
                  ? label(binned.itemAt(tick.longValue()))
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

  private String label(int item) {
    return data.label(item).orElseThrow();
  }
}
