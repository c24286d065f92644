package dev.bough.cli.output;

import dev.bough.cli.result.Field;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import dev.bough.io.Messages;
import dev.bough.io.SequenceEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text for people: a lone row in full, if its layout has such a form, and otherwise a table. */
public final class TextPrinter implements Printer {
  private final TextLayout layout;
  private final boolean namesFiles;
  private final Utf8Writer out;
  private @Nullable ResultRow first;
  private @Nullable TextTable table;

  /** Makes a printer whose tables may have a column for the file. */
  public TextPrinter(TextLayout layout, boolean namesFiles, Utf8Writer out) {
    this.layout = layout;
    this.namesFiles = namesFiles;
    this.out = out;
  }

  @Override
  public void print(ResultRow row) throws IOException {
    if (first == null) {
      first = row;
      return;
    }
    if (table == null) {
      add(first);
    }
    add(row);
  }

  private void add(ResultRow row) throws IOException {
    List<String> headings = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    Subject subject = row.subject();
    for (Field<String> origin : Fields.ORIGIN) {
      String value = origin == Fields.FILE && !namesFiles ? null : row.get(origin);
      if (value != null) {
        headings.add(
            origin == Fields.TREE && subject != null && subject.data() instanceof SequenceEntry
                ? "sequence"
                : origin.name());
        cells.add(value);
      }
    }
    headings.addAll(layout.headings(row));
    cells.addAll(layout.cells(row));
    if (table == null || !table.header().equals(headings)) {
      if (table != null) {
        table.flush();
        out.write("\n");
      }
      table = new TextTable(out, headings, layout.numericHeadings());
    }
    table.add(cells);
  }

  @Override
  public void finish() throws IOException {
    if (table == null && first != null) {
      List<String> lines = first.get(Fields.GROUP) == null ? layout.alone(first) : List.of();
      write(lines);
      if (lines.isEmpty()) {
        add(first);
      }
    }
    if (table != null) {
      table.flush();
    }
    write(layout.footnotes());
  }

  @Override
  public void conclude() throws IOException {
    if (first == null) {
      write(List.of(layout.nothing()));
    }
  }

  private void write(List<String> lines) throws IOException {
    for (String line : lines) {
      out.write(Messages.escape(line) + "\n");
    }
  }
}
