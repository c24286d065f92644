package dev.bough.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.edges.NodeList;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.tabular.RowSyntax;
import java.io.IOException;
import java.util.List;

/** Finds the table of some JSON, and starts to read it. */
final class JsonTables {
  private final Replay text;
  private final Report report;
  private final NodeList nodes = new NodeList();

  JsonTables(Cursor cursor, Report report) {
    text = new Replay(cursor);
    this.report = report;
  }

  EntryReader open() throws IOException {
    Json json = start();
    if (report.isGiven(Setting.SHEET)) {
      if (json.next() != JsonToken.START_OBJECT) {
        report.refuse("JSON that is one array", Setting.SHEET);
      }
      return open(TableKey.choose(Members.read(json), report));
    }
    RowObjects rows = new RowObjects(json, null, nodes, report);
    Members outer = rows.unsettled();
    return outer == null ? openRows(rows) : open(TableKey.choose(outer, report));
  }

  private Json start() throws IOException {
    nodes.clear();
    return new Json(text.fromStart(), report);
  }

  private EntryReader open(TableKey table) throws IOException {
    Json json = start();
    RowObjects rows = new RowObjects(json, table.path(), nodes, report);
    if (table.shape() == TableKey.TableShape.ROWS) {
      return openRows(rows);
    }
    text.release();
    if (table.shape() == TableKey.TableShape.TREE) {
      ObjectTable edges =
          new ObjectTable(new NestedTree(json, rows, nodes), NestedTree.ENDS, report);
      return RowSyntax.open(edges, Origin.NESTED_OBJECTS, nodes, report);
    }
    ColumnArrays columns = new ColumnArrays(json);
    rows.advance();
    if (rows.hasNext()) {
      throw json.fault("more JSON follows the table; put each table in a file of its own");
    }
    return RowSyntax.open(columns, Origin.OBJECTS, nodes, report);
  }

  private EntryReader openRows(RowObjects rows) throws IOException {
    ObjectTable table = new ObjectTable(rows, List.of(), report);
    if (table.isTree() && !report.isGiven(Setting.SOURCE) && !report.isGiven(Setting.SERIES)) {
      return open(new TableKey(rows.path(), TableKey.TableShape.TREE));
    }
    text.release();
    if (table.isEmpty() && !nodes.isEmpty()) {
      List.of("source", "target").forEach(table::addColumn);
    }
    return table.isEmpty()
        ? sink -> false
        : RowSyntax.open(
            table, table.hasGeometry() ? Origin.FEATURES : Origin.OBJECTS, nodes, report);
  }
}
