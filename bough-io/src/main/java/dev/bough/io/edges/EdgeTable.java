package dev.bough.io.edges;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.Columns;
import dev.bough.io.columns.SimilarNames;
import dev.bough.io.entries.Drawing;
import dev.bough.io.entries.EdgeWeights;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Graph;
import dev.bough.io.forest.Components;
import dev.bough.io.forest.EdgeList;
import dev.bough.io.forest.Lengths;
import dev.bough.io.forest.WeightCollector;
import dev.bough.io.nodes.ConsecutiveIds;
import dev.bough.io.nodes.EdgeEnds;
import dev.bough.io.nodes.NodeCodes;
import dev.bough.io.nodes.NodeNames;
import dev.bough.io.nodes.Numbering;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.sniff.EdgeColumns;
import dev.bough.io.sniff.NoNodeMarkers;
import dev.bough.io.sniff.SampledTable;
import dev.bough.io.sniff.WeightFinder;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;

/** Reads a table with one edge a row. */
public final class EdgeTable {
  private final EdgeColumns columns;
  private final EdgeRows rows;
  private final EdgeEnds ends;
  private final Report report;

  private EdgeTable(SampledTable table, NodeCodes codes, Report report) throws IOException {
    this.report = report;
    columns = EdgeColumns.find(table, report);
    rows = new EdgeRows(table, columns, codes, report);
    ends = rows.ends;
  }

  public static EntryReader read(SampledTable table, NodeList nodes, Report report)
      throws IOException {
    return new EdgeTable(table, nodes.newCodes(), report).connect(nodes);
  }

  private EntryReader connect(NodeList list) throws InputException {
    int[] listed = list.resolve(ends, report);
    OpenEnds open =
        new OpenEnds(
            rows,
            columns.ends(),
            new NoNodeMarkers(ends, columns.ends(), listed.length > 0, report),
            report);
    if (WeightFinder.isDispensable(report) && open.isEdgeAmong(rows.weights.missing)) {
      WeightFinder.withdraw(report);
      rows.weights.discard();
    }
    BitSet declarations = open.close();
    int edges = ends.size() - declarations.cardinality();
    NodeNames nodes = renumber(listed, edges);
    if (nodes.size() > edges + 1) {
      open.tellOfCuts();
      SimilarNames.note(
          ends.codes().internedCount(), index -> ends.codes().name(~index), "nodes", report);
    }
    EdgeList links = new EdgeList(ends.sources(), ends.targets(), ends.lines()::get);
    Graph graph =
        new Graph(
            nodes,
            new EdgeWeights(rows.weights.values(), new BitSet(), true),
            rows.lengths.exists() ? rows.lengths.values() : null,
            columns.label() == Columns.NONE ? null : rows.labels::get,
            columns.ends().drains() ? new Drawing.Draining() : new Drawing.Free(),
            list.isDirected());
    boolean complete =
        rows.weights.exists() && rows.weights.missing.isEmpty() && rows.lengths.missing.isEmpty();
    if (!complete || edges < ends.size()) {
      int[] edgeRows = new int[edges];
      for (int edge = 0, row = -1; edge < edges; edge++) {
        row = declarations.nextClearBit(row + 1);
        edgeRows[edge] = row;
      }
      graph = graph.select(edgeRows, weigh(edgeRows, nodes));
      links = links.select(edgeRows);
    }
    if (report.origin() != Origin.NESTED_OBJECTS) {
      tellIfApart(nodes.size(), links);
    }
    return Components.ofNetwork(graph, links, report);
  }

  private NodeNames renumber(int[] listed, int edges) {
    NodeNames consecutive =
        report.isGiven(Setting.SPANNING) || listed.length > 0
            ? null
            : ConsecutiveIds.renumber(ends.sources(), ends.targets(), edges);
    return consecutive != null
        ? consecutive
        : Numbering.of(ends.codes(), listed, ends.sources(), ends.targets()).nodes();
  }

  /** Applies the rules for missing numbers to the rows that are edges. */
  private EdgeWeights weigh(int[] edgeRows, NodeNames nodes) throws InputException {
    WeightCollector weights = new WeightCollector(report, edgeRows.length);
    for (int row : edgeRows) {
      if (rows.lengths.missing.get(row)) {
        throw Lengths.missing(ends.lines().get(row));
      }
      if (rows.weights.exists() && !rows.weights.missing.get(row)) {
        weights.add(rows.weights.values().get(row));
      } else {
        weights.addMissing(
            ends.lines().get(row),
            0,
            rows.weights.notANumber.get(row) ? "NaN" : "",
            () ->
                WeightCollector.edge(
                    nodes.name(ends.sources()[row]), nodes.name(ends.targets()[row])));
      }
    }
    return weights.finish("the table");
  }

  /** Tells of a forest in which no edge leads on to another: the sign of two unrelated columns. */
  private void tellIfApart(int nodeCount, EdgeList links) {
    int edges = links.sources().length;
    // With fewer edges, the whole table is plain to see.
    if (edges < 3 || nodeCount <= edges + 1) {
      return;
    }
    BitSet sources = new BitSet();
    for (int source : links.sources()) {
      sources.set(source);
    }
    if (Arrays.stream(links.targets()).noneMatch(sources::get)) {
      report.note(
          "apart",
          "no node of "
              + Messages.quote(report.decided(Setting.SOURCE))
              + " is also in "
              + Messages.quote(report.decided(Setting.TARGET))
              + ", so the table falls apart into "
              + (nodeCount >= 2L * edges ? "single edges" : "stars")
              + "; check --source and --target"
              + report.offers());
    }
  }
}
