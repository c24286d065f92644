package dev.bough.io.graph;

import dev.bough.Decimals;
import dev.bough.io.model.Components;
import dev.bough.io.model.Drawing;
import dev.bough.io.model.Graph;
import dev.bough.io.model.IntList;
import dev.bough.io.model.Lengths;
import dev.bough.io.model.Lines;
import dev.bough.io.model.NodeCodes;
import dev.bough.io.model.NodeNumbers;
import dev.bough.io.model.Settings;
import dev.bough.io.model.Weights;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.Missing;
import dev.bough.io.text.Report;
import dev.bough.io.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads one graph element, with the graphs nested in its nodes as part of it. */
final class GraphmlGraph {
  private final Xml xml;
  private final EdgeKeys.@Nullable Attribute weight;
  private final EdgeKeys.@Nullable Attribute length;
  private final NodeCodes codes = new NodeCodes();
  private final DecimalParser number = new DecimalParser();
  private final IntList declared = new IntList(0);
  private final IntList sources = new IntList(0);
  private final IntList targets = new IntList(0);
  private final Lines lines = new Lines();
  private final Weights weights;
  private final Decimals.Builder lengths = Decimals.builder(0);

  GraphmlGraph(Xml xml, EdgeKeys keys, Settings settings, Report report) {
    this.xml = xml;
    length = keys.named(settings.length, "--length");
    weight =
        settings.weight == null
            ? keys.weight(length)
            : keys.named(settings.weightName(), "--weight");
    weights = new Weights(settings, 0);
    report.fact("weight column", weight == null ? "none" : weight.name);
    if (length != null) {
      report.fact("length column", length.name);
    }
  }

  Components read(Report report) {
    for (long depth = 1; depth > 0; ) {
      if (!xml.nextChild()) {
        depth--;
        continue;
      }
      switch (xml.name()) {
        case "node" -> {
          declared.add(codes.verbatimCode(xml.label("id")));
          depth++;
        }
        case "graph" -> depth++;
        case "edge" -> readEdge();
        case "hyperedge" ->
            throw new BadInput(
                xml.line(), "a tree cannot hold a hyperedge; replace it with a node and edges");
        default -> xml.skip();
      }
    }
    return connect(report);
  }

  private void readEdge() {
    long line = xml.line();
    String source = xml.label("source");
    String target = xml.label("target");
    String weightText = weight == null ? "" : weight.fallback;
    String lengthText = length == null ? "" : length.fallback;
    while (xml.nextChild()) {
      String key = xml.name().equals("data") ? xml.attribute("key") : null;
      boolean isWeight = weight != null && weight.ids.contains(key);
      boolean isLength = length != null && length.ids.contains(key);
      if (isWeight || isLength) {
        String text = xml.text();
        weightText = isWeight ? text : weightText;
        lengthText = isLength ? text : lengthText;
      } else {
        xml.skip();
      }
    }
    sources.add(codes.verbatimCode(source));
    targets.add(codes.verbatimCode(target));
    lines.add(line);
    if (Missing.isValue(weightText)) {
      weights.addMissing(
          line,
          0,
          weightText,
          () -> "the edge from " + Text.quote(source) + " to " + Text.quote(target));
    } else {
      weights.add(parse(weightText, line));
    }
    if (length != null) {
      Lengths.require(Missing.isValue(lengthText) ? null : parse(lengthText, line), line)
          .addTo(lengths);
    }
  }

  private DecimalParser parse(String text, long line) {
    if (!number.parse(text)) {
      throw new BadInput(line, number.problem(text));
    }
    return number;
  }

  private Components connect(Report report) {
    int[] nodeCodes = declared.drain();
    int[] from = sources.drain();
    int[] to = targets.drain();
    NodeNumbers nodes = new NodeNumbers(codes, nodeCodes, from, to);
    for (int code : nodeCodes) {
      nodes.number(code);
    }
    int known = nodes.size();
    nodes.renumber(from, to);
    if (nodes.size() > known) {
      report.note(
          "undeclared",
          "an edge ends at "
              + Text.quote(nodes.name(known))
              + ", which no <node> declares; it was taken as a node");
    }
    Graph graph =
        new Graph(
            nodes,
            from,
            to,
            weights.finish("the graph", report),
            length == null ? null : lengths.build(),
            weights.missing(),
            new Drawing.Free());
    return new Components(nodes.size(), graph, lines::get);
  }
}
