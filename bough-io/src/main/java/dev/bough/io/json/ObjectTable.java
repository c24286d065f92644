package dev.bough.io.json;

import dev.bough.io.Messages;
import dev.bough.io.columns.ColumnNames;
import dev.bough.io.report.Condition;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.CellSource;
import dev.bough.io.sniff.EndNames;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives objects as rows under a header of their keys, which the first of them settle. */
final class ObjectTable implements CellSource {
  private static final int SAMPLED_OBJECTS = 10_000;
  private static final int SAMPLED_CHARACTERS = 1 << 22;

  /** Past so many columns, a key needs one object in {@link #RARE} or an option that names it. */
  private static final int FREE_COLUMNS = 256;

  /** With that, rows are on average at most this many times as wide as their objects. */
  private static final int RARE = 64;

  private final ObjectSource objects;
  private final Report report;
  private final Deque<Members> sampled = new ArrayDeque<>();
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private long line;

  /** Samples the objects. Some keys may be given, to be the first columns. */
  ObjectTable(ObjectSource objects, List<String> firstKeys, Report report) throws IOException {
    this.objects = objects;
    this.report = report;
    Map<String, Integer> uses = new LinkedHashMap<>();
    for (long characters = 0;
        sampled.size() < SAMPLED_OBJECTS && characters < SAMPLED_CHARACTERS; ) {
      Members object = objects.next();
      if (object == null) {
        break;
      }
      sampled.add(object);
      characters += object.characters();
      for (String key : object.keys) {
        uses.merge(key, 1, Integer::sum);
      }
    }
    firstKeys.forEach(this::addColumn);
    Set<String> named = uses.size() > FREE_COLUMNS ? namedByOptions(report) : Set.of();
    uses.forEach(
        (key, count) -> {
          if (columns.size() < FREE_COLUMNS
              || RARE * count >= sampled.size()
              || named.contains(ColumnNames.key(key))) {
            addColumn(key);
          }
        });
  }

  private static Set<String> namedByOptions(Report report) {
    Set<String> names = new HashSet<>();
    for (Setting option : Setting.values()) {
      for (String value : report.allGiven(option)) {
        names.add(
            ColumnNames.key(option == Setting.WHERE ? Condition.parse(value).column() : value));
      }
    }
    return names;
  }

  void addColumn(String key) {
    columns.putIfAbsent(key, columns.size());
  }

  /** Tells whether there is nothing to read. */
  boolean isEmpty() {
    return columns.isEmpty();
  }

  boolean hasGeometry() {
    return sampled.stream().anyMatch(Members::hasGeometry);
  }

  /** Tells whether objects have children, and are no table of edges as they stand. */
  boolean isTree() {
    return sampled.stream().anyMatch(Members::hasChildren)
        && !EndNames.listEdges(
            List.copyOf(columns.keySet()),
            column ->
                sampled.stream()
                    .map(object -> object.get(column))
                    .filter(Objects::nonNull)
                    .toList());
  }

  @Override
  public @Nullable CellRow next() throws IOException {
    if (line == 0) {
      return new CellRow(line++, List.copyOf(columns.keySet()));
    }
    Members object = sampled.isEmpty() ? objects.next() : sampled.remove();
    if (object == null) {
      return null;
    }
    List<String> cells = new ArrayList<>(Collections.nCopies(Math.min(2, columns.size()), ""));
    for (int index = 0; index < object.keys.size(); index++) {
      Integer column = columns.get(object.keys.get(index));
      if (column != null) {
        CellSource.put(cells, column, object.values.get(index));
      } else if (!report.hasNote("late key")) {
        report.note(
            "late key",
            "the key "
                + Messages.quote(object.keys.get(index))
                + " in object "
                + line
                + " is rare or comes late, and was not read; to use it, add it to the first"
                + " object");
      }
    }
    for (Members.Array array : object.arrays) {
      if (array.ofObjects() && !report.hasNote("nested rows")) {
        report.note(
            "nested rows",
            "object "
                + line
                + " has objects nested under "
                + Messages.quote(array.key())
                + ", which were not read as rows");
      }
    }
    return new CellRow(line++, cells);
  }
}
