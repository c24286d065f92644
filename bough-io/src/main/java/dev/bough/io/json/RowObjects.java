package dev.bough.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.bough.io.InputException;
import dev.bough.io.report.Report;
import dev.bough.io.table.NodeList;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the objects that are a table's rows: the elements of an array, of an array in an outer
 * object, or else the outer objects themselves, as in JSON Lines.
 */
final class RowObjects {
  private static final String MEND =
      "write one object for each row, as pandas does with to_json(orient='records')";

  private enum Shape {
    ARRAY,
    WRAPPED,
    LINES,
    ENDED
  }

  private final Json json;
  private final NodeList nodes;
  private final Report report;
  private Shape shape = Shape.ARRAY;
  private String tableKey = "";
  private boolean hasEmptyTable;

  /** The first row of JSON Lines, which is read before it is known to be one. */
  private @Nullable Members first;

  /** Moves to the first row. */
  RowObjects(Json json, NodeList nodes, Report report) throws IOException {
    this.json = json;
    this.nodes = nodes;
    this.report = report;
    if (json.next() == JsonToken.START_ARRAY) {
      json.next();
    } else if (json.isAt(JsonToken.START_OBJECT)) {
      openOuter();
    } else {
      throw json.fault("the JSON starts with no array or object; " + MEND);
    }
  }

  private void openOuter() throws IOException {
    Members outer = new Members(json, report);
    if (seekTable(outer)) {
      shape = Shape.WRAPPED;
    } else if (json.next() != null || outer.isFeature() || (!outer.isNested() && nodes.isEmpty())) {
      shape = Shape.LINES;
      first = outer;
      nodes.clear();
    } else if (hasEmptyTable) {
      shape = Shape.ENDED;
    } else {
      throw new InputException(
          "this JSON has no array of objects, alone or under a key such as \"links\" or"
              + " \"features\"; "
              + adviceFor(outer));
    }
  }

  private static String adviceFor(Members outer) {
    if (outer.keys.stream().anyMatch(key -> key.startsWith("tree."))) {
      return "if it is a Nextstrain tree, give --input-format auspice";
    }
    return outer.keys.contains("tree")
        ? "if its \"tree\" is Newick, as in jplace, pipe that in with: jq -r .tree FILE | bough ..."
        : MEND;
  }

  /** Reads the outer object up to the first row of a table, or returns false at its end. */
  private boolean seekTable(Members outer) throws IOException {
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      if (key.equals("directed") && json.isAt(JsonToken.VALUE_FALSE)) {
        nodes.dropDirections();
      }
      if (key.equals("nodes") && json.isAt(JsonToken.START_ARRAY)) {
        readNodes();
      } else if (!JsonSyntax.TABLES.contains(key) || !json.isAt(JsonToken.START_ARRAY)) {
        outer.add(key, 0);
      } else if (json.next() != JsonToken.START_OBJECT) {
        hasEmptyTable |= json.isAt(JsonToken.END_ARRAY);
        outer.addArray(key);
      } else if (tableKey.isEmpty()) {
        tableKey = key;
        return true;
      } else {
        throw json.fault(
            "both \""
                + tableKey
                + "\" and \""
                + key
                + "\" could be the table; pipe one in with: jq ."
                + key
                + " FILE | bough ...");
      }
    }
    return false;
  }

  private void readNodes() throws IOException {
    while (json.next() != JsonToken.END_ARRAY) {
      if (json.isAt(JsonToken.START_OBJECT)) {
        Members node = Members.read(json, report);
        nodes.add(node.get("id") == null ? node.get("key") : node.get("id"), node.get("name"));
      } else {
        nodes.add(json.value(), null);
      }
    }
  }

  /** Returns the next row, or null once the text has been read to its end. */
  @Nullable Members next() throws IOException {
    Members row = first == null ? read() : first;
    first = null;
    if (row != null && row.isCrowded()) {
      throw json.fault("an object has more than 16,384 members or 16 MiB; " + MEND);
    }
    return row != null && (tableKey.equals("features") ? row.isNested() : row.isFeature())
        ? row.properties()
        : row;
  }

  private @Nullable Members read() throws IOException {
    if (shape != Shape.ENDED && json.isAt(JsonToken.START_OBJECT)) {
      Members row = Members.read(json, report);
      json.next();
      return row;
    }
    if (shape != Shape.ENDED) {
      finish();
    }
    return null;
  }

  private void finish() throws IOException {
    if (shape == Shape.LINES ? !json.isEnded() : !json.isAt(JsonToken.END_ARRAY)) {
      throw json.fault("a row is no object; " + MEND);
    }
    if (shape == Shape.WRAPPED) {
      seekTable(new Members(json, report));
    }
    if (json.next() != null) {
      throw json.fault("more JSON follows the table; put each table in a file of its own");
    }
    shape = Shape.ENDED;
  }
}
