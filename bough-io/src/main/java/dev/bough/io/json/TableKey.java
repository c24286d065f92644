package dev.bough.io.json;

import static java.util.Objects.requireNonNullElse;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Where a table lies in an outer object, and in what shape.
 *
 * @param path keys with dots between, or {@link #OUTERMOST}
 */
record TableKey(String path, TableKey.TableShape shape) {
  static final String OUTERMOST = ".";

  enum TableShape {
    /** An array of objects. */
    ROWS,
    /** An object of equally long arrays. */
    COLUMNS,
    /** An object with children. */
    TREE
  }

  /** Returns the one table of an object, or the one that {@code --sheet} names. */
  static TableKey choose(Members outer, Report report) throws InputException {
    List<TableKey> tables = all(outer);
    List<String> paths = tables.stream().map(TableKey::path).toList();
    String given = report.given(Setting.SHEET);
    if (given == null && requireNonNullElse(outer.get("tree"), "").startsWith("(")) {
      throw new InputException(
          "this JSON holds Newick as its \"tree\", as jplace does; pipe that in with: jq -r .tree"
              + " FILE | bough ...");
    }
    if (tables.isEmpty()) {
      throw new InputException(
          "this JSON has no array of objects, and no object of equally long arrays; "
              + adviceFor(outer));
    }
    if (given == null && tables.size() == 2) {
      // The nodes and the edges of one graph.
      tables.removeIf(
          table -> paths.stream().anyMatch(path -> table.path.equals(nodesBeside(path))));
    }
    int chosen = given == null ? (tables.size() == 1 ? 0 : -1) : paths.indexOf(given);
    if (chosen < 0) {
      throw new InputException(
          (given == null
                  ? "this JSON holds several tables"
                  : "--sheet " + Messages.quote(given) + " is no table of this JSON")
              + "; give --sheet and one of "
              + paths.stream().limit(30).map(Messages::quote).collect(Collectors.joining(", ")));
    }
    report.decide(Setting.SHEET, tables.get(chosen).path);
    return tables.get(chosen);
  }

  /**
   * Returns where a graph with its edges at a path lists its nodes, or nothing for another table.
   */
  static String nodesBeside(String path) {
    String key = path.substring(path.lastIndexOf('.') + 1);
    return key.equals("links") || key.equals("edges") ? outerPrefix(path) + "nodes" : "";
  }

  private static String outerPrefix(String key) {
    return key.substring(0, key.lastIndexOf('.') + 1);
  }

  private static String outerPath(String key) {
    return key.contains(".") ? key.substring(0, key.lastIndexOf('.')) : OUTERMOST;
  }

  private static List<TableKey> all(Members outer) {
    List<TableKey> tables = new ArrayList<>();
    Map<String, List<Integer>> lengths = new LinkedHashMap<>();
    for (Members.Array array : outer.arrays) {
      if (!array.ofObjects()) {
        lengths
            .computeIfAbsent(outerPath(array.key()), path -> new ArrayList<>())
            .add(array.length());
      } else if (array.key().equals(outerPrefix(array.key()) + Members.CHILDREN)) {
        tables.add(new TableKey(outerPath(array.key()), TableShape.TREE));
      } else {
        tables.add(new TableKey(array.key(), TableShape.ROWS));
      }
    }
    // A lone array is more likely a list of tags than a table, unless there is nothing else.
    lengths.values().removeIf(each -> Set.copyOf(each).size() > 1);
    boolean hasWider =
        !tables.isEmpty() || lengths.values().stream().anyMatch(each -> each.size() > 1);
    lengths.forEach(
        (path, each) -> {
          if ((each.size() > 1 || !hasWider)
              && !tables.contains(new TableKey(path, TableShape.TREE))) {
            tables.add(new TableKey(path, TableShape.COLUMNS));
          }
        });
    return tables;
  }

  private static String adviceFor(Members outer) {
    if (outer.hasKeyUnder("tree")) {
      return "if it is a Nextstrain tree, give --input-format auspice";
    }
    return RowObjects.MEND;
  }
}
