package dev.bough.cli.plot;

import dev.bough.RootedTree;
import dev.bough.io.TreeEntry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A tree drawn left to right with one row a tip: by branch length for a phylogram, else by depth.
 */
final class Dendrogram implements NodePositions {
  /** Up to this many rows, each has room for a name. */
  private static final int NAMED_ROWS = 48;

  private static final int ROW = 17;
  private static final int MAX_HEIGHT = 520;
  private static final int TRIANGLE = 9;

  private final RootedTree<Integer, Integer> tree;
  private final VisibleNodes summary;
  private final double[] depths;
  private final double[] rows;
  private final List<Integer> tips = new ArrayList<>();
  private final LinearScale across;
  private final LinearScale down;
  private double bottom;

  static Dendrogram of(
      TreeEntry entry, RootedTree<Integer, Integer> tree, int[] path, double top, double right) {
    return new Dendrogram(
        tree,
        path,
        place -> entry.isPhylogeny() ? Svg.value(entry.weight(tree.edge(place))) : 1,
        top,
        right);
  }

  /** Lays out a tree, given the distance of each place from its parent. */
  private Dendrogram(
      RootedTree<Integer, Integer> tree,
      int[] path,
      IntToDoubleFunction steps,
      double top,
      double right) {
    this.tree = tree;
    summary = new VisibleNodes(tree, path);
    depths = new double[tree.size()];
    rows = new double[tree.size()];
    int[] shown = summary.shown.stream().toArray();
    double least = 0;
    double most = 0;
    for (int place : shown) {
      depths[place] =
          place == summary.root ? 0 : depths[tree.parent(place)] + steps.applyAsDouble(place);
      least = Math.min(least, depths[place]);
      most = Math.max(most, depths[place]);
    }
    assignRows(shown);
    across = new LinearScale(least, most, Svg.MARGIN + 16, right - TRIANGLE);
    down =
        new LinearScale(
            -0.5,
            tips.size() - 0.5,
            top,
            top
                + Math.max(
                    3 * ROW,
                    Math.min(
                        tips.size() <= NAMED_ROWS ? NAMED_ROWS * ROW : MAX_HEIGHT,
                        tips.size() * ROW)));
    bottom = down.to();
  }

  /** Gives each tip a row, and centres each parent between its outermost children. */
  private void assignRows(int[] shown) {
    int[] heights = new int[tree.size()];
    for (int index = shown.length - 1; index >= 0; index--) {
      int place = shown[index];
      if (heights[place] == 0) {
        heights[place] = 1;
        tips.add(place);
      }
      if (index > 0) {
        heights[tree.parent(place)] += heights[place];
      }
    }
    // The tallest child goes last, so that a long trunk steps down evenly and does not zigzag.
    int[] tallest = new int[tree.size()];
    for (int index = 1; index < shown.length; index++) {
      int parent = tree.parent(shown[index]);
      if (tallest[parent] == 0 || heights[shown[index]] >= heights[tallest[parent]]) {
        tallest[parent] = shown[index];
      }
    }
    int[] firstRows = new int[tree.size()];
    int[] taken = new int[tree.size()];
    for (int index = 1; index < shown.length; index++) {
      int place = shown[index];
      int parent = tree.parent(place);
      boolean isLast = place == tallest[parent];
      firstRows[place] =
          firstRows[parent] + (isLast ? heights[parent] - heights[place] : taken[parent]);
      taken[parent] += isLast ? 0 : heights[place];
    }
    double[] topChildRows = new double[tree.size()];
    for (int index = shown.length - 1; index >= 0; index--) {
      int place = shown[index];
      rows[place] =
          tallest[place] == 0 ? firstRows[place] : (topChildRows[place] + rows[tallest[place]]) / 2;
      if (index > 0 && firstRows[place] == firstRows[tree.parent(place)]) {
        topChildRows[tree.parent(place)] = rows[place];
      }
    }
  }

  void draw(Svg svg, int[] path, boolean toScale) {
    svg.stroke(branches(summary.shown), Svg.CONTEXT, 1);
    SvgPath triangles = new SvgPath();
    double half = Math.min(5, 0.45 * rowHeight());
    summary.folded.stream()
        .forEach(
            place ->
                triangles
                    .move(x(place), y(place))
                    .line(x(place) + TRIANGLE, y(place) - half)
                    .line(x(place) + TRIANGLE, y(place) + half));
    svg.fill(triangles, Svg.CONTEXT, 0.7);

    BitSet edges = new BitSet();
    for (int step = 1; step < path.length; step++) {
      edges.set(Math.max(path[step - 1], path[step]));
    }
    svg.stroke(branches(edges), Svg.ANSWER, path.length > 100 ? 1.8 : 3);
    Chart.drawScale(
        svg,
        across,
        bottom + 8,
        (toScale ? "branch length" : "edges")
            + (summary.root == 0 ? " from the root" : " from the first node shown"),
        toScale ? 0 : 1,
        Chart::label);
    bottom += 8 + Chart.FOOT;
    if (!summary.caption().isEmpty()) {
      bottom = svg.paragraph(bottom, summary.caption(), Svg.SMALL, Svg.INK);
    }
  }

  /** Draws the edge above each of some places, and a run of edges in one row as one line. */
  SvgPath branches(BitSet places) {
    SvgPath pen = new SvgPath();
    for (int place = places.nextSetBit(summary.root + 1);
        place >= 0;
        place = places.nextSetBit(place + 1)) {
      int parent = tree.parent(place);
      if (parent != summary.root && continues(parent, places) == place) {
        continue;
      }
      double least = x(parent);
      double most = least;
      for (int run = place; run >= 0; run = continues(run, places)) {
        least = Math.min(least, x(run));
        most = Math.max(most, x(run));
      }
      pen.move(x(parent), y(parent))
          .line(x(parent), y(place))
          .line(least, y(place))
          .line(most, y(place));
    }
    return pen;
  }

  /** Returns the only shown child of one of some places, if it is one of them too; else -1. */
  private int continues(int place, BitSet places) {
    int first = summary.shown.nextSetBit(tree.firstChild(place));
    boolean only =
        first >= 0
            && first
                == summary.shown.previousSetBit(
                    tree.firstChild(place) + tree.childCount(place) - 1);
    return only && places.get(place) && places.get(first) ? first : -1;
  }

  boolean shows(int place) {
    return summary.shown.get(place);
  }

  /** Returns the places that end a row: tips, and the nodes that stand for a subtree. */
  List<Integer> rowEnds() {
    return tips;
  }

  double rowHeight() {
    return down.at(1) - down.at(0);
  }

  @Override
  public double x(int place) {
    return across.at(depths[place]);
  }

  @Override
  public double y(int place) {
    return down.at(rows[place]);
  }

  @Override
  public List<Integer> named() {
    return tips.size() <= NAMED_ROWS
        ? tips.stream().filter(tip -> !summary.folded.get(tip)).toList()
        : List.of();
  }

  @Override
  public double bottom() {
    return bottom;
  }
}
