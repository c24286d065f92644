package dev.bough.cli.service;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.Decimals;
import dev.bough.cli.option.UsageException;
import dev.bough.io.Messages;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A column that a package sent. Its "type" is int32, int64, float32, float64 or text, and its
 * buffer holds the "values", little-endian. Each text ends with a zero byte, and holds any zero as
 * the bytes C0 80. NaN and, among numbers, empty text mean "no value".
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer of a message is a whole array.
final class SentColumn {
  private final String name;
  private final String type;
  private final ByteBuffer values;
  private final int size;

  /** For text: where each value starts, and where the last ends. */
  private final int[] offsets;

  SentColumn(Message column) {
    name = column.text("name");
    type = column.text("type");
    values = column.buffer("values");
    offsets = type.equals("text") ? findOffsets(values.array()) : new int[0];
    size =
        type.equals("text")
            ? offsets.length - 1
            : values.limit() / (type.endsWith("32") ? Integer.BYTES : Long.BYTES);
  }

  private static int[] findOffsets(byte[] text) {
    IntStream.Builder offsets = IntStream.builder().add(0);
    for (int at = 0; at < text.length; at++) {
      if (text[at] == 0) {
        offsets.add(at + 1);
      }
    }
    return offsets.build().toArray();
  }

  String name() {
    return name;
  }

  int size() {
    return size;
  }

  int[] ints() {
    int[] ints = new int[size];
    values.asIntBuffer().get(ints);
    return ints;
  }

  /** Returns the values as text, made as they are asked for. It is empty where there is none. */
  List<String> texts() {
    return new AbstractList<>() {
      @Override
      public String get(int row) {
        return text(row);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  private String text(int row) {
    return switch (type) {
      case "text" -> decode(offsets[row], offsets[row + 1] - 1);
      case "int32" -> Integer.toString(values.getInt(row * Integer.BYTES));
      case "int64" -> Long.toString(values.getLong(row * Long.BYTES));
      case "float32" -> {
        float value = values.getFloat(row * Float.BYTES);
        yield Float.isFinite(value) ? Decimals.of(value).get(0).toPlainString() : nonFinite(value);
      }
      default -> {
        double value = values.getDouble(row * Double.BYTES);
        yield Double.isFinite(value) ? Decimals.of(value).get(0).toPlainString() : nonFinite(value);
      }
    };
  }

  private static String nonFinite(double value) {
    return Double.isNaN(value) ? "" : Double.toString(value);
  }

  private String decode(int from, int to) {
    byte[] bytes = values.array();
    for (int at = from; at < to; at++) {
      if (bytes[at] == (byte) 0xc0) {
        return new String(
            new String(bytes, from, to - from, ISO_8859_1)
                .replace("\u00c0\u0080", "\0")
                .getBytes(ISO_8859_1),
            UTF_8);
      }
    }
    return new String(bytes, from, to - from, UTF_8);
  }

  /** Returns the values as numbers, with 0 for the rows that have none, which it marks. */
  Decimals decimals(BitSet missing) {
    if (type.equals("float64")) {
      double[] numbers = new double[size];
      values.asDoubleBuffer().get(numbers);
      for (int row = 0; row < size; row++) {
        if (!Double.isFinite(numbers[row])) {
          parse(row, missing);
          numbers[row] = 0;
        }
      }
      return Decimals.of(numbers);
    }
    Decimals.Builder numbers = Decimals.builder(size);
    for (int row = 0; row < size; row++) {
      if (type.equals("int64")) {
        numbers.addScaled(values.getLong(row * Long.BYTES), 0);
      } else {
        numbers.addRange(parse(row, missing), 0, 1);
      }
    }
    return numbers.build();
  }

  private Decimals parse(int row, BitSet missing) {
    String text = text(row);
    missing.set(row, text.isEmpty());
    try {
      return Decimals.of(text.isEmpty() ? BigDecimal.ZERO : new BigDecimal(text));
    } catch (IllegalArgumentException unusable) {
      throw new UsageException(
          "the column "
              + Messages.quote(name)
              + " has "
              + Messages.quote(text)
              + " in row "
              + (row + 1)
              + ", which is no finite number of at most 400 digits; correct it");
    }
  }
}
