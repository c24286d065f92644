package dev.bough.cli.service;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A JSON object, and the arrays of bytes that travel with it. Its members refer to those by their
 * numbers from 0.
 */
public record Message(Map<String, Object> members, List<ByteBuffer> buffers) {
  /** Starts a message to fill in. */
  public Message() {
    this(new LinkedHashMap<>(), new ArrayList<>());
  }

  public Message with(String key, Object value) {
    members.put(key, value);
    return this;
  }

  /** Adds a buffer, and returns its number. */
  public int attach(ByteBuffer buffer) {
    buffers.add(buffer);
    return buffers.size() - 1;
  }

  public boolean has(String key) {
    return members.containsKey(key);
  }

  public boolean is(String key) {
    return Boolean.TRUE.equals(members.get(key));
  }

  public String text(String key) {
    return (String) require(key);
  }

  public long number(String key) {
    return (Long) require(key);
  }

  /** Returns an array, which is empty if it is absent. */
  @SuppressWarnings("unchecked") // The protocol fixes the type of each member.
  public <T> List<T> list(String key) {
    return (List<T>) members.getOrDefault(key, List.of());
  }

  /** Returns the objects of an array, which share this one's buffers. */
  List<Message> objects(String key) {
    return this.<Map<String, Object>>list(key).stream()
        .map(inner -> new Message(inner, buffers))
        .toList();
  }

  @SuppressWarnings("unchecked") // Likewise.
  Message object(String key) {
    return new Message((Map<String, Object>) require(key), buffers);
  }

  public ByteBuffer buffer(String key) {
    return buffers.get((int) number(key)).duplicate().order(ByteOrder.LITTLE_ENDIAN);
  }

  private Object require(String key) {
    return Objects.requireNonNull(members.get(key), key);
  }
}
