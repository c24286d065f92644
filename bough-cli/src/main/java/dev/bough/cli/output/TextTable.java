package dev.bough.cli.output;

import dev.bough.cli.result.Wording;
import dev.bough.io.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Prints rows in aligned columns. The first rows are held back to set the widths; later ones
 * stream, and widen a column if they must.
 */
final class TextTable {
  private static final int HELD_ROWS = 200;

  private final Utf8Writer out;
  private final List<String> header;
  private final Set<String> numeric;
  private final int[] widths;
  private final List<List<String>> held = new ArrayList<>();
  private long rows;

  /** Makes a table in which the named columns are aligned to the right. */
  TextTable(Utf8Writer out, List<String> header, Set<String> numeric) throws IOException {
    this.out = out;
    this.header = header;
    this.numeric = numeric;
    widths = new int[header.size()];
    add(header);
  }

  List<String> header() {
    return header;
  }

  /** Adds a row. If it has too few cells, its last runs on over the remaining columns. */
  void add(List<String> cells) throws IOException {
    List<String> row = cells.stream().map(Messages::escape).toList();
    for (int column = 0; column < aligned(row); column++) {
      widths[column] = Math.max(widths[column], Wording.width(row.get(column)));
    }
    held.add(row);
    if (++rows > HELD_ROWS) {
      flush();
    }
  }

  void flush() throws IOException {
    for (List<String> row : held) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding =
            column < aligned(row) ? " ".repeat(widths[column] - Wording.width(cell)) : "";
        line.append(numeric.contains(header.get(column)) ? padding + cell : cell + padding)
            .append("  ");
      }
      out.write(line.toString().stripTrailing() + "\n");
    }
    held.clear();
  }

  private int aligned(List<String> row) {
    return row.size() == header.size() ? row.size() : row.size() - 1;
  }
}
