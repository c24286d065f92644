package dev.bough.cli.output;

import dev.bough.cli.answer.Answer;
import dev.bough.cli.args.Command;
import dev.bough.cli.args.Numerals;
import dev.bough.io.Messages;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A header, then one row an answer. The columns depend on the command alone. */
final class TsvPrinter implements Printer {
  private final List<String> columns;
  private final Writer out;
  private boolean started;

  TsvPrinter(Command command, Writer out) {
    columns =
        command == Command.INFO
            ? Fields.OF_INFO
            : command == Command.COUNT ? Fields.OF_COUNT : Fields.OF_SEARCH;
    this.out = out;
  }

  @Override
  public void print(Answer answer) throws IOException {
    if (!started) {
      out.write(String.join("\t", columns) + "\n");
      started = true;
    }
    Map<String, Object> fields = Fields.of(answer);
    if (fields.get("path") instanceof Fields.Names path) {
      fields.put("from", path.get(0));
      fields.put("to", path.get(path.size() - 1));
    }
    StringJoiner row = new StringJoiner("\t", "", "\n");
    for (String column : columns) {
      Object value = fields.getOrDefault(column, "");
      if (value instanceof List<?> list) {
        value =
            list instanceof Fields.Names names
                ? String.join(" > ", names)
                : Fields.shellWords(list);
      }
      // Options start with dashes, and are for a shell.
      row.add(
          value instanceof String text && !column.equals("options")
              ? cell(text)
              : Messages.escape(Fields.plain(value)));
    }
    out.write(row.toString());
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
