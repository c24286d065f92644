package dev.bough.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.bough.io.Messages;
import dev.bough.io.edges.NodeList;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks the object around a table: up to the table, and then on to the end of the text. */
final class OuterObject {
  /** The keys whose array of objects is the table, whatever else there is. */
  static final List<String> USUAL_KEYS =
      List.of("features", "links", "edges", "data", "rows", "records");

  private final Json json;
  private final NodeList nodes;

  /** The table's path, or null to take the first under a usual key. */
  private final @Nullable String wanted;

  /** The members that were passed over. */
  final Members others = new Members();

  private final Deque<String> prefixes = new ArrayDeque<>(List.of(""));
  private String found = "";
  private boolean hasEmptyTable;

  /** Starts at an object's opening brace. */
  OuterObject(Json json, @Nullable String wanted, NodeList nodes) {
    this.json = json;
    this.wanted = wanted;
    this.nodes = nodes;
  }

  /**
   * Moves to the table's opening bracket, or its first row under a usual key. Returns false at the
   * end.
   */
  boolean seek() throws IOException {
    while (!prefixes.isEmpty()) {
      String key = json.nextKey();
      if (key == null) {
        prefixes.pop();
      } else if (isTable(prefixes.getFirst() + key)) {
        return true;
      }
    }
    return false;
  }

  private boolean isTable(String path) throws IOException {
    String nodesPath = wanted == null ? "nodes" : TableKey.nodesBeside(wanted);
    boolean array = json.isAt(JsonToken.START_ARRAY);
    if (path.endsWith("directed")
        && json.isAt(JsonToken.VALUE_FALSE)
        && path.equals(prefixes.getFirst() + "directed")) {
      nodes.dropDirections();
    }
    if (path.equals(wanted) && found.isEmpty()) {
      found = path;
      return true;
    }
    if (array && path.equals(nodesPath)) {
      readNodes(path);
    } else if (wanted != null
        && wanted.startsWith(path + ".")
        && json.isAt(JsonToken.START_OBJECT)) {
      prefixes.push(path + ".");
    } else if (wanted != null || !array || !USUAL_KEYS.contains(path)) {
      others.add(json, path, 0);
    } else if (json.next() != JsonToken.START_OBJECT) {
      hasEmptyTable |= json.isAt(JsonToken.END_ARRAY);
      others.addArray(json, path);
    } else if (found.isEmpty()) {
      found = path;
      return true;
    } else {
      throw json.fault(
          "this JSON holds several tables; give --sheet and one of "
              + Messages.quote(found)
              + ", "
              + Messages.quote(path));
    }
    return false;
  }

  private void readNodes(String path) throws IOException {
    int objects = 0;
    while (json.next() != JsonToken.END_ARRAY) {
      if (json.isAt(JsonToken.START_OBJECT)) {
        Members node = Members.read(json);
        nodes.add(node.get("id", "key", "data.id"), node.get("name"));
        objects++;
      } else {
        nodes.add(json.value(), null);
      }
    }
    // With no edges beside them, the nodes may be a parent table.
    if (objects > 0) {
      others.arrays.add(new Members.Array(path, objects, true));
    }
  }

  /** Returns the path of the table that was found, or nothing. */
  String found() {
    return found;
  }

  boolean hasEmptyTable() {
    return hasEmptyTable;
  }

  /** Reads on from the end of the table to the end of the object. */
  void finish(Report report) throws IOException {
    seek();
    List<String> unread = new ArrayList<>();
    for (Members.Array array : others.arrays) {
      if (array.ofObjects() && !array.key().contains(".") && !array.key().equals("nodes")) {
        unread.add(Messages.quote(array.key()));
      }
    }
    // The other arrays of a graph or a map are its settings.
    if (wanted == null
        && !unread.isEmpty()
        && USUAL_KEYS.indexOf(found) > USUAL_KEYS.indexOf("edges")) {
      report.decide(Setting.SHEET, found);
      report.guess("the table " + Messages.quote(found) + " was read", unread, Setting.SHEET);
    }
  }
}
