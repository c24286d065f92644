package dev.bough.io;

import static java.util.Objects.requireNonNullElse;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Source;
import dev.bough.io.columns.Columns;
import dev.bough.io.foreign.ForeignFormat;
import dev.bough.io.json.JsonSyntax;
import dev.bough.io.metadata.FactTable;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Purpose;
import dev.bough.io.report.Report;
import dev.bough.io.sniff.SampledTable;
import dev.bough.io.xlsx.XlsxSyntax;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A table with a header and a row of facts for each node, such as a sample's host and country.
 * {@link NodeFacts} matches it to trees. It is immutable.
 */
public final class Metadata {
  private static final int HEAD = 1 << 13;

  final String name;
  final FactTable table;

  /** Whether only an empty cell means "no value", and not NA and the like. */
  final boolean literal;

  private final List<String> notes;

  private Metadata(String name, FactTable table, boolean literal, List<String> notes) {
    this.name = name;
    this.table = table;
    this.literal = literal;
    this.notes = notes;
  }

  /**
   * Reads delimited text or a workbook. Its compression and encoding are told as those of any
   * {@link Input} are.
   */
  public static Metadata read(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return read(stream, file.toString());
    }
  }

  /** Does the same for a stream, which is left open. The name appears in messages. */
  public static Metadata read(InputStream stream, String name) throws IOException {
    Report report = new Report(Map.of(), Set.of(Purpose.METADATA), 1);
    Source source = new Source(stream, 0, report);
    try {
      return new Metadata(
          name, FactTable.read(sample(source.open(), name, report), report), false, report.notes());
    } catch (InputException fault) {
      throw requireNonNullElse(source.findDamage(), fault)
          .in(name, "", report.notes(), Origin.TEXT.placeNoun());
    }
  }

  private static SampledTable sample(Cursor text, String name, Report report) throws IOException {
    String head = text.head(HEAD);
    if (XlsxSyntax.isIn(head)) {
      return SampledTable.of(XlsxSyntax.sheet(text, report), Origin.SHEET, report);
    }
    ForeignFormat.refuseBinary(head, name, report);
    if (JsonSyntax.isIn(head)) {
      throw new InputException("this is JSON; save the facts as CSV, TSV or a workbook");
    }
    return SampledTable.of(text, report);
  }

  /**
   * Makes a table of values that are taken as they are. Only null and the empty string mean "no
   * value".
   *
   * @param name what messages call the table
   * @param rows a value for each column in each
   */
  public static Metadata of(
      String name,
      List<String> columns,
      Iterable<? extends List<? extends @Nullable String>> rows) {
    FactTable table = new FactTable(new Columns(List.copyOf(columns), columns.size()), false);
    for (List<? extends @Nullable String> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException(
            "row "
                + (table.size() + 1)
                + " has "
                + row.size()
                + " values; give one for each of the "
                + columns.size()
                + " columns");
      }
      table.add(column -> requireNonNullElse(row.get(column), ""), table.size() + 1L);
    }
    return new Metadata(name, table, true, List.of());
  }

  /** Returns the names of the columns. */
  public List<String> columns() {
    return List.copyOf(table.columns().names());
  }

  /** Returns what a user should know about the reading. */
  public List<String> notes() {
    return notes;
  }
}
