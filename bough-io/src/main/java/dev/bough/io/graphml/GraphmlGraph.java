package dev.bough.io.graphml;

import static java.util.Objects.requireNonNullElse;

import dev.bough.Decimals;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Text;
import dev.bough.io.columns.Columns;
import dev.bough.io.entries.Drawing;
import dev.bough.io.entries.Graph;
import dev.bough.io.forest.Components;
import dev.bough.io.forest.EdgeList;
import dev.bough.io.forest.Lengths;
import dev.bough.io.forest.WeightCollector;
import dev.bough.io.lists.IntList;
import dev.bough.io.lists.Lines;
import dev.bough.io.lists.NameTable;
import dev.bough.io.nodes.CodeList;
import dev.bough.io.nodes.NameQueue;
import dev.bough.io.nodes.NodeCodes;
import dev.bough.io.nodes.NodeNames;
import dev.bough.io.nodes.Numbering;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.Missing;
import dev.bough.io.numbers.Sentinels;
import dev.bough.io.report.Report;
import dev.bough.io.report.RowTally;
import dev.bough.io.report.Setting;
import dev.bough.io.sniff.WeightFinder;
import dev.bough.io.xml.Xml;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Reads one graph element, with the graphs nested in its nodes and edges as part of it. */
final class GraphmlGraph {
  /** An open element, and whether the edges in it have no direction unless they say so. */
  private record OpenElement(String name, boolean undirected) {}

  private final Xml xml;
  private final EdgeKeys keys;
  private final Report report;
  private final Missing missing;
  private final Deque<OpenElement> open = new ArrayDeque<>();
  private final EdgeData data;
  private final NodeCodes codes = new NodeCodes();
  private final DecimalParser number = new DecimalParser();
  private final Sentinels sentinels = new Sentinels();
  private final IntList declared = new IntList(0);
  private final NameQueue names;
  private final CodeList ends;
  private final Lines lines = new Lines();
  private final WeightCollector weights;
  private final Decimals.Builder lengths = Decimals.builder(0);
  private final NameTable labels = new NameTable();
  private @Nullable EdgeRoles roles;
  private boolean dispensable;
  private boolean directed = true;

  GraphmlGraph(Xml xml, EdgeKeys keys, Report report) {
    this.xml = xml;
    this.keys = keys;
    this.report = report;
    missing = new Missing(report);
    data = new EdgeData(keys);
    weights = new WeightCollector(report, 0);
    names = new NameQueue(codes, report.threads());
    ends = new CodeList(names);
  }

  Components read() throws IOException {
    openGraph();
    while (!open.isEmpty()) {
      if (xml.nextChild()) {
        readElement();
      } else {
        open.pop();
      }
    }
    return connect();
  }

  private void openGraph() {
    open.push(new OpenElement("graph", "undirected".equals(xml.attribute("edgedefault"))));
  }

  private void readElement() throws IOException {
    switch (xml.name()) {
      case "node" -> {
        names.addVerbatim(declared, xml.label("id"));
        open.push(new OpenElement("node", open.getFirst().undirected));
      }
      case "graph" -> openGraph();
      case "edge" -> readEdge();
      case "locator" -> skipLocator();
      case "hyperedge" ->
          throw new InputException(
              xml.line(), "a tree cannot hold a hyperedge; replace it with a node and edges");
      case "data" -> skipData();
      default -> xml.skip();
    }
  }

  private void skipData() throws IOException {
    if (open.getFirst().name.equals("edge")) {
      throw new InputException(
          xml.line(),
          "an edge has <data> after its nested graph; put the data first, as GraphML asks");
    }
    xml.skip();
  }

  private void skipLocator() throws IOException {
    if (open.size() == 1) {
      throw new InputException(
          xml.line(),
          "a <locator> says that this graph is in another document; give Bough that one");
    }
    report.note(
        "locator",
        "the <locator> on line "
            + xml.line()
            + " points to a nested graph in another document, which was not read");
    xml.skip();
  }

