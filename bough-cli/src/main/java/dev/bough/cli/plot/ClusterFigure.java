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
 * A tree whose largest clusters have colours. A branch belongs to a cluster if it lies between two
 * of its members. A bar beside each row shows the shares of its nodes, since a row may stand for a
 * whole subtree.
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

  /** Of each coloured cluster, at least so many branches are drawn. */
  private static final int BRANCHES_SHOWN = 12;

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

    int[] branches = clustersOfBranches(rooted, clusters, sizes);
    Dendrogram figure =
        Dendrogram.of(
            tree,
            rooted,
            landmarks(rooted, branches, largest),
            drawLegend(svg, largest, sizes, top + 10) + 14,
            BARS - 12);
    figure.draw(svg, new int[0], tree.isPhylogeny());
    drawBranches(svg, figure, branches, shades);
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

  /**
   * Returns the cluster of the branch above each place, or 0. Clusters never share a branch, so at
   * most one has some but not all of its members below a place.
   */
  private static int[] clustersOfBranches(
      RootedTree<Integer, Integer> rooted, int[] clusters, int[] sizes) {
    int[] open = new int[rooted.size()];
    int[] members = new int[rooted.size()];
    for (int place = rooted.size() - 1; place > 0; place--) {
      if (clusters[place] > 0 && (open[place] == 0 || open[place] == clusters[place])) {
        open[place] = clusters[place];
        members[place]++;
      }
      open[place] = members[place] < sizes[open[place]] ? open[place] : 0;
      int parent = rooted.parent(place);
      if (open[place] > 0 && (open[parent] == 0 || open[parent] == open[place])) {
        open[parent] = open[place];
        members[parent] += members[place];
      }
    }
    open[0] = 0;
    return open;
  }

  /**
   * Returns the places from the root down into the top of each of some clusters, which a large tree
   * would otherwise fold away.
   */
  private static int[] landmarks(
      RootedTree<Integer, Integer> rooted, int[] branches, List<Integer> clusters) {
    BitSet places = new BitSet();
    for (int cluster : clusters) {
      IntStream.range(0, branches.length)
          .filter(place -> branches[place] == cluster)
          .limit(BRANCHES_SHOWN)
          .forEach(
              branch -> {
                for (int place = branch;
                    place >= 0 && !places.get(place);
                    place = rooted.parent(place)) {
                  places.set(place);
                }
              });
    }
    return places.stream().toArray();
  }

  private static void drawBranches(
      Svg svg, Dendrogram figure, int[] branches, IntUnaryOperator shades) {
    List<BitSet> edges = Stream.generate(BitSet::new).limit(SHADES.size()).toList();
    for (int place = 1; place < branches.length; place++) {
      if (branches[place] > 0 && figure.shows(place)) {
        edges.get(shades.applyAsInt(branches[place])).set(place);
      }
    }
    for (int shade = LONE - 1; shade >= 0; shade--) {
      svg.stroke(figure.branches(edges.get(shade)), SHADES.get(shade), shade == OTHER ? 1.4 : 2.4);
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
