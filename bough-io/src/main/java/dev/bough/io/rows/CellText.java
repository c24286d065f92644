package dev.bough.io.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.io.bytes.BulkInputStream;
import dev.bough.io.bytes.Cursor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Writes rows as text under {@link Separator#CELLS}, so that they can go the way of any table. */
public final class CellText extends BulkInputStream {
  private static final int PIECE = 1 << 13;

  private final CellSource source;
  private final StringBuilder text = new StringBuilder();
  private ByteBuffer pending = ByteBuffer.allocate(0);
  private long line;
  private boolean ended;

  private CellText(CellSource source, long line) {
    this.source = source;
    this.line = line;
  }

  /** Returns the text of rows that lie on some line or after it. */
  public static Cursor of(CellSource source, long firstLine) {
    return new Cursor(new CellText(source, firstLine), 0, firstLine);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!pending.hasRemaining()) {
      refill();
    }
    int count = Math.min(length, pending.remaining());
    pending.get(into, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  private void refill() throws IOException {
    text.setLength(0);
    while (!ended && text.length() < PIECE) {
      CellSource.CellRow row = source.next();
      if (row == null) {
        ended = true;
      } else {
        append(row);
      }
    }
    pending = ByteBuffer.wrap(text.toString().getBytes(UTF_8));
  }

  private void append(CellSource.CellRow row) {
    for (; line < row.line(); line++) {
      text.append('\n');
    }
    List<String> cells = row.cells();
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      if (column > 0) {
        text.append(Separator.CELLS.symbol());
      }
      // A row's only cell may be empty, and must not pass for a blank line.
      if (needsQuotes(cell) || (cell.isEmpty() && cells.size() == 1)) {
        text.append('"').append(cell.replace("\"", "\"\"")).append('"');
      } else {
        text.append(cell);
      }
    }
    text.append('\n');
    line++;
  }

  private static boolean needsQuotes(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      char character = cell.charAt(at);
      if (character < ' ' || character == '"' || character == '`') {
        return true;
      }
    }
    return false;
  }
}
