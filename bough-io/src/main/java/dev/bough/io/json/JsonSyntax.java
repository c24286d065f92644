package dev.bough.io.json;

import dev.bough.io.bytes.Preamble;
import dev.bough.io.cells.CellTable;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Probe;
import dev.bough.io.entries.Syntax;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.table.NodeList;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** A table or a graph in JSON. The parser is loaded only when a file is opened. */
public final class JsonSyntax implements Syntax {
  /** The keys under which an outer object has its rows. */
  public static final List<String> TABLES =
      List.of("features", "links", "edges", "data", "rows", "records");

  @Override
  public Evidence byStart(String head, Report report) {
    return isIn(head) ? Evidence.CERTAIN : Evidence.NONE;
  }

  /** A comment of Newick starts with a bracket too, and so may the name of a node. */
  public static boolean isIn(String head) {
    String content = Preamble.skip(head);
    if (content.startsWith("/")) {
      content = content.replaceFirst("\\A(//.*\\s*|/\\*(?s:.*?)\\*/\\s*){1,50}", "");
    }
    if (!content.startsWith("{") && !content.startsWith("[")) {
      return false;
    }
    boolean ofObjects = Pattern.matches("(?s)(\\[\\{|\\{\\R|(\\[\\s*)?\\{\\s*(\"|}|$)).*", content);
    return ofObjects
        || (!content.contains("(")
            && Pattern.matches(
                "(?s)\\[\\s*(]\\s*|(\\[\\s*[-\\d\"]|\"|(-?[\\d.]+\\s*,\\s*){2}).*)", content));
  }

  @Override
  public EntryReader open(Probe text, Report report) throws IOException {
    report.refuse("JSON", Setting.SEPARATOR, Setting.COMMENT, Setting.HEADER);
    NodeList nodes = new NodeList();
    ObjectTable table =
        new ObjectTable(
            new RowObjects(new Json(text.cursor(), report), nodes, report), nodes, report);
    return table.isEmpty() ? sink -> false : CellTable.open(table, Origin.OBJECTS, nodes, report);
  }
}
