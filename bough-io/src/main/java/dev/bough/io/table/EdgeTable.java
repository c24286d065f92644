package dev.bough.io.table;

import dev.bough.Decimals;
import dev.bough.io.model.Components;
import dev.bough.io.model.DatasetReader;
import dev.bough.io.model.Drawing;
import dev.bough.io.model.Graph;
import dev.bough.io.model.Lengths;
import dev.bough.io.model.NodeNames;
import dev.bough.io.model.NodeNumbers;
import dev.bough.io.model.Settings;
import dev.bough.io.model.Weights;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.Report;
import dev.bough.io.text.Rows;
import dev.bough.io.text.Sample;
import dev.bough.io.text.Text;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Reads a table with one edge a row. */
public final class EdgeTable {
  private final EdgeRows rows;

  /** The rows that only declare a root; both their ends are that root. */
  private final BitSet declarations = new BitSet();

  private EdgeTable(EdgeRows rows) {
    this.rows = rows;
  }

  public static DatasetReader read(Cursor cursor, Sample sample, Settings settings, Report report) {
    settings.allowOnly(
        "a table of edges (a table of values needs --series)",
        "--source",
        "--target",
        "--weight",
        "--weight none",
        "--length",
        "--missing-weight",
        "--outlet",
        "--decimal-mark");
    TableLayout layout = LayoutFinder.find(sample, settings, report);
    if (layout.width() == 0) {
      // Either there is nothing but comments, or the first row has a fault to report.
      Rows rows = layout.open(cursor, report);
      while (rows.next() && rows.isComment()) {}
      return () -> null;
    }
    EdgeColumns columns = EdgeColumns.choose(layout, settings, report);
    EdgeTable table = new EdgeTable(new EdgeRows(cursor, layout, columns, settings, report));
    table.refuseTotalRow();
    table.replace(new Marks(table.rows, columns, settings, report));
    return table.connect(columns.length() >= 0, settings, report);
  }

  /** A node may be called Total, but hardly in a last row that weighs as much as all the others. */
  private void refuseTotalRow() {
    int last = rows.weights.size() - 1;
    if (last < 2 || !TableLayout.isTotal(rows.codes.name(rows.sources[last]))) {
      return;
    }
    BigDecimal others =
        IntStream.range(0, last)
            .mapToObj(rows.weights::get)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    if (others.compareTo(rows.weights.get(last)) == 0) {
      TableLayout.refuseTotal(rows.codes.name(rows.sources[last]), rows.lines.get(last));
    }
  }

  /** Gives each real edge that ends at a mark a node of its own, so that marks never join trees. */
  private void replace(Marks marks) {
    for (int row = marks.isEmpty() ? rows.size() : 0; row < rows.size(); row++) {
      boolean noSource = marks.contains(rows.sources[row]);
      boolean noTarget = marks.contains(rows.targets[row]);
      if (noSource && noTarget) {
        throw new BadInput(
            rows.lines.get(row), "the row names no node at either end; fill it in or remove it");
      }
      if (noSource || noTarget) {
        int node = noSource ? rows.targets[row] : rows.sources[row];
        int[] marked = noSource ? rows.sources : rows.targets;
        if (rows.hasExtent(row)) {
          String name = rows.codes.name(node);
          TableLayout.refuseTotal(name, rows.lines.get(row));
          marked[row] = rows.codes.uniqueCode((noSource ? "(start of " : "(end of ") + name + ")");
        } else {
          marked[row] = node;
          declarations.set(row);
        }
      }
    }
  }

  private DatasetReader connect(boolean hasLengths, Settings settings, Report report) {
    NodeNames nodes =
        ConsecutiveIds.renumber(
            rows.sources, rows.targets, rows.size() - declarations.cardinality());
    if (nodes == null) {
      nodes =
          new NodeNumbers(rows.codes, rows.sources, rows.targets)
              .renumber(rows.sources, rows.targets);
    }
    if (nodes.size() > rows.size() - declarations.cardinality() + 1) {
      Lookalikes.note(rows.codes, report);
    }
    if (declarations.isEmpty() && rows.noWeight.isEmpty() && rows.noLength.isEmpty()) {
      Graph graph =
          new Graph(
              nodes,
              rows.sources,
              rows.targets,
              rows.weights,
              hasLengths ? rows.lengths : null,
              new BitSet(),
              new Drawing.Free());
      return new Components(nodes.size(), graph, rows.lines::get);
    }
    return connectEdgeRows(nodes, hasLengths, settings, report);
  }

  /**
   * Leaves out the rows that are not edges, and applies the rules for missing numbers to the rest.
   */
  private DatasetReader connectEdgeRows(
      NodeNames nodes, boolean hasLengths, Settings settings, Report report) {
    int edges = rows.size() - declarations.cardinality();
    int[] rowOf = new int[edges];
    int[] sources = new int[edges];
    int[] targets = new int[edges];
    Weights weights = new Weights(settings, edges);
    Decimals.Builder lengths = Decimals.builder(hasLengths ? edges : 0);
    for (int edge = 0, row = declarations.nextClearBit(0);
        edge < edges;
        edge++, row = declarations.nextClearBit(row + 1)) {
      int source = rows.sources[row];
      int target = rows.targets[row];
      rowOf[edge] = row;
      sources[edge] = source;
      targets[edge] = target;
      if (rows.noWeight.get(row)) {
        weights.addMissing(
            rows.lines.get(row),
            0,
            rows.notANumber.get(row) ? "NaN" : "",
            () ->
                "the edge from "
                    + Text.quote(nodes.name(source))
                    + " to "
                    + Text.quote(nodes.name(target)));
      } else {
        weights.add(rows.weights.get(row));
      }
      if (rows.noLength.get(row)) {
        throw Lengths.missing(rows.lines.get(row));
      } else if (hasLengths) {
        lengths.add(rows.lengths.get(row));
      }
    }
    Graph graph =
        new Graph(
            nodes,
            sources,
            targets,
            weights.finish("the table", report),
            hasLengths ? lengths.build() : null,
            weights.missing(),
            new Drawing.Free());
    return new Components(nodes.size(), graph, edge -> rows.lines.get(rowOf[edge]));
  }
}
