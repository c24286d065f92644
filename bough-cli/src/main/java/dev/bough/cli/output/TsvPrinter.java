package dev.bough.cli.output;

import dev.bough.cli.answer.Answer;
import dev.bough.cli.answer.Subject;
import dev.bough.cli.args.Command;
import dev.bough.cli.args.Numerals;
import dev.bough.io.Messages;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A header, then one row an answer. The columns depend on the command alone. */
final class TsvPrinter implements Printer {
  private final List<String> columns;
  private final List<String> rowColumns;
  private final Writer out;
  private final StringBuilder line = new StringBuilder();
  private boolean started;

  TsvPrinter(Command command, List<String> rowColumns, Writer out) {
    this.rowColumns = rowColumns;
    this.out = out;
    if (rowColumns.isEmpty()) {
      columns =
          command == Command.INFO
              ? Fields.OF_INFO
              : command == Command.COUNT ? Fields.OF_COUNT : Fields.OF_SEARCH;
    } else {
      columns = new ArrayList<>(List.of("file", "tree"));
      columns.addAll(rowColumns);
    }
  }

  /** Even with no row, a program finds its header. */
  @Override
  public void conclude() throws IOException {
    start();
  }

  private void start() throws IOException {
    if (!started) {
      out.write(String.join("\t", columns) + "\n");
      started = true;
    }
  }

  @Override
  public void print(Answer answer) throws IOException {
    start();
    if (answer instanceof Answer.Row row) {
      printRow(row);
      return;
    }
    Map<String, Object> fields = Fields.of(answer);
    if (fields.get("path") instanceof Fields.Names path) {
      fields.put("from", path.get(0));
      fields.put("to", path.get(path.size() - 1));
    }
    line.setLength(0);
    for (String column : columns) {
      Object value = fields.get(column);
      if (value != null) {
        line.append(text(column, value));
      }
      line.append('\t');
    }
    line.setCharAt(line.length() - 1, '\n');
    out.append(line);
  }

  private static String text(String column, Object value) {
    if (value instanceof String text) {
      return cell(text);
    }
    if (value instanceof Fields.Names names) {
      return cell(String.join(" > ", names));
    }
    if (value instanceof List<?> words) {
      // Options start with dashes, and are for a shell.
      return column.equals("options")
          ? Messages.escape(Fields.shellWords(words))
          : cell(Fields.shellWords(words));
    }
    return Fields.plain(value);
  }

  /** Rows come by the million, and need no map of fields. */
  private void printRow(Answer.Row row) throws IOException {
    Subject subject = row.subject();
    line.setLength(0);
    line.append(subject == null ? "" : cell(subject.file()))
        .append('\t')
        .append(subject == null ? "" : cell(subject.data().name()));
    List<? extends @Nullable Object> cells = row.cells();
    for (int column = 0; column < rowColumns.size(); column++) {
      Object value = column < cells.size() ? cells.get(column) : null;
      line.append('\t')
          .append(
              value == null ? "" : value instanceof String text ? cell(text) : Fields.plain(value));
    }
    out.append(line.append('\n'));
  }

  /**
   * A spreadsheet strips an opening quote, and runs what starts with a sign, unless it is a number.
   */
  private static String cell(String text) {
    String start = text.stripLeading();
    boolean formula =
        !start.isEmpty()
            && "=+-@\"".indexOf(start.charAt(0)) >= 0
            && !text.equals("-")
            && Numerals.parse(text) == null;
    return (formula ? "'" : "") + Messages.escape(text.replace("\\", "\\\\"));
  }
}
