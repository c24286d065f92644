package dev.bough.io.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bough.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * A place in a stream of bytes, with its line and column. LF, CRLF and CR each end a line. Hot
 * loops work on the buffer directly, then say how far they got.
 */
public final class Cursor {
  public static final int END = -1;

  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final long size;
  private byte[] buffer;
  private int position;
  private int limit;
  private boolean ended;
  private boolean failed;

  private long base;

  private long line;
  private long lineStart;
  private long lastReturn = -2;

  public Cursor(InputStream in, long size) {
    this(in, size, 1);
  }

  public Cursor(InputStream in, long size, long line) {
    this.line = line;
    this.in = in;
    this.size = size;
    buffer = new byte[BUFFER];
  }

  /** Makes a cursor over bytes that it may overwrite, which start a given line. */
  public Cursor(byte[] bytes, long line) {
    this.line = line;
    in = InputStream.nullInputStream();
    size = bytes.length;
    buffer = bytes;
    limit = bytes.length;
    ended = true;
  }

  /** Returns the next byte without taking it, or {@link #END}. */
  public int peek() throws IOException {
    return position < limit || ensure(1) ? buffer[position] & 0xff : END;
  }

  /** Returns the byte so many after the next, or {@link #END}. */
  public int peek(int ahead) throws IOException {
    return ensure(ahead + 1) ? buffer[position + ahead] & 0xff : END;
  }

  /** Takes the next byte, or returns {@link #END}. */
  public int next() throws IOException {
    int next = peek();
    if (next == '\n' || next == '\r') {
      long offset = base + position;
      line += next == '\n' && lastReturn == offset - 1 ? 0 : 1;
      lastReturn = next == '\r' ? offset : lastReturn;
      lineStart = offset + 1;
    }
    position += next == END ? 0 : 1;
    return next;
  }

  /** Takes the rest of the line and its end. */
  public void skipLine() throws IOException {
    int next;
    do {
      next = next();
    } while (next != '\n' && next != '\r' && next != END);
    if (next == '\r' && peek() == '\n') {
      next();
    }
  }

  /** Tells whether a no-break space is next, as in text that was pasted from a page. */
  public boolean atNoBreakSpace() throws IOException {
    return peek() == 0xc2 && peek(1) == 0xa0;
  }

  /** Takes a byte-order mark if one is next, and returns whether it did. */
  public boolean skipByteOrderMark() throws IOException {
    boolean marked = peek() == 0xef && peek(1) == 0xbb && peek(2) == 0xbf;
    if (marked) {
      position += 3;
      lineStart += 3;
    }
    return marked;
  }

  /**
   * Buffers at least so many bytes after the position, or returns false if the stream has fewer.
   */
  public boolean ensure(int count) throws IOException {
    if (limit - position >= count) {
      return true;
    }
    if (!ended) {
      byte[] roomy = count > buffer.length ? new byte[count] : buffer;
      System.arraycopy(buffer, position, roomy, 0, limit - position);
      buffer = roomy;
      base += position;
      limit -= position;
      position = 0;
    }
    while (!ended && limit < count) {
      read();
    }
    return limit - position >= count;
  }

  private void read() throws IOException {
    failed = true;
    // A stream of a file copies through native memory, of which larger reads would map afresh.
    int count = in.read(buffer, limit, Math.min(BUFFER, buffer.length - limit));
    failed = false;
    ended = count < 0;
    limit += Math.max(0, count);
  }

  /** Tells whether the last read of the stream threw. */
  boolean hasFailed() {
    return failed;
  }

  /** Returns up to so many bytes from the position, one a character, without taking them. */
  public String head(int count) throws IOException {
    ensure(count);
    return new String(buffer, position, Math.min(count, limit - position), ISO_8859_1);
  }

  /** Returns what has not been taken, as a stream. The cursor must not be used afterwards. */
  public InputStream rest() {
    return new BulkInputStream() {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        if (!ensure(1)) {
          return -1;
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(buffer, position, into, offset, count);
        position += count;
        return count;
      }
    };
  }

  /** Returns a view of what is buffered and not yet taken, with the buffer's own positions. */
  public ByteBuffer buffered() {
    return ByteBuffer.wrap(buffer, position, limit - position);
  }

  public byte[] buffer() {
    return buffer;
  }

  /** Returns the offset in the stream of the buffer's first byte. */
  public long base() {
    return base;
  }

  public int position() {
    return position;
  }

  public int limit() {
    return limit;
  }

  /** Tells whether the buffer holds all that is left. */
  public boolean isEnded() {
    return ended;
  }

  /** Moves forward in the buffer, over bytes that hold no line end. */
  public void moveTo(int newPosition) {
    position = newPosition;
  }

  /** Moves forward in the buffer to the start of a line, over so many whole line ends. */
  public void moveToLine(int newPosition, int lines) {
    position = newPosition;
    line += lines;
    lineStart = base + newPosition;
  }

  /** Returns the size of the text in bytes, or 0 if that is not known. */
  public long size() {
    return size;
  }

  /** Estimates the rows from those in the buffer, so that large arrays need not grow. */
  public int expectedRows() {
    int end = Math.min(limit, position + (1 << 14));
    long lineEnds = 0;
    for (int at = position; at < end; at++) {
      lineEnds +=
          buffer[at] == '\n' && at > 1 && buffer[at - 1] != '\n' && buffer[at - 2] != '\n' ? 1 : 0;
    }
    long rows = size * (lineEnds + lineEnds / 32) / Math.max(1, end - position);
    return (int) Math.min(rows, Math.min(1 << 28, Runtime.getRuntime().maxMemory() / 128));
  }

  public long line() {
    return line;
  }

  /** Returns the column of the next byte, counted in bytes from 1. */
  public long column() {
    return base + position - lineStart + 1;
  }

  /** Returns a fault at the next byte. */
  public InputException fault(String message) {
    return new InputException(line, column(), message);
  }
}
