package dev.bough.io.table;

import dev.bough.io.InputException;
import dev.bough.io.columns.Columns;
import dev.bough.io.columns.NumberColumn;
import dev.bough.io.entries.Drawing;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Graph;
import dev.bough.io.entries.Weighing;
import dev.bough.io.forest.Components;
import dev.bough.io.forest.Lengths;
import dev.bough.io.forest.Links;
import dev.bough.io.forest.Weights;
import dev.bough.io.nodes.ConsecutiveIds;
import dev.bough.io.nodes.NodeNames;
import dev.bough.io.nodes.Numbering;
import dev.bough.io.report.Omission;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Reads a table with one edge a row. */
final class EdgeTable {
  private final EdgeColumns columns;
  private final EdgeRows rows;
  private final Report report;

  /** The rows that only declare a root; both their ends are that root. */
  private final BitSet declarations = new BitSet();

  private EdgeTable(Table table, Report report) throws IOException {
    this.report = report;
    columns = EdgeColumns.choose(table, report);
    rows = new EdgeRows(table, columns, report);
    if (!report.isGiven(Setting.WEIGHT) && isEmpty(rows.weightCells)) {
      table.columns().enter(Columns.NONE, Setting.WEIGHT, report);
    }
  }

  static EntryReader read(Table source, NodeList nodes, Report report) throws IOException {
    EdgeTable table = new EdgeTable(source, report);
    table.refuseTotalRow();
    int[] listed = nodes.resolve(table.rows, report);
    Marks marks = new Marks(table.rows, table.columns.ends(), listed.length > 0, report);
    EndChecks.tellStandInParent(table.rows, table.columns.ends(), marks, report);
    table.declareOwnParents(marks);
    table.replace(marks);
    return table.connect(listed, nodes.isDirected());
  }

  private boolean isEmpty(NumberColumn cells) {
    return cells.exists()
        && cells.notANumber.isEmpty()
        && cells.missing.cardinality() == rows.size();
  }

  /** A node may be called Total, but hardly in a last row that weighs as much as all the others. */
  private void refuseTotalRow() throws InputException {
    int last = rows.weights.size() - 1;
    if (last < 2 || !Totals.isLabel(rows.codes.name(rows.sources[last]))) {
      return;
    }
    BigDecimal others =
        IntStream.range(0, last)
            .mapToObj(rows.weights::get)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    if (others.compareTo(rows.weights.get(last)) == 0) {
      Totals.refuse(rows.codes.name(rows.sources[last]), rows.lines.get(last));
    }
  }

  /**
   * Where one column lists each node once, a node that is its own parent is a root, and no loop.
   */
  private void declareOwnParents(Marks marks) {
    EndNames.Pair ends = columns.ends();
    if (ends.style() == EndNames.Style.EDGES) {
      return;
    }
    BitSet loops = new BitSet();
    for (int row = 0; row < rows.size(); row++) {
      if (rows.sources[row] == rows.targets[row] && !marks.contains(rows.sources[row])) {
        loops.set(row);
      }
    }
    if (loops.isEmpty()) {
      return;
    }
    boolean named = ends.style().listsParents();
    if (named
        || rows.listsEachOnce(rows.sources, marks::contains)
        || rows.listsEachOnce(rows.targets, marks::contains)) {
      declarations.or(loops);
      Omission told = new Omission();
      loops.stream()
          .filter(row -> !named || rows.hasExtent(row))
          .forEach(row -> told.add(rows.lines.get(row)));
      if (told.count() > 0) {
        report.note(
            "own parent",
            "a node that is its own parent was read as a root, with no edge, in "
                + told.describe("row"));
      }
    }
  }

  /** Gives each real edge that ends at a mark a node of its own, so that marks never join trees. */
  private void replace(Marks marks) throws InputException {
    for (int row = marks.isEmpty() ? rows.size() : 0; row < rows.size(); row++) {
      boolean noSource = marks.contains(rows.sources[row]);
      boolean noTarget = marks.contains(rows.targets[row]);
      if (noSource && noTarget) {
        throw new InputException(
            rows.lines.get(row),
            "the row names no node at either end; fill it in, or leave it out with --where");
      }
      if (noSource || noTarget) {
        int node = noSource ? rows.targets[row] : rows.sources[row];
        int[] marked = noSource ? rows.sources : rows.targets;
        if (rows.hasExtent(row)) {
          String name = rows.codes.name(node);
          Totals.refuse(name, rows.lines.get(row));
          marked[row] = rows.codes.uniqueCode((noSource ? "(start of " : "(end of ") + name + ")");
        } else {
          marked[row] = node;
          declarations.set(row);
        }
      }
    }
  }

  private EntryReader connect(int[] listed, boolean directed) throws InputException {
    int edges = rows.size() - declarations.cardinality();
    NodeNames nodes = renumber(listed, edges);
    if (nodes.size() > edges + 1) {
      Lookalikes.note(
          rows.codes.internedCount(), index -> rows.codes.name(~index), "nodes", report);
    }
    Links links = new Links(rows.sources, rows.targets, rows.lines::get);
    Graph graph =
        new Graph(
            nodes,
            new Weighing(rows.weights, new BitSet(), true),
            rows.lengthCells.exists() ? rows.lengths : null,
            columns.label() == Columns.NONE ? null : rows.labels::get,
            columns.ends().drains() ? new Drawing.Draining() : new Drawing.Free(),
            directed);
    boolean complete =
        rows.weightCells.exists()
            && rows.weightCells.missing.isEmpty()
            && rows.lengthCells.missing.isEmpty();
    if (!complete || edges < rows.size()) {
      int[] edgeRows = edgeRows(edges);
      graph = graph.select(edgeRows, weigh(edgeRows, nodes));
      links = links.select(edgeRows);
    }
    EndChecks.tellIfApart(nodes.size(), links, report);
    return Components.of(graph, links, Components.NETWORK_MEND, report);
  }

  private NodeNames renumber(int[] listed, int edges) {
    NodeNames consecutive =
        report.isGiven(Setting.SPANNING) || listed.length > 0
            ? null
            : ConsecutiveIds.renumber(rows.sources, rows.targets, edges);
    return consecutive != null
        ? consecutive
        : Numbering.of(rows.codes, listed, rows.sources, rows.targets).nodes();
  }

  private int[] edgeRows(int edges) {
    int[] edgeRows = new int[edges];
    for (int edge = 0, row = -1; edge < edges; edge++) {
      row = declarations.nextClearBit(row + 1);
      edgeRows[edge] = row;
    }
    return edgeRows;
  }

  /** Applies the rules for missing numbers to the rows that are edges. */
  private Weighing weigh(int[] edgeRows, NodeNames nodes) throws InputException {
    Weights weights = new Weights(report, edgeRows.length);
    for (int row : edgeRows) {
      if (rows.lengthCells.missing.get(row)) {
        throw Lengths.missing(rows.lines.get(row));
      }
      if (rows.weightCells.exists() && !rows.weightCells.missing.get(row)) {
        weights.add(rows.weights.get(row));
      } else {
        weights.addMissing(
            rows.lines.get(row),
            0,
            rows.weightCells.notANumber.get(row) ? "NaN" : "",
            () -> Weights.edge(nodes.name(rows.sources[row]), nodes.name(rows.targets[row])));
      }
    }
    return weights.finish("the table");
  }
}
