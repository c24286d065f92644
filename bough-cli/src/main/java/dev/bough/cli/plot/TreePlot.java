package dev.bough.cli.plot;

import dev.bough.RootedTree;
import dev.bough.TreePath;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.result.Subject;
import dev.bough.cli.result.Wording;
import dev.bough.io.Messages;
import dev.bough.io.TreeEntry;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tree with its path and the path's ends, and beneath it the running sum against the bounds. */
final class TreePlot {
  /** Names stand in a column from here to the right margin, where they can cover nothing. */
  private static final int NAMES = 690;

  private static final int NAME_HEIGHT = 14;
  private static final int CHART_HEIGHT = 170;

  private final Svg svg;
  private final Subject subject;
  private final TreeEntry tree;
  private final @Nullable TreePath<Integer, Integer> path;
  private final Request request;
  private final RootedTree<Integer, Integer> rooted;
  private final int[] places;

  TreePlot(
      Svg svg,
      Subject subject,
      TreeEntry tree,
      @Nullable TreePath<Integer, Integer> path,
      Request request) {
    this.svg = svg;
    this.subject = subject;
    this.tree = tree;
    this.path = path;
    this.request = request;
    rooted = tree.numberedTree().rooted();
    places = path == null ? new int[0] : places(path.nodes());
  }

  private int[] places(List<Integer> nodes) {
    Map<Integer, Integer> steps = new HashMap<>();
    nodes.forEach(node -> steps.put(node, steps.size()));
    int[] found = new int[nodes.size()];
    for (int place = 0; place < rooted.size(); place++) {
      Integer step = steps.get(rooted.node(place));
      if (step != null) {
        found[step] = place;
      }
    }
    return found;
  }

  /** Draws from some height down, and returns the y below. */
  double draw(double top) {
    double y = top;
    if (path != null) {
      y = svg.paragraph(y, "From " + end(0) + " to " + end(places.length - 1), Svg.NORMAL, Svg.INK);
    }
    NodePositions figure = drawBranches(y + 14);
    drawNames(figure);
    return path == null ? figure.bottom() : drawRunningSum(path, figure.bottom() + 34);
  }

  private String end(int step) {
    return Messages.shorten(Wording.node(tree, rooted.node(places[step])), 150);
  }

  private NodePositions drawBranches(double top) {
    if (!tree.coordinates(rooted.node(0)).isEmpty()) {
      Projection projection = new Projection(rooted, places, tree, top, NAMES - 16);
      projection.draw(svg, places);
      return projection;
    }
    Dendrogram dendrogram = Dendrogram.of(tree, rooted, places, top, NAMES - 16);
    dendrogram.draw(svg, places, tree.isPhylogeny());
    return dendrogram;
  }

  private void drawNames(NodePositions figure) {
    Set<Integer> ends = path == null ? Set.of() : Set.of(places[0], places[places.length - 1]);
    List<Integer> named =
        Stream.concat(figure.named().stream(), ends.stream())
            .distinct()
            .sorted(
                Comparator.<Integer>comparingDouble(figure::y)
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    double y = Double.NEGATIVE_INFINITY;
    for (int place : named) {
      y = Math.max(y + NAME_HEIGHT, figure.y(place));
      boolean isEnd = ends.contains(place);
      svg.dash(
          new SvgPath()
              .move(figure.x(place) + 3, figure.y(place))
              .line(NAMES - 18, figure.y(place))
              .line(NAMES - 4, y),
          isEnd ? Svg.ANSWER : Svg.CONTEXT,
          0.5);
      String name = Svg.fit(tree.nodeName(rooted.node(place)), Svg.SMALL, Svg.WIDTH - NAMES - 12);
      svg.text(NAMES, y + 4, name, Svg.SMALL, isEnd ? Svg.ANSWER : Svg.INK, "start");
    }
    named.stream()
        .filter(ends::contains)
        .forEach(place -> svg.dot(figure.x(place), figure.y(place)));
  }

  private double drawRunningSum(TreePath<Integer, Integer> walked, double top) {
    List<Integer> edges = walked.edges();
    double[] lengths = new double[places.length];
    double[] sums = new double[places.length];
    for (int step = 1; step < places.length; step++) {
      lengths[step] = lengths[step - 1] + Svg.value(tree.length(edges.get(step - 1)));
      sums[step] = sums[step - 1] + Svg.value(tree.weight(edges.get(step - 1)));
    }
    int last = places.length - 1;
    DoubleSummaryStatistics range = Arrays.stream(sums).summaryStatistics();
    LinearScale x =
        new LinearScale(0, lengths[last], Chart.LEFT, Chart.RIGHT)
            .reaching(request.get(Options.MAX_LENGTH));
    LinearScale y =
        new LinearScale(range.getMin(), range.getMax(), top + CHART_HEIGHT, top)
            .reaching(request.get(Options.MIN_SUM))
            .reaching(request.get(Options.MAX_SUM))
            .padded();
    Chart chart = new Chart(svg, x, y);
    chart.drawValueAxis(
        "Along the path: "
            + AxisTitles.sum(subject)
            + (drawBounds(chart) ? "; dashed lines are the bounds" : ""),
        0);
    Chart.drawScale(
        svg,
        x,
        y.from(),
        tree.hasLengths() ? AxisTitles.length(subject) + " from the start" : "edges from the start",
        tree.hasLengths() ? 0 : 1,
        Chart::label);
    svg.stroke(
        new SvgPath().curve(places.length, step -> x.at(lengths[step]), step -> y.at(sums[step])),
        Svg.ANSWER,
        2);
    svg.dot(x.at(0), y.at(0));
    svg.dot(x.at(lengths[last]), y.at(sums[last]));
    return y.from() + Chart.FOOT;
  }

  /** Returns whether there are any. */
  private boolean drawBounds(Chart chart) {
    List<Double> lengths = bounds(Options.MIN_LENGTH, Options.MAX_LENGTH);
    List<Double> sums = bounds(Options.MIN_SUM, Options.MAX_SUM);
    List<Double> means = bounds(Options.MIN_MEAN, Options.MAX_MEAN);
    lengths.forEach(chart::drawVerticalBound);
    sums.forEach(sum -> chart.drawBound(sum, 0));
    means.forEach(mean -> chart.drawBound(0, mean));
    return lengths.size() + sums.size() + means.size() > 0;
  }

  private List<Double> bounds(Option<BigDecimal> min, Option<BigDecimal> max) {
    return Stream.of(request.get(min), request.get(max))
        .filter(Objects::nonNull)
        .map(Svg::value)
        .toList();
  }
}
