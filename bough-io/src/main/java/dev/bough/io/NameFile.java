package dev.bough.io;

import dev.bough.io.bytes.Source;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.table.NameRows;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * A file that names nodes. Its compression and encoding are told as those of any {@link Input} are.
 *
 * @param rows all of them, in order, with any header
 * @param notes what a user should know about the reading
 */
public record NameFile(List<Row> rows, List<String> notes) {
  /** The names of a row, and its line from 1. */
  public record Row(List<String> names, long line) {}

  /** Reads one name a line. The stream is left open, and the name appears in error messages. */
  public static NameFile readNames(InputStream stream, String name) throws IOException {
    return read(stream, name, 1);
  }

  /** Reads a table of two names a row, as {@link #readNames} does. */
  public static NameFile readPairs(InputStream stream, String name) throws IOException {
    return read(stream, name, 2);
  }

  private static NameFile read(InputStream stream, String name, int width) throws IOException {
    Report report = ReadOptions.defaults().startReport();
    List<Row> rows = new ArrayList<>();
    try {
      NameRows.read(
          new Source(stream, 0, report).open(),
          width,
          report,
          (names, line) -> rows.add(new Row(names, line)));
      if (rows.isEmpty()) {
        throw new InputException("the file holds no name; check that it is whole");
      }
    } catch (InputException fault) {
      throw fault.in(name, report.hint(), report.notes(), Origin.TEXT.placeNoun());
    }
    return new NameFile(List.copyOf(rows), report.notes());
  }
}
