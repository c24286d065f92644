package dev.bough.cli.plot;

import dev.bough.Decimals;
import dev.bough.TreePath;
import dev.bough.cli.answer.Rooted;
import dev.bough.cli.answer.Wording;
import dev.bough.cli.args.Option;
import dev.bough.cli.args.Words;
import dev.bough.io.model.Drawing;
import dev.bough.io.model.Graph;
import dev.bough.io.model.ParsedTree;
import dev.bough.io.text.Text;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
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
  private final ParsedTree tree;
  private final @Nullable TreePath<Integer, Integer> path;
  private final Words words;
  private final Rooted rooted;
  private final int[] places;

  TreePlot(Svg svg, ParsedTree tree, @Nullable TreePath<Integer, Integer> path, Words words) {
    this.svg = svg;
    this.tree = tree;
    this.path = path;
    this.words = words;
    rooted = new Rooted(tree);
    places = path == null ? new int[0] : path.nodes().stream().mapToInt(rooted::place).toArray();
  }

  /** Draws from some height down, and returns the y below. */
  double draw(double top) {
    double y = top;
    if (path != null) {
      y = svg.paragraph(y, "From " + end(0) + " to " + end(places.length - 1), Svg.NORMAL, Svg.INK);
    }
    Figure figure = drawBranches(y + 14);
    drawNames(figure);
    return path == null ? figure.bottom() : drawRunningSum(path, figure.bottom() + 34);
  }

  private String end(int step) {
    return Text.shorten(Wording.node(tree, rooted.node(places[step])), 150);
  }

  private Figure drawBranches(double top) {
    Graph graph = tree.graph();
    if (graph.drawing() instanceof Drawing.Placed placed) {
      Projection projection = new Projection(rooted, places, placed, top, NAMES - 16);
      projection.draw(svg, places);
      return projection;
    }
    boolean toScale = graph.drawing() instanceof Drawing.Phylogram;
    Dendrogram dendrogram =
        new Dendrogram(
            rooted,
            places,
            place -> toScale ? Svg.value(graph.weights().get(rooted.edge(place))) : 1,
            top,
            NAMES - 16);
    dendrogram.draw(svg, places, toScale ? "branch length" : "edges", toScale ? 0 : 1);
    return dendrogram;
  }

  private void drawNames(Figure figure) {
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
          new Pen()
              .move(figure.x(place) + 3, figure.y(place))
              .line(NAMES - 18, figure.y(place))
              .line(NAMES - 4, y),
          isEnd ? Svg.ANSWER : Svg.CONTEXT,
          0.5);
      String name =
          Svg.fit(tree.graph().names().name(rooted.node(place)), Svg.SMALL, Svg.WIDTH - NAMES - 12);
      svg.text(NAMES, y + 4, name, Svg.SMALL, isEnd ? Svg.ANSWER : Svg.INK, "start");
    }
    named.stream()
        .filter(ends::contains)
        .forEach(place -> svg.dot(figure.x(place), figure.y(place)));
  }

  private double drawRunningSum(TreePath<Integer, Integer> walked, double top) {
    Graph graph = tree.graph();
    Decimals given = graph.lengths();
    List<Integer> edges = walked.edges();
    double[] lengths = new double[places.length];
    double[] sums = new double[places.length];
    for (int step = 1; step < places.length; step++) {
      lengths[step] =
          lengths[step - 1] + (given == null ? 1 : Svg.value(given.get(edges.get(step - 1))));
      sums[step] = sums[step - 1] + Svg.value(graph.weights().get(edges.get(step - 1)));
    }
    int last = places.length - 1;
    DoubleSummaryStatistics range = Arrays.stream(sums).summaryStatistics();
    Span x =
        new Span(0, lengths[last], Chart.LEFT, Chart.RIGHT)
            .reaching(words.number(Option.MAX_LENGTH));
    Span y =
        new Span(range.getMin(), range.getMax(), top + CHART_HEIGHT, top)
            .reaching(words.number(Option.MIN_SUM))
            .reaching(words.number(Option.MAX_SUM))
            .padded();
    Chart chart = new Chart(svg, x, y);
    chart.drawValueAxis(
        "Running sum along the path" + (drawBounds(chart) ? "; dashed lines are the bounds" : ""));
    Chart.drawScale(
        svg,
        x,
        y.from(),
        given == null ? "edges from the start" : "length from the start",
        given == null ? 1 : 0,
        Chart::label);
    svg.stroke(
        new Pen().curve(places.length, step -> x.at(lengths[step]), step -> y.at(sums[step])),
        Svg.ANSWER,
        2);
    svg.dot(x.at(0), y.at(0));
    svg.dot(x.at(lengths[last]), y.at(sums[last]));
    return y.from() + Chart.FOOT;
  }

  /** Returns whether there are any. */
  private boolean drawBounds(Chart chart) {
    boolean any = false;
    for (Option option :
        List.of(
            Option.MIN_LENGTH,
            Option.MAX_LENGTH,
            Option.MIN_SUM,
            Option.MAX_SUM,
            Option.MIN_MEAN,
            Option.MAX_MEAN)) {
      BigDecimal bound = words.number(option);
      if (bound != null) {
        any = true;
        switch (option) {
          case MIN_LENGTH, MAX_LENGTH -> chart.drawVerticalBound(Svg.value(bound));
          case MIN_SUM, MAX_SUM -> chart.drawBound(Svg.value(bound), 0);
          default -> chart.drawBound(0, Svg.value(bound));
        }
      }
    }
    return any;
  }
}
