package dev.bough.cli.plot;

import static java.util.Objects.requireNonNull;

import dev.bough.RootedTree;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Wording;
import dev.bough.io.TreeEntry;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A tree whose largest clusters have colours. A branch has that of the nodes below it if they all
 * share one cluster, and a bar beside each row shows the shares of its nodes, since a row may stand
 * for a whole subtree.
 */
public final class ClusterFigure implements RowsPlot.Figure {
  /**
   * The Okabe-Ito palette without its yellow, then the shades of other clusters and of lone nodes.
   */
  private static final List<String> SHADES =
      List.of(
          "#D55E00", "#0072B2", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#4D4D4D", Svg.FAINT);

  private static final int OTHER = SHADES.size() - 2;
  private static final int LONE = SHADES.size() - 1;
  private static final int MIXED = -1;
  private static final int BARS = 620;
  private static final int BAR_WIDTH = 60;

  @Override
  public String title(List<ResultRow> members) {
    long lone = members.stream().filter(member -> member.require(Fields.SIZE) == 1).count();
    int clusters =
        members.stream().mapToInt(member -> member.require(Fields.CLUSTER)).max().orElse(0);
    return Wording.count(clusters - lone, "cluster") + " and " + Wording.count(lone, "lone node");
  }

  @Override
  public double draw(Svg svg, List<ResultRow> rows, double top) {
    TreeEntry tree = (TreeEntry) requireNonNull(rows.get(0).subject()).data();
    RootedTree<Integer, Integer> rooted = tree.numberedTree().rooted();
    Map<Integer, Integer> clusterOfNode = new HashMap<>();
    int[] sizes = new int[rows.size() + 1];
    for (ResultRow row : rows) {
      clusterOfNode.put(row.require(Fields.NODE_NUMBER), row.require(Fields.CLUSTER));
      sizes[row.require(Fields.CLUSTER)] = row.require(Fields.SIZE);
    }
    int[] clusters =
        IntStream.range(0, rooted.size())
            .map(place -> clusterOfNode.getOrDefault(rooted.node(place), 0))
            .toArray();
    List<Integer> largest =
        IntStream.range(1, sizes.length)
            .filter(cluster -> sizes[cluster] > 1)
            .boxed()
            .sorted(Comparator.comparingInt(cluster -> -sizes[cluster]))
            .limit(OTHER)
            .toList();
    IntUnaryOperator shades =
        cluster ->
            sizes[cluster] == 1
                ? LONE
                : largest.contains(cluster) ? largest.indexOf(cluster) : OTHER;

    Dendrogram figure =
        Dendrogram.of(
            tree, rooted, new int[0], drawLegend(svg, largest, sizes, top + 10) + 14, BARS - 12);
    figure.draw(svg, new int[0], tree.isPhylogeny());
    drawBranches(svg, figure, rooted, clusters, shades);
    drawBars(svg, figure, rooted, clusters, shades);
    for (int place : figure.named()) {
      String name =
          (clusters[place] == 0 ? "" : clusters[place] + ": ") + tree.nodeName(rooted.node(place));
      int left = BARS + BAR_WIDTH + 8;
      svg.text(
          left,
          figure.y(place) + 4,
          Svg.fit(name, Svg.SMALL, Svg.WIDTH - left - 12),
          Svg.SMALL,
          Svg.INK,
          "start");
    }
    return figure.bottom();
  }

  private static double drawLegend(Svg svg, List<Integer> largest, int[] sizes, double top) {
    int entry = 0;
    for (int shade = 0; shade < SHADES.size(); shade++) {
      if (shade < largest.size() || shade == LONE || (shade == OTHER && largest.size() == OTHER)) {
        String label =
            shade >= OTHER
                ? shade == LONE ? "lone nodes" : "other clusters"
                : "cluster " + largest.get(shade) + ": " + sizes[largest.get(shade)] + " nodes";
        int x = Svg.MARGIN + entry % 4 * 215;
        int below = entry++ / 4 * 18;
        svg.fill(new SvgPath().box(x, top + below, x + 11, top + below + 11), SHADES.get(shade), 1);
        svg.text(x + 16, top + below + 10, label, Svg.SMALL, Svg.INK, "start");
      }
    }
    return top + 18 * Math.ceil(entry / 4.0);
  }

  private static void drawBranches(
      Svg svg,
      Dendrogram figure,
      RootedTree<Integer, Integer> rooted,
      int[] clusters,
      IntUnaryOperator shades) {
    int[] below = clusters.clone();
    List<BitSet> edges = Stream.generate(BitSet::new).limit(SHADES.size()).toList();
    for (int place = rooted.size() - 1; place > 0; place--) {
      int parent = rooted.parent(place);
      if (below[place] != 0) {
        below[parent] = below[parent] == 0 || below[parent] == below[place] ? below[place] : MIXED;
      }
      if (below[place] > 0 && figure.shows(place)) {
        edges.get(shades.applyAsInt(below[place])).set(place);
      }
    }
    for (int shade = 0; shade < LONE; shade++) {
      svg.stroke(figure.branches(edges.get(shade)), SHADES.get(shade), 2);
    }
  }

  private static void drawBars(
      Svg svg,
      Dendrogram figure,
      RootedTree<Integer, Integer> rooted,
      int[] clusters,
      IntUnaryOperator shades) {
    Map<Integer, int[]> shares = new TreeMap<>();
    figure.rowEnds().forEach(place -> shares.put(place, new int[SHADES.size()]));
    int[] rowOf = new int[rooted.size()];
    for (int place = 0; place < rooted.size(); place++) {
      rowOf[place] = figure.shows(place) ? place : rowOf[rooted.parent(place)];
      int[] counts = shares.get(rowOf[place]);
      if (counts != null && clusters[place] > 0) {
        counts[shades.applyAsInt(clusters[place])]++;
      }
    }
    List<SvgPath> pens = Stream.generate(SvgPath::new).limit(SHADES.size()).toList();
    double half = 0.42 * figure.rowHeight();
    shares.forEach(
        (place, counts) -> {
          double left = BARS;
          for (int shade = 0; shade < counts.length; shade++) {
            if (counts[shade] > 0) {
              double right =
                  left + (double) BAR_WIDTH * counts[shade] / Arrays.stream(counts).sum();
              pens.get(shade).box(left, figure.y(place) - half, right, figure.y(place) + half);
              left = right;
            }
          }
        });
    for (int shade = 0; shade < pens.size(); shade++) {
      svg.fill(pens.get(shade), SHADES.get(shade), 1);
    }
  }
}