  /** Reads an edge up to its end, or up to the graph that is the last thing in it. */
  private void readEdge() throws IOException {
    long line = xml.line();
    String source = xml.label("source");
    String target = xml.label("target");
    String own = xml.attribute("directed");
    boolean undirected =
        own == null ? open.getFirst().undirected : own.equals("false") || own.equals("0");
    data.clear();
    if (report.isGiven(Setting.LABEL) || report.isGiven(Setting.WHERE)) {
      data.set(keys.id().column, requireNonNullElse(xml.attribute("id"), ""));
    }

    while (xml.nextChild()) {
      String child = xml.name();
      if (child.equals("data")) {
        data.read(xml);
      } else if (child.equals("graph")) {
        open.push(new OpenElement("edge", open.getFirst().undirected));
        openGraph();
        break;
      } else {
        xml.skip();
      }
    }
    if (roles().filter().keeps(data, line)) {
      directed &= !undirected;
      add(source, target, line);
    }
  }

  private EdgeRoles roles() throws InputException {
    if (roles == null) {
      roles = EdgeRoles.choose(keys, data, report);
      dispensable = WeightFinder.isDispensable(report);
    }
    return roles;
  }

  private void add(String source, String target, long line) throws InputException {
    EdgeRoles columns = roles();
    if (ends.size() == 0 && declared.size() > 1) {
      // Most files declare all their nodes first, which tells how many edges a tree will have.
      ends.expect(declared.size() - 1);
      weights.expect(declared.size() - 1);
    }
    ends.addVerbatim(source, target);
    lines.add(line);
    boolean isHole = dispensable && !DecimalParser.isNumber(data.text(columns.weight()));
    if (!isHole && parse(columns.weight(), line)) {
      number.showTo(sentinels, line);
      weights.add(number);
    } else {
      weights.addMissing(
          line, 0, data.text(columns.weight()), () -> WeightCollector.edge(source, target));
    }
    if (columns.length() != Columns.NONE) {
      Lengths.require(parse(columns.length(), line) ? number : null, line).addTo(lengths);
    }
    if (columns.label() != Columns.NONE) {
      String label = data.text(columns.label());
      if (Text.isTooLong(label)) {
        throw new InputException(line, Text.LABEL_TOO_LONG);
      }
      labels.append(label);
    }
  }

  /** Reads an attribute of the edge as a number, or returns false if it has none. */
  private boolean parse(int column, long line) throws InputException {
    String text = data.text(column);
    if (missing.includes(text)) {
      return false;
    }
    if (!number.parse(text)) {
      throw new InputException(line, number.problem(text));
    }
    return !missing.includes(number);
  }

  private Components connect() throws InputException {
    names.flush();
    int[] from = ends.drainSources();
    int[] to = ends.drainTargets();
    Numbering numbering = Numbering.of(codes, declared.drain(), from, to);
    NodeNames nodes = numbering.nodes();
    if (nodes.size() > numbering.listed()) {
      report.note(
          "undeclared",
          "an edge ends at "
              + Messages.quote(nodes.name(numbering.listed()))
              + ", which no <node> declares; it was taken as a node");
    }
    EdgeRoles columns = roles();
    columns.filter().finish(new RowTally());
    columns.tellOfLateKeys(keys, report);
    sentinels.tell(report);
    if (columns.weight() != Columns.NONE && dispensable && weights.hasHoles()) {
      WeightFinder.withdraw(report);
      weights.discard();
    }
    Graph graph =
        new Graph(
            nodes,
            weights.finish("the graph"),
            columns.length() == Columns.NONE ? null : lengths.build(),
            columns.label() == Columns.NONE ? null : labels::get,
            new Drawing.Free(),
            directed);
    return Components.ofNetwork(graph, new EdgeList(from, to, lines::get), report);
  }
}
