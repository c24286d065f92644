package dev.bough.cli.service;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.bough.Decimals;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.result.Field;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One field of some rows, as arrays that Python and R both read at once. Its "type" says what the
 * values mean.
 *
 * <ul>
 *   <li>"numbers" are little-endian doubles, with NaN for none.
 *   <li>Or else there are "texts", written as a {@link SentColumn}'s, and for each its "repeats",
 *       which are negative for none.
 *   <li>A column of lists also has the "sizes" of those, with NaN for none. If its lists have
 *       "keys", each is a column of its own.
 * </ul>
 */
final class ResultColumn {
  /** Up to here, a double holds every integer. */
  private static final int DOUBLE_BITS = 53;

  private final String name;
  private final Field.Type type;
  private final boolean exact;
  private ByteBuffer numbers = empty();
  private ByteBuffer texts = empty();
  private ByteBuffer repeats = empty();
  private ByteBuffer sizes = empty();
  private List<?> keys = List.of();
  private @Nullable String lastText;
  private long repeat;
  private boolean hasValues;

  ResultColumn(String name, Field.Type type, boolean exact) {
    this.name = name;
    this.type = type;
    this.exact = exact;
  }

  private static ByteBuffer empty() {
    return ByteBuffer.allocate(0);
  }

  private static ByteBuffer withRoom(ByteBuffer buffer, int bytes) {
    if (buffer.remaining() >= bytes) {
      return buffer;
    }
    long capacity = 2L * buffer.position() + bytes;
    if (capacity > Integer.MAX_VALUE - Long.BYTES) {
      throw new UsageException(
          "the answer is too large to send at once; bound it, or have the command write it to a"
              + " file");
    }
    return ByteBuffer.allocate((int) capacity).order(ByteOrder.LITTLE_ENDIAN).put(buffer.flip());
  }

  private boolean holdsLists() {
    return switch (type) {
      case PATH, WORDS, ARGUMENTS, NUMBERS, DECIMALS -> true;
      case TEXT, NODE, BOOLEAN, INTEGER, NUMBER, MEAN, INTERNAL -> false;
    };
  }

  private String meaning() {
    return switch (type) {
      case TEXT, WORDS, ARGUMENTS, INTERNAL -> "text";
      case NODE, PATH -> "node";
      case BOOLEAN -> "boolean";
      case INTEGER -> "integer";
      case NUMBER, MEAN, NUMBERS, DECIMALS -> "decimal";
    };
  }

  private boolean travelsAsText() {
    return switch (type) {
      case TEXT, WORDS, ARGUMENTS, INTERNAL, NODE, PATH -> true;
      case BOOLEAN -> false;
      case INTEGER, NUMBER, MEAN, NUMBERS, DECIMALS -> exact;
    };
  }

  boolean hasValues() {
    return hasValues;
  }

  /** Adds a row's value, and returns how many cells that took. */
  int add(@Nullable Object value) {
    hasValues |= value != null;
    if (!holdsLists()) {
      addElement(value);
      return 1;
    }
    int size = 0;
    if (value instanceof Decimals decimals) {
      for (; size < decimals.size(); size++) {
        addElement(decimals.get(size));
      }
    } else if (value != null) {
      keys = value instanceof Map<?, ?> map ? List.copyOf(map.keySet()) : keys;
      for (Object element : value instanceof Map<?, ?> map ? map.values() : (List<?>) value) {
        addElement(element);
        size++;
      }
    }
    sizes = withRoom(sizes, Double.BYTES).putDouble(value == null ? Double.NaN : size);
    return 1 + size;
  }

  private void addElement(@Nullable Object value) {
    if (travelsAsText()) {
      addText(
          value instanceof BigDecimal decimal
              ? decimal.stripTrailingZeros().toPlainString()
              : value == null ? null : value.toString());
    } else {
      numbers =
          withRoom(numbers, Double.BYTES)
              .putDouble(
                  value instanceof Number number
                      ? toDouble(number)
                      : value == null ? Double.NaN : (Boolean) value ? 1 : 0);
    }
  }

  private double toDouble(Number number) {
    double value = number.doubleValue();
    if (Double.isInfinite(value)
        || (type == Field.Type.INTEGER && Math.getExponent(value) >= DOUBLE_BITS)) {
      throw new UsageException(
          "the " + name + " is too large for a floating-point number; ask with the option exact");
    }
    return value;
  }

  private void addText(@Nullable String text) {
    if (repeat > 0 && !Objects.equals(text, lastText)) {
      endRepeats();
    }
    lastText = text;
    repeat++;
  }

  private void endRepeats() {
    String text = requireNonNullElse(lastText, "");
    byte[] bytes = text.getBytes(UTF_8);
    if (text.indexOf(0) >= 0) {
      bytes = new String(bytes, ISO_8859_1).replace("\0", "\u00c0\u0080").getBytes(ISO_8859_1);
    }
    texts = withRoom(texts, bytes.length + 1).put(bytes).put((byte) 0);
    repeats =
        withRoom(repeats, Double.BYTES).putDouble((double) (lastText == null ? -repeat : repeat));
    repeat = 0;
  }

  /** Adds the arrays to a reply, and returns the object that describes them. */
  Map<String, Object> attachTo(Message reply) {
    if (repeat > 0) {
      endRepeats();
    }
    Message column = new Message().with("name", name).with("type", meaning());
    if (travelsAsText()) {
      column
          .with("texts", reply.attach(texts.flip()))
          .with("repeats", reply.attach(repeats.flip()));
    } else {
      column.with("numbers", reply.attach(numbers.flip()));
    }
    if (holdsLists()) {
      column.with("sizes", reply.attach(sizes.flip()));
    }
    if (type == Field.Type.NUMBERS) {
      column.with("keys", keys);
    }
    return column.members();
  }
}
