package dev.bough.io.edges;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.nodes.EdgeEnds;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.report.SkippedRows;
import dev.bough.io.sniff.EndNames;
import dev.bough.io.sniff.NoNodeMarkers;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Settles the rows that lack a node at one end. One with a weight or length is a real edge, such as
 * a river's last reach, and gets a node of its own there. Any other only declares its node.
 */
final class OpenEnds {
  private final EdgeRows rows;
  private final EdgeEnds ends;
  private final EndNames.EndPair pair;
  private final NoNodeMarkers markers;
  private final Report report;

  /** The rows that only declare a node; in the end, both their ends are that node. */
  private final BitSet declarations = new BitSet();

  /** Of those, the ones that are no roots of a parent table, and so may have lost an end. */
  private final SkippedRows cuts = new SkippedRows();

  OpenEnds(EdgeRows rows, EndNames.EndPair pair, NoNodeMarkers markers, Report report) {
    this.rows = rows;
    this.pair = pair;
    this.markers = markers;
    this.report = report;
    ends = rows.ends;
    if (pair.style() != EndNames.Style.EDGES) {
      declareOwnParents();
    }
  }

  /**
   * Where one column lists each node once, a node that is its own parent is a root, and no loop.
   */
  private void declareOwnParents() {
    BitSet loops = new BitSet();
    int[] sources = ends.sources();
    int[] targets = ends.targets();
    for (int row = 0; row < sources.length; row++) {
      if (sources[row] == targets[row] && !markers.contains(sources[row])) {
        loops.set(row);
      }
    }
    if (loops.isEmpty() || !listsParents()) {
      return;
    }
    declarations.or(loops);
    SkippedRows told = new SkippedRows();
    loops.stream()
        .filter(row -> !pair.style().listsParents() || rows.hasExtent(row))
        .forEach(row -> told.add(ends.lines().get(row)));
    if (told.count() > 0) {
      report.note(
          "own parent",
          "a node that is its own parent was read as a root, with no edge, in "
              + told.describe("row", report));
    }
  }

  private boolean listsParents() {
    return pair.style() == EndNames.Style.UNKNOWN
        ? ends.listsEachOnce(ends.sources(), markers::contains)
            || ends.listsEachOnce(ends.targets(), markers::contains)
        : pair.style().listsParents();
  }

  /** Tells whether any of some rows is an edge, whatever it weighs. */
  boolean isEdgeAmong(BitSet some) {
    return some.stream()
        .anyMatch(
            row ->
                !declarations.get(row)
                    && (!ends.hasEnd(row, markers::contains) || rows.hasExtent(row)));
  }

  /** Replaces each marker, so that none joins two trees, and returns the rows that are no edges. */
  BitSet close() throws InputException {
    if (markers.isEmpty()) {
      return declarations;
    }
    tellIfAllOpen(ends.sources(), Setting.SOURCE);
    tellIfAllOpen(ends.targets(), Setting.TARGET);
    boolean parentTable = listsParents();
    SkippedRows added = new SkippedRows();
    String example = "";
    for (int row = 0; row < ends.size(); row++) {
      boolean noSource = markers.contains(ends.sources()[row]);
      boolean noTarget = markers.contains(ends.targets()[row]);
      if (!noSource && !noTarget) {
        continue;
      }
      long line = ends.lines().get(row);
      if (noSource && noTarget) {
        throw new InputException(
            line, "the row names no node at either end; fill it in, or leave it out with --where");
      }
      int node = noSource ? ends.targets()[row] : ends.sources()[row];
      int[] open = noSource ? ends.sources() : ends.targets();
      if (rows.hasExtent(row)) {
        String name = (noSource ? "(start of " : "(end of ") + ends.codes().name(node) + ")";
        open[row] = ends.codes().uniqueCode(name);
        example = example.isEmpty() ? name : example;
        added.add(line);
      } else {
        open[row] = node;
        declarations.set(row);
        if (!parentTable || (pair.style().listsParents() && noSource == pair.drains())) {
          cuts.add(line);
        }
      }
    }
    if (pair.style() == EndNames.Style.RIVERS
        && !declarations.isEmpty()
        && !rows.weights.exists()
        && report.isGuessed(Setting.WEIGHT)) {
      report.note(
          "last reaches",
          "with no weights, a reach that flows to no other is no edge, as on "
              + report.place(ends.lines().get(declarations.nextSetBit(0)))
              + "; name them with --weight to count it");
    }
    if (added.count() > 0) {
      report.note(
          "added ends",
          "an edge has no node at one end in "
              + added.describe("row", report)
              + ", so it ends at an added node, such as "
              + Messages.quote(example)
              + "; no path leads on from there");
    }
    return declarations;
  }

  private void tellIfAllOpen(int[] column, Setting role) {
    if (column.length > 1 && Arrays.stream(column).allMatch(markers::contains)) {
      report.note(
          "empty end",
          Messages.quote(report.decided(role))
              + " is empty or means \"no such node\" in every row; check "
              + role.flag());
    }
  }

  /** Tells of rows that may have lost an end. It matters if the table has fallen apart. */
  void tellOfCuts() {
    if (cuts.count() > 0) {
      report.note(
          "cuts",
          "one end is no node in "
              + cuts.describe("row", report)
              + ", which gave no edge, so the network may be cut there");
    }
  }
}
