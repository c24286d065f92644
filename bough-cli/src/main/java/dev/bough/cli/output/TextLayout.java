package dev.bough.cli.output;

import dev.bough.cli.result.ResultRow;
import java.util.List;
import java.util.Set;

/** How a command's rows look as text. One instance serves one run. */
public interface TextLayout {
  /**
   * Returns the headings of the table that a row belongs in, after those that say where it is from.
   */
  List<String> headings(ResultRow row);

  /** Returns a row's cells. If they are too few, the last runs on over the remaining columns. */
  List<String> cells(ResultRow row);

  /** Returns the headings of the columns that are aligned to the right. */
  Set<String> numericHeadings();

  /** Returns the lines that show the only row in full, or none to show it in a table. */
  default List<String> alone(ResultRow row) {
    return List.of();
  }

  /** Returns the lines that follow all rows. */
  default List<String> footnotes() {
    return List.of();
  }

  /** Returns what to say if there is no row. */
  String nothing();
}
