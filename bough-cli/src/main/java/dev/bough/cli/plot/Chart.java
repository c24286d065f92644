package dev.bough.cli.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A panel with two labelled axes, on which curves and bounds are drawn. */
record Chart(Svg svg, LinearScale x, LinearScale y) {
  static final int LEFT = 92;
  static final int RIGHT = Svg.WIDTH - Svg.MARGIN - 36;

  /** The room that the horizontal axis takes beneath a panel. */
  static final int FOOT = 44;

  private static final int TICK = 4;
  private static final int PLAIN_DIGITS = 11;

  static String label(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.toPlainString().length() <= PLAIN_DIGITS
        ? stripped.toPlainString()
        : stripped.round(new MathContext(5)).toString();
  }

  /** Draws the scale of values, with faint lines across, and a title above it. */
  void drawValueAxis(String title, double leastStep) {
    svg.text(
        Svg.MARGIN,
        y.to() - 10,
        Svg.fit(title, Svg.NORMAL, Svg.WIDTH - 2 * Svg.MARGIN),
        Svg.NORMAL,
        Svg.INK,
        "start");
    SvgPath grid = new SvgPath();
    for (BigDecimal tick : y.ticks(5, leastStep)) {
      double at = y.at(tick.doubleValue());
      grid.move(x.from(), at).line(x.to(), at);
      svg.text(x.from() - 8, at + 4, label(tick), Svg.SMALL, Svg.INK, "end");
    }
    svg.stroke(grid, Svg.FAINT, 0.6);
  }

  /** Draws a horizontal scale at some height. */
  static void drawScale(
      Svg svg,
      LinearScale span,
      double level,
      String title,
      double leastStep,
      Function<BigDecimal, String> labels) {
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal tick : span.ticks(tickRoom(span), leastStep)) {
      ticks.add(new Tick(tick.doubleValue(), labels.apply(tick)));
    }
    drawScale(svg, span, level, title, ticks);
  }

  /** A labelled value on a scale. */
  record Tick(double value, String label) {}

  /** Returns about how many labels fit along a horizontal scale. */
  static int tickRoom(LinearScale span) {
    return Math.max(2, (int) (span.to() - span.from()) / 90);
  }

  static void drawScale(Svg svg, LinearScale span, double level, String title, List<Tick> ticks) {
    SvgPath axis = new SvgPath().move(span.from(), level).line(span.to(), level);
    for (Tick tick : ticks) {
      double at = span.at(tick.value());
      axis.move(at, level).line(at, level + TICK);
      svg.text(at, level + 17, Svg.fit(tick.label(), Svg.SMALL, 100), Svg.SMALL, Svg.INK, "middle");
    }
    svg.stroke(axis, Svg.INK, 1);
    svg.text((span.from() + span.to()) / 2, level + 34, title, Svg.SMALL, Svg.INK, "middle");
  }

  /** Draws the line {@code y = level + slope * x}, as far as it lies in the panel. */
  void drawBound(double level, double slope) {
    double low =
        slope == 0 ? x.min() : Math.max(x.min(), ((slope > 0 ? y.min() : y.max()) - level) / slope);
    double high =
        slope == 0 ? x.max() : Math.min(x.max(), ((slope > 0 ? y.max() : y.min()) - level) / slope);
    if (low < high && (slope != 0 || y.holds(level))) {
      svg.dash(
          new SvgPath()
              .move(x.at(low), y.at(level + slope * low))
              .line(x.at(high), y.at(level + slope * high)),
          Svg.BOUND,
          1.2);
    }
  }

  void drawVerticalBound(double value) {
    if (x.holds(value)) {
      svg.dash(new SvgPath().move(x.at(value), y.from()).line(x.at(value), y.to()), Svg.BOUND, 1.2);
    }
  }
}
