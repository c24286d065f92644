package dev.bough.io.usher;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Text;
import dev.bough.io.report.Report;
import java.io.IOException;

/**
 * Reads the wire format of protocol buffers as a stream. It sets no memory aside on the word of a
 * length, so a damaged one costs nothing.
 */
final class ProtobufInput {
  private static final int VARINT = 0;
  private static final int FIXED_64 = 1;
  private static final int DELIMITED = 2;
  private static final int FIXED_32 = 5;

  private final Cursor cursor;
  private long length;
  private boolean delimited;
  private long outerFieldEnd;

  ProtobufInput(Cursor cursor) {
    this.cursor = cursor;
  }

  long offset() {
    return cursor.base() + cursor.position();
  }

  /**
   * Moves to the content of the next field, and returns its number, or 0 if the message has no
   * more.
   *
   * @param limit where the message ends, or {@link Long#MAX_VALUE} if it ends with the stream
   */
  int nextField(long limit) throws IOException {
    if (offset() == limit || (limit == Long.MAX_VALUE && cursor.peek() == Cursor.END)) {
      return 0;
    }
    long tag = varint();
    int type = (int) tag & 7;
    delimited = type == DELIMITED;
    length =
        switch (type) {
          case VARINT -> {
            varint();
            yield 0;
          }
          case FIXED_64 -> Long.BYTES;
          case DELIMITED -> varint();
          case FIXED_32 -> Integer.BYTES;
          default -> -1;
        };
    if (tag >>> 3 == 0
        || tag >>> Integer.SIZE != 0
        || length < 0
        || length > Math.min(Integer.MAX_VALUE, limit - offset())) {
      throw damage("a field is not well formed");
    }
    outerFieldEnd = limit == Long.MAX_VALUE ? offset() + length : outerFieldEnd;
    return (int) (tag >>> 3);
  }

  /** Returns where the field in hand ends, which must be a string or a message. */
  long fieldEnd() throws InputException {
    if (!delimited) {
      throw damage("a field has the wrong type");
    }
    if (cursor.size() > 0 && offset() + length > cursor.size()) {
      throw cutOff();
    }
    return offset() + length;
  }

  void skipField() throws IOException {
    for (long left = length; left > 0; ) {
      if (!cursor.ensure(1)) {
        throw cutOff();
      }
      int step = (int) Math.min(left, cursor.limit() - cursor.position());
      cursor.moveTo(cursor.position() + step);
      left -= step;
    }
  }

  /** Passes over the rest of the stream from anywhere, and throws if its fields are not whole. */
  void skipToEnd() throws IOException {
    length = outerFieldEnd - offset();
    do {
      skipField();
    } while (nextField(Long.MAX_VALUE) != 0);
  }

  /** Reads the field in hand as a name. */
  String name(Report report) throws IOException {
    if (fieldEnd() - offset() > Text.MAX_LABEL) {
      throw damage("a name is too long");
    }
    if (!cursor.ensure((int) length)) {
      throw cutOff();
    }
    int from = cursor.position();
    cursor.moveTo(from + (int) length);
    return Text.decode(cursor.buffer(), from, cursor.position(), 0, report);
  }

  int nextByte() throws IOException {
    int next = cursor.peek();
    if (next == Cursor.END) {
      throw cutOff();
    }
    cursor.moveTo(cursor.position() + 1);
    return next;
  }

  private long varint() throws IOException {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      int next = nextByte();
      value |= (next & 0x7fL) << shift;
      if (next < 0x80) {
        return value;
      }
    }
    throw damage("a number does not end");
  }

  InputException cutOff() {
    return new InputException(
        "the UShER file is cut off or damaged: it ends inside a field; download or write it again");
  }

  InputException damage(String cause) {
    return new InputException(
        "the UShER file is damaged or cut off at byte "
            + offset()
            + ": "
            + cause
            + "; download or write it again");
  }
}
