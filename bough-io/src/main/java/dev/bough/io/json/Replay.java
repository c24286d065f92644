package dev.bough.io.json;

import dev.bough.io.InputException;
import dev.bough.io.bytes.BulkInputStream;
import dev.bough.io.bytes.Cursor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Keeps a text as it is read, so that it can be read again. Where a table lies in JSON, and whether
 * it is a tree, may show only at the end.
 */
final class Replay extends BulkInputStream {
  private static final int HEAP_SHARE = 4;

  private final InputStream source;
  private final List<byte[]> pieces = new ArrayList<>();
  private long room = Runtime.getRuntime().maxMemory() / HEAP_SHARE;

  Replay(Cursor text) {
    source = text.rest();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = source.read(into, offset, length);
    room -= Math.max(0, count);
    if (room < 0) {
      pieces.clear();
    } else if (count > 0) {
      pieces.add(Arrays.copyOfRange(into, offset, offset + count));
    }
    return count;
  }

  /** Returns the text from its start. Earlier cursors must not be used afterwards. */
  Cursor fromStart() throws InputException {
    if (room < 0) {
      throw new InputException(
          "JSON of this shape is read twice, and this takes more than a quarter of the heap; raise"
              + " the heap with -Xmx, or write one object a line");
    }
    List<InputStream> streams = new ArrayList<>();
    for (byte[] piece : pieces) {
      streams.add(new ByteArrayInputStream(piece));
    }
    streams.add(this);
    return new Cursor(new SequenceInputStream(Collections.enumeration(streams)), 0);
  }

  /** Stops keeping the text. */
  void release() {
    room = -1;
    pieces.clear();
  }
}
