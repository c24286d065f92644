package dev.bough.cli.service;

import dev.bough.cli.command.Command;
import dev.bough.cli.option.Request;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** The rows of an answer that are still to be sent. They go as columns, a batch at a time. */
final class ResultCursor {
  private final List<Field<?>> fields;
  private final List<Field<?>> usual;
  private final boolean exact;
  private final Iterator<ResultRow> rows;

  ResultCursor(
      Command command,
      Request request,
      boolean ofSequences,
      boolean exact,
      Iterator<ResultRow> rows) {
    this.exact = exact;
    this.rows = rows;
    fields = new ArrayList<>(command.fields(request));
    usual =
        fields.stream().filter(field -> command.usuallyHas(field, request, ofSequences)).toList();
    // The request holds no options for reading, so only the rows can show that there are periods.
    if (ofSequences) {
      fields.add(fields.indexOf(Fields.TREE) + 1, Fields.PERIOD);
    }
    if (fields.contains(Fields.SUMS)) {
      fields.add(Fields.COLUMNS);
    }
  }

  /** Adds rows to a reply until they hold so many values, and returns whether more follow. */
  boolean writeNext(long cells, Message reply, Runnable onRow) {
    List<ResultColumn> columns =
        fields.stream()
            .map(
                field ->
                    new ResultColumn(
                        field == Fields.COLUMNS ? "ends" : field.name(),
                        field == Fields.COLUMNS ? Field.Type.PATH : field.type(),
                        exact))
            .toList();
    long count = 0;
    for (long held = 0; held < cells && rows.hasNext(); count++) {
      onRow.run();
      ResultRow row = rows.next();
      for (int column = 0; column < fields.size(); column++) {
        Field<?> field = fields.get(column);
        held += columns.get(column).add(row.shows(field) ? row.get(field) : null);
      }
    }
    List<Map<String, Object>> described = new ArrayList<>();
    for (int column = 0; column < fields.size(); column++) {
      if (columns.get(column).hasValues() || usual.contains(fields.get(column))) {
        described.add(columns.get(column).attachTo(reply));
      }
    }
    reply.with("rows", count).with("columns", described);
    return rows.hasNext();
  }
}
