package dev.bough.io.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.io.text.NameTable;

/**
 * Names that wait for their codes. Looking a name up waits for memory three times, so names are
 * looked up in batches, whose waits overlap.
 */
public final class NameQueue {
  private static final int BATCH = 128;

  /** Takes the code of the name that was queued for a place. */
  public interface Taker {
    void take(int place, int code);
  }

  private final NameTable names;
  private final Taker taker;

  // The names in waiting.
  private final byte[][] texts = new byte[BATCH][];
  private final int[] starts = new int[BATCH];
  private final int[] ends = new int[BATCH];
  private final int[] hashes = new int[BATCH];
  private final int[] places = new int[BATCH];
  private int held;

  public NameQueue(NodeCodes codes, Taker taker) {
    names = codes.table();
    this.taker = taker;
  }

  /** Queues a name that is taken exactly as it is written. */
  public void addVerbatim(int place, String name) {
    byte[] text = name.getBytes(UTF_8);
    int code = NodeCodes.plainInteger(text, 0, text.length);
    if (code == NodeCodes.NONE) {
      add(place, text, 0, text.length, names.hash(text, 0, text.length));
    } else {
      taker.take(place, code);
    }
  }

  /** Queues a name that is no plain integer. Its bytes must not change until it has its code. */
  void add(int place, byte[] text, int from, int to, int hash) {
    texts[held] = text;
    starts[held] = from;
    ends[held] = to;
    hashes[held] = hash;
    places[held] = place;
    if (++held == BATCH) {
      flush();
    }
  }

  /** Hands over the codes of all the names in waiting. */
  public void flush() {
    names.prefetch(hashes, held);
    for (int name = 0; name < held; name++) {
      taker.take(places[name], ~names.intern(hashes[name], texts[name], starts[name], ends[name]));
    }
    held = 0;
  }
}
