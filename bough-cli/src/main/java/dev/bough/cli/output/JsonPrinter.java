package dev.bough.cli.output;

import dev.bough.cli.answer.Answer;
import dev.bough.io.Messages;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** JSON Lines: one object an answer. */
final class JsonPrinter implements Printer {
  /** A long path is handed on in pieces of about this many characters. */
  private static final int PIECE = 1 << 13;

  private final List<String> columns;
  private final Writer out;
  private final StringBuilder line = new StringBuilder();

  JsonPrinter(List<String> columns, Writer out) {
    this.columns = columns;
    this.out = out;
  }

  @Override
  public void print(Answer answer) throws IOException {
    Map<String, Object> fields =
        answer instanceof Answer.Row row ? Fields.of(row, columns) : Fields.of(answer);
    char before = '{';
    for (Map.Entry<String, Object> field : fields.entrySet()) {
      line.append(before).append('"').append(field.getKey()).append("\":");
      before = ',';
      if (field.getValue() instanceof String text) {
        string(text);
      } else if (field.getValue() instanceof List<?> names) {
        array(names);
      } else if (field.getValue() instanceof Map<?, ?> numbers) {
        object(numbers);
      } else {
        line.append(Fields.plain(field.getValue()));
      }
    }
    line.append("}\n");
    handOn();
  }

  private void object(Map<?, ?> numbers) {
    StringJoiner members = new StringJoiner(",", "{", "}");
    numbers.forEach((name, number) -> members.add("\"" + name + "\":" + Fields.plain(number)));
    line.append(members);
  }

  private void array(List<?> names) throws IOException {
    line.append('[');
    for (int step = 0; step < names.size(); step++) {
      line.append(step == 0 ? "" : ",");
      string(String.valueOf(names.get(step)));
      if (line.length() > PIECE) {
        handOn();
      }
    }
    line.append(']');
  }

  private void string(String text) {
    int plain = 0;
    while (plain < text.length()
        && text.charAt(plain) > '"'
        && text.charAt(plain) < 0x7f
        && text.charAt(plain) != '\\') {
      plain++;
    }
    line.append('"').append(text.substring(0, plain));
    if (plain < text.length()) {
      line.append(
          Messages.escape(text.substring(plain).replace("\\", "\\\\").replace("\"", "\\\"")));
    }
    line.append('"');
  }

  private void handOn() throws IOException {
    out.append(line);
    line.setLength(0);
  }
}
