package dev.bough.io.nodes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.io.lists.ByteHash;
import dev.bough.io.lists.IntList;
import dev.bough.io.numbers.PlainIntegers;

/**
 * Appends the codes of names to lists. Looking a name up waits for memory three times, so that is
 * done in batches, and in a large file by a helper, while the reader fills the next batch. Batches
 * are looked up one at a time, so codes follow the order of arrival.
 *
 * <p>Until {@link #flush}, the lists have stand-ins, and the codes may be in a helper's hands.
 */
public final class NameQueue {
  /** Batches start small, as most files are, and grow until they are worth a helper. */
  private static final int FIRST_BATCH = 32;

  /** A smaller batch does not pay for waking a helper. */
  private static final int FULL_BATCH = 1 << 13;

  /** With a few batches in hand, the helper keeps busy while the reader waits for the file. */
  private static final int MAX_AWAY = 16;

  private final NodeCodes codes;
  private final int threads;
  private final PendingBatches pending;
  private NameBatch filling = new NameBatch(FIRST_BATCH);
  private int away;
  private int expected;

  public NameQueue(NodeCodes codes, int threads) {
    this.codes = codes;
    this.threads = threads;
    pending = new PendingBatches(codes.table());
  }

  /** Says how many names to make room for. */
  void expect(int count) {
    expected = count;
  }

  /** Appends the code of a name that is taken exactly as it is written. */
  public void addVerbatim(IntList list, String name) {
    byte[] text = name.getBytes(UTF_8);
    int code = PlainIntegers.parse(text, 0, text.length);
    if (code == NodeCodes.NONE) {
      add(list, text, 0, text.length);
    } else {
      list.add(code);
    }
  }

  /** Appends the code of any name, at once. */
  void addSpelled(IntList list, String name) {
    flush();
    list.add(codes.code(name));
  }

  /** Appends the code of a name that has just one spelling, and is no plain integer. */
  void add(IntList list, byte[] text, int from, int to) {
    add(list, text, from, to, ByteHash.hash(text, from, to));
  }

  /** Does the same for a name whose hash is known. */
  void add(IntList list, byte[] text, int from, int to, int hash) {
    filling.add(list, text, from, to, hash);
    if (filling.isFull()) {
      sendOff();
    }
  }

  private void sendOff() {
    int capacity = filling.capacity();
    boolean helped = threads > 1 && capacity == FULL_BATCH;
    handOver();
    if (helped) {
      pending.callHelper();
    }
    NameBatch back = !helped || away > MAX_AWAY ? takeBack() : null;
    filling =
        back != null && capacity == FULL_BATCH
            ? back
            : new NameBatch(Math.min(FULL_BATCH, 4 * capacity));
  }

  private void handOver() {
    filling.expect(expected);
    pending.add(filling);
    away++;
  }

  private NameBatch takeBack() {
    NameBatch oldest = pending.remove();
    away--;
    oldest.deliver();
    return oldest;
  }

  /** Puts the codes of all the names in waiting into their lists. */
  public void flush() {
    if (away > 0 || !filling.isEmpty()) {
      handOver();
      while (away > 0) {
        filling = takeBack();
      }
    }
  }
}
