package dev.bough.cli.plot;

import dev.bough.RootedTree;
import dev.bough.io.TreeEntry;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A tree drawn at its own x and y, to one scale. A large one is cropped around the path and snapped
 * to a grid.
 */
final class Projection implements NodePositions {
  private static final int HEIGHT = 480;

  /** The most lines in one path, at up to 24 bytes each. */
  private static final int MAX_LINES = 30_000;

  private final RootedTree<Integer, Integer> tree;
  private final double[] xs;
  private final double[] ys;
  private final LinearScale across;
  private final LinearScale down;
  private final boolean cropped;
  private double bottom;

  Projection(
      RootedTree<Integer, Integer> tree, int[] path, TreeEntry entry, double top, double right) {
    this.tree = tree;
    xs = new double[tree.size()];
    ys = new double[tree.size()];
    for (int place = 0; place < tree.size(); place++) {
      List<BigDecimal> point = entry.coordinates(tree.node(place));
      xs[place] = Svg.value(point.get(0));
      ys[place] = Svg.value(point.get(1));
    }
    cropped = tree.size() > MAX_LINES && path.length > 0;
    int[] framed = cropped ? path : IntStream.range(0, tree.size()).toArray();
    DoubleSummaryStatistics wide =
        Arrays.stream(framed).mapToDouble(place -> xs[place]).summaryStatistics();
    DoubleSummaryStatistics tall =
        Arrays.stream(framed).mapToDouble(place -> ys[place]).summaryStatistics();
    double width = right - Chart.LEFT;
    double perPixel =
        (cropped ? 1.4 : 1.06)
            * Math.max(
                (wide.getMax() - wide.getMin()) / width, (tall.getMax() - tall.getMin()) / HEIGHT);
    across = centred(wide, perPixel > 0 ? perPixel : 1, Chart.LEFT, right);
    down = centred(tall, perPixel > 0 ? perPixel : 1, top + 20 + HEIGHT, top + 20);
    bottom = down.from();
  }

  private static LinearScale centred(
      DoubleSummaryStatistics values, double perPixel, double from, double to) {
    double middle = (values.getMin() + values.getMax()) / 2;
    double half = perPixel * Math.abs(to - from) / 2;
    return new LinearScale(middle - half, middle + half, from, to);
  }

  void draw(Svg svg, int[] path) {
    new Chart(svg, across, down).drawValueAxis("y", 0);
    svg.stroke(lines(IntStream.range(1, tree.size()).toArray()), Svg.CONTEXT, 0.9);
    svg.stroke(
        lines(
            IntStream.range(1, path.length)
                .map(step -> Math.max(path[step - 1], path[step]))
                .toArray()),
        Svg.ANSWER,
        2.4);
    Chart.drawScale(svg, across, bottom, "x", 0, Chart::label);
    bottom += Chart.FOOT;
    if (cropped) {
      bottom =
          svg.paragraph(
              bottom,
              "Of " + tree.size() + " nodes, those around the path are shown, without fine detail.",
              Svg.SMALL,
              Svg.INK);
    }
  }

  /** Draws the edge above each of some places, on the finest grid that leaves few enough lines. */
  private SvgPath lines(int[] places) {
    for (double grid = 0.2; ; grid *= 1.5) {
      Set<List<Long>> lines = new LinkedHashSet<>();
      for (int index = 0; index < places.length && lines.size() <= MAX_LINES; index++) {
        int place = places[index];
        int parent = tree.parent(place);
        List<Long> line =
            List.of(
                Math.round(x(parent) / grid),
                Math.round(y(parent) / grid),
                Math.round(x(place) / grid),
                Math.round(y(place) / grid));
        if (isInView(place) && isInView(parent) && !line.subList(0, 2).equals(line.subList(2, 4))) {
          lines.add(line);
        }
      }
      if (lines.size() <= MAX_LINES) {
        SvgPath pen = new SvgPath();
        for (List<Long> line : lines) {
          pen.segment(
              line.get(0) * grid, line.get(1) * grid, line.get(2) * grid, line.get(3) * grid);
        }
        return pen;
      }
    }
  }

  private boolean isInView(int place) {
    return across.holds(xs[place]) && down.holds(ys[place]);
  }

  @Override
  public double x(int place) {
    return across.at(xs[place]);
  }

  @Override
  public double y(int place) {
    return down.at(ys[place]);
  }

  @Override
  public List<Integer> named() {
    return List.of();
  }

  @Override
  public double bottom() {
    return bottom;
  }
}
