package dev.bough.cli.service;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Carries messages over two streams. Each is a line of JSON, whose member "buffers" gives the sizes
 * of the buffers that follow it. R cannot pass bytes through its pipes, so a message may name a
 * "spool" file that holds its buffers.
 */
public final class Channel {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  /** A stream of a file copies through native memory as large as one read or write. */
  private static final int PIECE = 1 << 16;

  private final InputStream in;
  private final OutputStream out;

  public Channel(InputStream in, OutputStream out) {
    this.in = new BufferedInputStream(in);
    this.out = new BufferedOutputStream(out);
  }

  /** Returns the next message, or null at the end of the input. */
  public @Nullable Message receive() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        return null;
      }
      line.write(next);
    }
    Message message = parse(line.toByteArray());
    try (InputStream spool =
        message.has("spool") && !message.list("buffers").isEmpty()
            ? new FileInputStream(message.text("spool"))
            : null) {
      for (long size : message.<Long>list("buffers")) {
        message.attach(readBuffer(spool == null ? in : spool, Math.toIntExact(size)));
      }
    }
    return message;
  }

  private static ByteBuffer readBuffer(InputStream source, int size) throws IOException {
    byte[] bytes = new byte[size];
    for (int at = 0; at < size; ) {
      int count = source.read(bytes, at, Math.min(size - at, PIECE));
      if (count < 0) {
        throw new EOFException("a buffer is cut off");
      }
      at += count;
    }
    return ByteBuffer.wrap(bytes);
  }

  private static Map<String, Object> readMembers(JsonParser parser, Map<String, Object> members)
      throws IOException {
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      parser.nextToken();
      members.put(key, readValue(parser));
    }
    return members;
  }

  private static Object readValue(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> readMembers(parser, new HashMap<>());
      case START_ARRAY -> {
        List<Object> values = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          values.add(readValue(parser));
        }
        yield values;
      }
      case VALUE_NUMBER_INT -> parser.getLongValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> parser.getText();
    };
  }

  /** Returns the text of a JSON object as a message with no buffers. */
  public static Message parse(byte[] json) throws IOException {
    Message message = new Message();
    try (JsonParser parser = JSON.createParser(json)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new IOException("a message must be an object");
      }
      readMembers(parser, message.members());
    }
    return message;
  }

  public synchronized void send(Message message) throws IOException {
    message.with("buffers", message.buffers().stream().map(ByteBuffer::remaining).toList());
    boolean spooled = message.has("spool") && !message.buffers().isEmpty();
    if (spooled) {
      try (OutputStream spool = new FileOutputStream(message.text("spool"))) {
        writeBuffers(message, spool);
      }
    }
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(line)) {
      writeValue(message.members(), json);
    }
    line.write('\n');
    line.writeTo(out);
    if (!spooled) {
      writeBuffers(message, out);
    }
    out.flush();
  }

  @SuppressWarnings("ByteBufferBackingArray") // Every buffer of a message is a whole array.
  private static void writeBuffers(Message message, OutputStream target) throws IOException {
    for (ByteBuffer buffer : message.buffers()) {
      for (int at = 0; at < buffer.limit(); at += Math.min(buffer.limit() - at, PIECE)) {
        target.write(buffer.array(), at, Math.min(buffer.limit() - at, PIECE));
      }
    }
  }

  private static void writeValue(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(String.valueOf(member.getKey()));
        writeValue(member.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> values) {
      json.writeStartArray();
      for (Object element : values) {
        writeValue(element, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
