package dev.bough.io.table;

import dev.bough.io.columns.Columns;
import dev.bough.io.rows.Sample;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's data starts, and what its columns are called.
 *
 * @param row the header, if there is one; it may be a comment
 * @param titles the rows above it, or above the data, that are no comments
 * @param body the sampled rows of data
 */
record Header(
    Sample.@Nullable Row row, Columns columns, List<Sample.Row> titles, List<Sample.Row> body) {
  /** Returns the last line that is not data, or 0. */
  long lastLine() {
    return row != null
        ? row.lastLine()
        : titles.isEmpty() ? 0 : titles.get(titles.size() - 1).lastLine();
  }

  /** Tells whether a column only numbers the rows, as pandas and R write one. */
  boolean isIndex(int column) {
    String name = columns.name(column);
    boolean heads = name.isEmpty() || (name.equals("index") && columns.width() > 2);
    return row != null && (name.startsWith("Unnamed: ") || (column == 0 && heads));
  }
}
