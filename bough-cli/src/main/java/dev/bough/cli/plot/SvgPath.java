package dev.bough.cli.plot;

import java.util.function.IntToDoubleFunction;

/** Collects the data of one SVG path, and leaves out steps too small to see. */
final class SvgPath {
  private static final double VISIBLE = 0.4;

  private final StringBuilder data = new StringBuilder();
  private double x;
  private double y;

  SvgPath move(double toX, double toY) {
    return step('M', toX, toY);
  }

  SvgPath line(double toX, double toY) {
    return Math.abs(toX - x) + Math.abs(toY - y) < VISIBLE ? this : step('L', toX, toY);
  }

  SvgPath segment(double fromX, double fromY, double toX, double toY) {
    return move(fromX, fromY).step('L', toX, toY);
  }

  SvgPath box(double left, double top, double right, double bottom) {
    return move(left, top).step('L', right, top).step('L', right, bottom).step('L', left, bottom);
  }

  /**
   * Draws a line through points given in pixels. Of a run of points within one column of pixels it
   * keeps only the extremes and the last, which looks the same.
   */
  SvgPath curve(int count, IntToDoubleFunction xs, IntToDoubleFunction ys) {
    move(xs.applyAsDouble(0), ys.applyAsDouble(0));
    for (int from = 1, to = 1; from < count; from = to) {
      double column = xs.applyAsDouble(from);
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      do {
        least = Math.min(least, ys.applyAsDouble(to));
        most = Math.max(most, ys.applyAsDouble(to));
        to++;
      } while (to < count && Math.abs(xs.applyAsDouble(to) - column) < 1);
      double last = ys.applyAsDouble(to - 1);
      boolean endsLow = last - least < most - last;
      line(column, endsLow ? most : least)
          .line(column, endsLow ? least : most)
          .line(xs.applyAsDouble(to - 1), last);
    }
    return this;
  }

  private SvgPath step(char command, double toX, double toY) {
    x = toX;
    y = toY;
    data.append(command).append(Svg.number(x)).append(' ').append(Svg.number(y));
    return this;
  }

  CharSequence data() {
    return data;
  }
}
