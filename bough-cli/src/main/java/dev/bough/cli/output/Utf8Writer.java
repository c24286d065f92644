package dev.bough.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.Decimals;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/**
 * A buffered writer of UTF-8 that also writes decimals straight from their digits. It is not
 * thread-safe.
 */
public final class Utf8Writer extends Writer {
  private static final int BUFFER = 1 << 16;

  /**
   * Room for the sign, the point and the digits of any long, with zeros before those up to the
   * greatest scale.
   */
  private static final int LONGEST_DECIMAL = 512;

  /**
   * 2^35 / 10, rounded up: multiplying by it divides any int by ten, which the quick compiler would
   * not see.
   */
  private static final long TENTH = 0xCCCCCCCDL;

  private static final int TENTH_BITS = 35;

  private final OutputStream out;
  private final byte[] buffer = new byte[BUFFER];
  private int size;

  /** The first half of a character whose second half is still to come, or nothing. */
  private String highSurrogate = "";

  public Utf8Writer(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    String whole = highSurrogate.concat(new String(text, offset, length));
    int end =
        whole.length()
            - (length > 0 && Character.isHighSurrogate(text[offset + length - 1]) ? 1 : 0);
    highSurrogate = whole.substring(end);
    write(whole.substring(0, end));
  }

  @Override
  public void write(String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    makeRoom(bytes.length);
    if (bytes.length > BUFFER) {
      out.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, size, bytes.length);
      size += bytes.length;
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
      } else {
        write(numbers.get(index).stripTrailingZeros().toPlainString());
      }
    }
  }

  /** Writes digits over a power of ten, with no zeros at the end of the decimals. */
  private void writeDecimal(long unscaled, int scale) throws IOException {
    makeRoom(LONGEST_DECIMAL);
    if (unscaled < 0) {
      buffer[size++] = '-';
    }
    long rest = Math.abs(unscaled);
    int digits = 1;
    for (long power = 10; digits < 19 && rest >= power; power *= 10) {
      digits++;
    }
    int point = size + Math.max(1, digits - scale);
    int end = point + 1 + scale;
    for (int at = end - 1; at >= size; at--) {
      if (at == point) {
        buffer[at--] = '.';
      }
      long tenth = rest <= Integer.MAX_VALUE ? (rest * TENTH) >>> TENTH_BITS : rest / 10;
      buffer[at] = (byte) ('0' + rest - 10 * tenth);
      rest = tenth;
    }
    while (buffer[end - 1] == '0') {
      end--;
    }
    size = end - 1 == point ? point : end;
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

  @Override
  public void flush() throws IOException {
    drain();
    out.flush();
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
