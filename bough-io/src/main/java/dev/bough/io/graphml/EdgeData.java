package dev.bough.io.graphml;

import dev.bough.io.rows.CellSource;
import dev.bough.io.rows.Cells;
import dev.bough.io.xml.Xml;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The attributes of one GraphML edge, as cells in the columns of its {@link EdgeKeys}. */
final class EdgeData implements Cells {
  private final EdgeKeys keys;
  private final List<String> fallbacks = new ArrayList<>();
  private final List<String> cells = new ArrayList<>();

  EdgeData(EdgeKeys keys) {
    this.keys = keys;
    for (EdgeKeys.Attribute attribute : keys.attributes()) {
      fallbacks.add(attribute.fallback);
    }
  }

  /** Starts an edge with the defaults. */
  void clear() {
    cells.clear();
    for (String fallback : fallbacks) {
      cells.add(fallback);
    }
  }

  /** Reads a data element. */
  void read(Xml xml) throws IOException {
    String key = xml.attribute("key");
    if (key == null) {
      xml.skip();
    } else {
      set(keys.used(key).column, xml.text());
    }
  }

  void set(int column, String text) {
    CellSource.put(cells, column, text);
  }

  @Override
  public String text(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }
}
