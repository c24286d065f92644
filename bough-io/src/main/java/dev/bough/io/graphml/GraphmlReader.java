package dev.bough.io.graphml;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.forest.Components;
import dev.bough.io.report.Report;
import dev.bough.io.xml.Xml;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads GraphML as a stream, one graph element at a time. */
final class GraphmlReader implements EntryReader {
  private final Xml xml;
  private final Report report;
  private final EdgeKeys keys = new EdgeKeys();
  private @Nullable Components graph;
  private boolean ended;

  GraphmlReader(Cursor cursor, Report report) throws IOException {
    this.report = report;
    xml = new Xml(cursor, report);
    if (!xml.nextChild() || !xml.name().equals("graphml")) {
      throw new InputException(
          xml.line(),
          "this XML is neither GraphML nor phyloXML, whose outer elements are <graphml> and"
              + " <phyloxml>; convert it to one of those, Newick or a table");
    }
  }

  @Override
  public boolean readNext(EntrySink sink) throws IOException {
    while (graph == null || !graph.readNext(sink)) {
      if (ended) {
        return false;
      }
      readChild();
    }
    return true;
  }

  private void readChild() throws IOException {
    if (!xml.nextChild()) {
      ended = true;
      // Reading to the end makes the parser refuse whatever follows the outer element.
      xml.nextChild();
      return;
    }
    switch (xml.name()) {
      case "key" -> keys.declare(xml);
      case "graph" -> graph = new GraphmlGraph(xml, keys, report).read().after(graph);
      default -> xml.skip();
    }
  }
}
