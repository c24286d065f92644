package dev.bough.io.graph;

import dev.bough.io.model.Components;
import dev.bough.io.model.Dataset;
import dev.bough.io.model.DatasetReader;
import dev.bough.io.model.ParsedTree;
import dev.bough.io.model.Settings;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.Report;
import org.jspecify.annotations.Nullable;

/** Reads GraphML as a stream, one graph element at a time. */
public final class GraphmlReader implements DatasetReader {
  private final Xml xml;
  private final Settings settings;
  private final Report report;
  private final EdgeKeys keys = new EdgeKeys();
  private @Nullable Components graph;
  private boolean ended;
  private int count;

  public GraphmlReader(Cursor cursor, Settings settings, Report report) {
    settings.allowOnly("GraphML", "--weight", "--weight none", "--length", "--missing-weight");
    this.settings = settings;
    this.report = report;
    xml = new Xml(cursor, report);
    if (!xml.nextChild() || !xml.name().equals("graphml")) {
      throw new BadInput(
          xml.line(),
          "this XML is not GraphML, whose outer element is <graphml>; convert it to GraphML, Newick"
              + " or a table");
    }
  }

  @Override
  public @Nullable Dataset next() {
    while (true) {
      ParsedTree tree = graph == null ? null : graph.next();
      if (tree != null) {
        return new ParsedTree(Integer.toString(++count), tree.tree(), tree.graph());
      }
      if (ended) {
        return null;
      }
      readChild();
    }
  }

  private void readChild() {
    if (!xml.nextChild()) {
      ended = true;
      // Reading to the end makes the parser refuse whatever follows the outer element.
      xml.nextChild();
      return;
    }
    switch (xml.name()) {
      case "key" -> keys.declare(xml);
      case "graph" -> graph = new GraphmlGraph(xml, keys, settings, report).read(report);
      default -> xml.skip();
    }
  }
}
