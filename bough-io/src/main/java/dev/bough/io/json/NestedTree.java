package dev.bough.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Text;
import dev.bough.io.edges.NodeList;
import dev.bough.io.lists.IntList;
import dev.bough.io.lists.NameTable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns objects with their children inside them into a row for each, in preorder: its parent's
 * place in the list of nodes, its own, and its members. Nothing recurses.
 */
final class NestedTree implements ObjectSource {
  static final List<String> ENDS = List.of("(parent)", "(child)");

  /** An object whose closing brace is still to come. */
  private record OpenObject(int place, Members members) {}

  private final Json json;
  private final IntList parents = new IntList(0);

  // The members of all objects. Each object's lie together, in the order in which objects close.
  private final NameTable keyNames = new NameTable();
  private final IntList keys = new IntList(0);
  private final NameTable values = new NameTable();
  private final IntList firstMembers = new IntList(0);
  private final IntList memberCounts = new IntList(0);
  private int next;

  /** Reads each row of a table as a root, and lists the nodes. */
  NestedTree(Json json, RowObjects roots, NodeList nodes) throws IOException {
    this.json = json;
    for (; roots.hasNext(); roots.advance()) {
      readTree();
    }
    nodes.clear();
    for (int place = 0; place < parents.size(); place++) {
      String name =
          membersOf(place, new Members())
              .get("name", "id", "label", "text", "title", "data.name", "data.id");
      nodes.add(null, name == null ? "#" + place : Messages.shorten(name, Text.MAX_LABEL));
    }
  }

  private void readTree() throws IOException {
    Deque<OpenObject> open = new ArrayDeque<>();
    open(open);
    while (true) {
      String key = json.nextKey();
      if (key == null) {
        close(open.pop());
        if (open.isEmpty()) {
          return;
        }
      }
      // After a child, or where the children start, comes another child or the end of their list.
      if (key == null || (key.equals(Members.CHILDREN) && json.isAt(JsonToken.START_ARRAY))) {
        if (json.next() != JsonToken.END_ARRAY) {
          open(open);
        }
      } else {
        open.getFirst().members.add(json, key, 0);
      }
    }
  }

  private void open(Deque<OpenObject> open) throws InputException {
    if (!json.isAt(JsonToken.START_OBJECT)) {
      throw json.fault("a child is no object; write it like {\"name\": \"a\"}");
    }
    parents.add(open.isEmpty() ? -1 : open.getFirst().place);
    firstMembers.add(0);
    memberCounts.add(0);
    open.push(new OpenObject(parents.size() - 1, new Members()));
  }

  private void close(OpenObject object) throws InputException {
    Members members = object.members;
    // Their numbers count from the root, and would be misread as lengths of branches.
    if (members.keys.contains("strain")
        && (members.hasKeyUnder("attr") || members.keys.contains("xvalue"))) {
      throw json.fault(
          "this tree is of Nextstrain's version 1; write it again with augur export v2");
    }
    if (members.hasKeyUnder("node_attrs")) {
      throw json.fault(
          "this is part of a Nextstrain tree; put it under the key \"tree\" of an outer object, and"
              + " give --input-format auspice");
    }
    firstMembers.set(object.place, keys.size());
    memberCounts.set(object.place, members.keys.size());
    for (int member = 0; member < members.keys.size(); member++) {
      keys.add(keyNames.intern(members.keys.get(member)));
      values.append(Text.cutPastLimit(members.values.get(member)));
    }
  }

  private Members membersOf(int place, Members into) {
    for (int member = firstMembers.get(place), left = memberCounts.get(place);
        left > 0;
        member++, left--) {
      into.put(keyNames.get(keys.get(member)), values.get(member));
    }
    return into;
  }

  /** A root has no edge above it, and its row is empty. */
  @Override
  public @Nullable Members next() {
    if (next == parents.size()) {
      return null;
    }
    int place = next++;
    Members row = new Members();
    if (parents.get(place) < 0) {
      return row;
    }
    row.put(ENDS.get(0), Integer.toString(parents.get(place)));
    row.put(ENDS.get(1), Integer.toString(place));
    return membersOf(place, row);
  }
}
