package dev.bough.io.json;

import dev.bough.io.Messages;
import dev.bough.io.report.Report;
import dev.bough.io.rows.CellSource;
import dev.bough.io.table.NodeList;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives objects as rows under a header of their keys, which the first of them settle. */
final class ObjectTable implements CellSource {
  private static final int SAMPLED_OBJECTS = 10_000;
  private static final int SAMPLED_CHARACTERS = 1 << 22;

  private final RowObjects objects;
  private final Report report;
  private final Deque<Members> sampled = new ArrayDeque<>();
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private long line;

  ObjectTable(RowObjects objects, NodeList nodes, Report report) throws IOException {
    this.objects = objects;
    this.report = report;
    long characters = 0;
    while (sampled.size() < SAMPLED_OBJECTS
        && characters < SAMPLED_CHARACTERS
        && columns.size() < Members.MAX_KEYS) {
      Members object = objects.next();
      if (object == null) {
        break;
      }
      sampled.add(object);
      characters += object.characters();
      for (String key : object.keys) {
        columns.putIfAbsent(key, columns.size());
      }
    }
    if (sampled.isEmpty() && !nodes.isEmpty()) {
      columns.put("source", 0);
      columns.put("target", 1);
    }
  }

  /** Tells whether there is nothing to read. */
  boolean isEmpty() {
    return columns.isEmpty();
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (line == 0) {
      return new Row(line++, List.copyOf(columns.keySet()));
    }
    Members object = sampled.isEmpty() ? objects.next() : sampled.remove();
    if (object == null) {
      return null;
    }
    String[] cells = new String[columns.size()];
    Arrays.fill(cells, "");
    for (int index = 0; index < object.keys.size(); index++) {
      Integer column = columns.get(object.keys.get(index));
      if (column != null) {
        cells[column] = object.values.get(index);
      } else if (!report.hasNote("late key")) {
        report.note(
            "late key",
            "the key "
                + Messages.quote(object.keys.get(index))
                + " first stands in object "
                + line
                + ", after the columns were settled, and was not read; to use it, add it to the"
                + " first object");
      }
    }
    return new Row(line++, Arrays.asList(cells));
  }
}
