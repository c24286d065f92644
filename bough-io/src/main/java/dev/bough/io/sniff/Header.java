package dev.bough.io.sniff;

import dev.bough.io.columns.Columns;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.TrackLines;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's data starts, and what its columns are called.
 *
 * @param row the header, if there is one
 * @param isComment whether that row is a comment without its mark
 * @param titles the rows above it, or above the data, that are no comments
 * @param below the sampled rows under it
 */
public record Header(
    Sample.@Nullable SampledRow row,
    boolean isComment,
    Columns columns,
    List<Sample.SampledRow> titles,
    List<Sample.SampledRow> below) {
  /** Returns the last line of the titles and the header, or 0. */
  public long lastLine() {
    return row != null
        ? row.lastLine()
        : titles.isEmpty() ? 0 : titles.get(titles.size() - 1).lastLine();
  }

  /** Tells whether a column only numbers the rows, as pandas and R write one. */
  public boolean isIndex(int column) {
    String name = columns.name(column);
    boolean heads = name.isEmpty() || (name.equals("index") && columns.width() > 2);
    return row != null && (name.startsWith("Unnamed: ") || (column == 0 && heads));
  }

  /** Tells whether the words of a line such as "track my signal" may have passed for the header. */
  boolean isTrackLine() {
    return row != null
        && TrackLines.isOne(row.cell(0), row.cell(1))
        && !Vocabulary.namesAPosition(row.cell(1));
  }
}
