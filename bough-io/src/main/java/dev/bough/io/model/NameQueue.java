package dev.bough.io.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.io.text.NameTable;

/**
 * Names that wait for their codes. Looking a name up waits for memory three times, so names are
 * looked up in batches, whose waits overlap.
 */
public final class NameQueue {
  private static final int BATCH = 64;

  /** Longer names are rare, and are looked up at once. */
  private static final int MAX_HELD_BYTES = 128;

  /** Takes the code of the name that was queued for a place. */
  public interface Taker {
    void take(int place, int code);
  }

  private final NameTable names;
  private final Taker taker;

  // The names in waiting: their bytes end to end, where each starts, its hash and its place.
  private final byte[] bytes = new byte[BATCH * MAX_HELD_BYTES];
  private final int[] starts = new int[BATCH + 1];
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

  /** Queues a name that is no plain integer. */
  void add(int place, byte[] text, int from, int to, int hash) {
    if (to - from > MAX_HELD_BYTES) {
      flush();
      taker.take(place, ~names.intern(hash, text, from, to));
      return;
    }
    System.arraycopy(text, from, bytes, starts[held], to - from);
    starts[held + 1] = starts[held] + to - from;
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
      taker.take(places[name], ~names.intern(hashes[name], bytes, starts[name], starts[name + 1]));
    }
    held = 0;
  }
}
