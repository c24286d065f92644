package dev.bough.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.bough.Decimals;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.ResultRow;
import dev.bough.io.Messages;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON Lines: one object a row. */
public final class JsonPrinter implements Printer {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .characterEscapes(new Escapes())
          .rootValueSeparator("")
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private final Utf8Writer out;
  private final JsonGenerator json;

  public JsonPrinter(Utf8Writer out) throws IOException {

    this.out = out;
    json = FACTORY.createGenerator(out);
  }

  @Override
  public void print(ResultRow row) throws IOException {
    json.writeStartObject();
    for (Field<?> field : row.fields()) {
      Object value = field.type() == Field.Type.INTERNAL ? null : row.get(field);
      if (value != null) {
        json.writeFieldName(field.name());
        write(value);
      }
    }
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private void write(Object value) throws IOException {
    if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof List<?> names) {
      json.writeStartArray();
      for (Object name : names) {
        json.writeString(String.valueOf(name));
      }
      json.writeEndArray();
    } else if (value instanceof Decimals numbers) {
      json.writeStartArray();
      json.flush();
      out.write(numbers, ',');
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(String.valueOf(member.getKey()));
        write(member.getValue());
      }
      json.writeEndObject();
    } else {
      json.writeRawValue(ValueText.plain(value));
    }
  }

  /** Besides what JSON requires, spells out all that could mislead a terminal. */
  private static final class Escapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      Arrays.fill(codes, 0, ' ', ESCAPE_CUSTOM);
      codes[0x7f] = ESCAPE_CUSTOM;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      String escaped = Messages.escape(Character.toString(character));
      return escaped.length() == 1 ? null : new SerializedString(escaped);
    }
  }
}
