package dev.bough.io.model;

import dev.bough.io.InputException;
import dev.bough.io.text.Rows;

/**
 * The codes of a column of names. Looking a name up waits for memory three times, so names are held
 * back and looked up in batches, whose waits overlap.
 */
public final class CodeList {
  private static final int BATCH = 64;

  /** Longer names are rare, and are looked up at once. */
  private static final int MAX_HELD_BYTES = 128;

  private final NodeCodes codes;
  private final IntList list;

  // The names held back: their bytes end to end, where each starts, and its index in the list.
  private final byte[] bytes = new byte[BATCH * MAX_HELD_BYTES];
  private final int[] starts = new int[BATCH + 1];
  private final int[] indices = new int[BATCH];
  private int held;

  public CodeList(NodeCodes codes, int expected) {
    this.codes = codes;
    list = new IntList(expected);
  }

  public void add(int code) {
    list.add(code);
  }

  public void add(Rows row, int cell) throws InputException {
    int from = row.start(cell);
    int length = row.end(cell) - from;
    int code = NodeCodes.plainInteger(row.bytes(), from, from + length);
    if (code != NodeCodes.NONE) {
      list.add(code);
    } else if (length > MAX_HELD_BYTES
        || !NodeCodes.isCanonical(row.bytes(), from, from + length)) {
      list.add(codes.code(row.label(cell)));
    } else {
      System.arraycopy(row.bytes(), from, bytes, starts[held], length);
      indices[held] = list.size();
      starts[held + 1] = starts[held] + length;
      list.add(NodeCodes.NONE);
      if (++held == BATCH) {
        lookUp();
      }
    }
  }

  private void lookUp() {
    int[] found = codes.codes(bytes, starts, held);
    for (int name = 0; name < held; name++) {
      list.set(indices[name], found[name]);
    }
    held = 0;
  }

  public int size() {
    return list.size();
  }

  /** Returns the codes, and empties the list. */
  public int[] drain() {
    lookUp();
    return list.drain();
  }
}
