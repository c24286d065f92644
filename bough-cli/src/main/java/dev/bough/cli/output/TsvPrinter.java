package dev.bough.cli.output;

import dev.bough.cli.answer.Answer;
import dev.bough.cli.args.Command;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
    if (fields.get("path") instanceof Fields.Path path) {
      fields.put("from", path.name(0));
      fields.put("to", path.name(path.size() - 1));
      fields.put(
          "path",
          IntStream.range(0, path.size()).mapToObj(path::name).collect(Collectors.joining(" > ")));
    }
    StringJoiner row = new StringJoiner("\t", "", "\n");
    for (String column : columns) {
      Object value = fields.getOrDefault(column, "");
      row.add(value instanceof String text ? cell(text) : Fields.plain(value));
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
            && !DecimalParser.isNumber(text);
    return (formula ? "'" : "") + Text.escape(text.replace("\\", "\\\\"));
  }
}
