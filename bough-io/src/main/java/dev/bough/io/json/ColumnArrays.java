package dev.bough.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Text;
import dev.bough.io.lists.NameTable;
import dev.bough.io.rows.CellSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns an object of equally long arrays into rows. Its other members are left out. */
final class ColumnArrays implements CellSource {
  private final List<String> keys = new ArrayList<>();
  private final List<NameTable> columns = new ArrayList<>();
  private int line;

  /** Reads the object that starts at the token in hand. */
  ColumnArrays(Json json) throws IOException {
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      NameTable cells = new NameTable();
      if (!json.isAt(JsonToken.START_ARRAY)) {
        json.skip();
      } else if (json.next() != JsonToken.END_ARRAY && json.isAtContainer()) {
        json.rest("", -1, false);
      } else {
        for (; !json.isAt(JsonToken.END_ARRAY); json.next()) {
          cells.append(Text.cutPastLimit(json.cell()));
        }
      }
      if (cells.size() > 0) {
        if (!columns.isEmpty() && cells.size() != columns.get(0).size()) {
          throw json.fault(
              "the arrays "
                  + Messages.quote(keys.get(0))
                  + " and "
                  + Messages.quote(key)
                  + " are not equally long; "
                  + RowObjects.MEND);
        }
        keys.add(key);
        columns.add(cells);
      }
    }
  }

  @Override
  public @Nullable CellRow next() {
    if (columns.isEmpty() || line > columns.get(0).size()) {
      return null;
    }
    int row = line - 1;
    return new CellRow(
        line++, row < 0 ? keys : columns.stream().map(cells -> cells.get(row)).toList());
  }
}
