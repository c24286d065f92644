package dev.bough.io.bytes;

import dev.bough.io.report.Report;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** Decodes the rest of a text for a parser that takes characters, as all other text is decoded. */
public final class CursorReader extends Reader {
  private final Cursor cursor;
  private final Report report;
  private final CharBuffer decoded = CharBuffer.allocate(1 << 13).limit(0);

  public CursorReader(Cursor cursor, Report report) {
    this.cursor = cursor;
    this.report = report;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (!decoded.hasRemaining()) {
      cursor.ensure(4);
      ByteBuffer bytes = cursor.buffered();
      Text.decode(bytes, decoded.clear(), cursor.isEnded(), 0, report);
      cursor.moveTo(bytes.position());
      decoded.flip();
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(into, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() {
    // The stream belongs to whoever opened the file.
  }
}
