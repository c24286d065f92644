package dev.bough.cli.output;

import dev.bough.Decimals;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.ResultRow;
import dev.bough.io.Messages;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** JSON Lines: one object a row. */
public final class JsonPrinter implements Printer {
  private final Utf8Writer out;

  public JsonPrinter(Utf8Writer out) {
    this.out = out;
  }

  @Override
  public void print(ResultRow row) throws IOException {
    out.writeAscii('{');
    int members = 0;
    for (Field<?> field : row.fields()) {
      Object value = field.type() == Field.Type.INTERNAL ? null : row.get(field);
      if (value != null) {
        writeMember(members++, field.name(), value);
      }
    }
    out.writeAscii('}');
    out.writeAscii('\n');
  }

  @Override
  public Printer forLaterRows(Utf8Writer other) {
    return new JsonPrinter(other);
  }

  private void writeMember(int index, String name, Object value) throws IOException {
    writeElement(index, name);
    out.writeAscii(':');
    write(value);
  }

  private void writeElement(int index, String text) throws IOException {
    if (index > 0) {
      out.writeAscii(',');
    }
    out.writeAscii('"');
    if (!out.writeIfPlain(text)) {
      // Besides what JSON requires, this spells out all that could mislead a terminal.
      out.write(Messages.escape(text.replace("\\", "\\\\").replace("\"", "\\\"")));
    }
    out.writeAscii('"');
  }

  private void write(Object value) throws IOException {
    int index = 0;
    if (value instanceof String text) {
      writeElement(0, text);
    } else if (value instanceof Number || value instanceof Boolean) {
      out.writePlain(value);
    } else if (value instanceof Map<?, ?> members) {
      out.writeAscii('{');
      for (Map.Entry<?, ?> member : members.entrySet()) {
        writeMember(index++, String.valueOf(member.getKey()), member.getValue());
      }
      out.writeAscii('}');
    } else if (value instanceof Decimals numbers) {
      out.writeAscii('[');
      out.write(numbers, ',');
      out.writeAscii(']');
    } else {
      out.writeAscii('[');
      for (Object name : (List<?>) value) {
        writeElement(index++, String.valueOf(name));
      }
      out.writeAscii(']');
    }
  }
}
