package dev.bough.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.Decimals;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;

/**
 * A buffered writer of UTF-8 that also writes decimals straight from their digits. It is not
 * thread-safe.
 */
public final class Utf8Writer {
  private static final int BUFFER = 1 << 16;

  /**
   * Room for the sign, the point and the digits of any long, with zeros before those up to the
   * greatest scale.
   */
  private static final int LONGEST_DECIMAL = 512;

  /**
   * 2^37 / 100, rounded up: multiplying by it divides any int by 100, which the quick compiler
   * would not see.
   */
  private static final long HUNDREDTH = 0x51EB851FL;

  private static final int HUNDREDTH_BITS = 37;

  /** The digits of 00 to 99. */
  private static final byte[] DIGIT_PAIRS = new byte[200];

  static {
    for (int pair = 0; pair < 100; pair++) {
      DIGIT_PAIRS[2 * pair] = (byte) ('0' + pair / 10);
      DIGIT_PAIRS[2 * pair + 1] = (byte) ('0' + pair % 10);
    }
  }

  private final OutputStream out;
  private final byte[] buffer = new byte[BUFFER];
  private int size;

  public Utf8Writer(OutputStream out) {
    this.out = out;
  }

  public void write(String text) throws IOException {
    write(text.getBytes(UTF_8));
  }

  public void write(byte[] bytes) throws IOException {
    makeRoom(bytes.length);
    if (bytes.length > BUFFER) {
      out.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, size, bytes.length);
      size += bytes.length;
    }
  }

  /**
   * Writes text that no format would escape: printable ASCII with no quote or backslash. For any
   * other, it returns false.
   */
  boolean writeIfPlain(String text) throws IOException {
    int length = text.length();
    if (length > BUFFER) {
      return false;
    }
    makeRoom(length);
    byte[] bytes = buffer;
    int start = size;
    int escaped = 0;
    for (int at = 0; at < length; at++) {
      char character = text.charAt(at);
      // The sign tells, so that the loop has no branch.
      escaped |=
          (character - ' ')
              | ('~' - character)
              | ((character ^ '"') - 1)
              | ((character ^ '\\') - 1);
      bytes[start + at] = (byte) character;
    }
    size += escaped < 0 ? 0 : length;
    return escaped >= 0;
  }

  /** Writes what {@link ValueText#plain} gives. */
  void writePlain(Object value) throws IOException {
    if (value instanceof BigDecimal decimal
        && decimal.scale() >= 0
        && decimal.scale() <= Long.SIZE
        && decimal.precision() <= 18) {
      writeDecimal(decimal.scaleByPowerOfTen(decimal.scale()).longValue(), decimal.scale());
    } else if (value instanceof Integer || value instanceof Long) {
      writeDecimal(((Number) value).longValue(), 0);
    } else {
      write(ValueText.plain(value));
    }
  }

  void writeAscii(char character) throws IOException {
    makeRoom(1);
    buffer[size++] = (byte) character;
  }

  /** Writes numbers in plain notation, with a character between them. */
  void write(Decimals numbers, char separator) throws IOException {
    for (int index = 0; index < numbers.size(); index++) {
      if (index > 0) {
        writeAscii(separator);
      }
      if (numbers.isCompact(index) && numbers.scale(index) >= 0) {
        writeDecimal(numbers.unscaled(index), numbers.scale(index));
        if (numbers.scale(index) > 0) {
          dropTrailingZeros();
        }
      } else {
        write(numbers.get(index).stripTrailingZeros().toPlainString());
      }
    }
  }

  /** Writes digits over a power of ten. */
  private void writeDecimal(long unscaled, int scale) throws IOException {
    makeRoom(LONGEST_DECIMAL);
    if (unscaled < 0) {
      buffer[size++] = '-';
    }
    long magnitude = Math.abs(unscaled);
    int digits = 1;
    for (long power = 10; digits < 19 && magnitude >= power; power *= 10) {
      digits++;
    }
    int whole = Math.max(1, digits - scale);
    if (scale == 0) {
      writeDigits(magnitude, whole);
      return;
    }
    // The digits go one place too far, and those before the point then move back.
    int start = size++;
    writeDigits(magnitude, whole + scale);
    for (int at = start; at < start + whole; at++) {
      buffer[at] = buffer[at + 1];
    }
    buffer[start + whole] = '.';
  }

  /** Writes a value in so many digits, two at a time from the last. */
  private void writeDigits(long value, int count) {
    byte[] bytes = buffer;
    int start = size;
    int at = start + count;
    size = at;
    long rest = value;
    for (; at - start >= 2; at -= 2) {
      long higher = rest <= Integer.MAX_VALUE ? (rest * HUNDREDTH) >>> HUNDREDTH_BITS : rest / 100;
      int pair = 2 * (int) (rest - 100 * higher);
      bytes[at - 2] = DIGIT_PAIRS[pair];
      bytes[at - 1] = DIGIT_PAIRS[pair + 1];
      rest = higher;
    }
    if (at > start) {
      bytes[start] = (byte) ('0' + rest);
    }
  }

  private void dropTrailingZeros() {
    while (buffer[size - 1] == '0') {
      size--;
    }
    size -= buffer[size - 1] == '.' ? 1 : 0;
  }

  private void makeRoom(int bytes) throws IOException {
    if (bytes > BUFFER - size) {
      drain();
    }
  }

  private void drain() throws IOException {
    int filled = size;
    size = 0;
    if (filled > 0) {
      out.write(buffer, 0, filled);
    }
  }

  public void flush() throws IOException {
    drain();
    out.flush();
  }
}
