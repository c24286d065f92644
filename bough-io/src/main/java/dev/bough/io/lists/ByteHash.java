package dev.bough.io.lists;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Hashes and compares the bytes of names, eight at a time. Any thread may ask. */
public final class ByteHash {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** New on each run, so that no file can make names collide on purpose. */
  private static final long SEED = System.nanoTime() * MIXER;

  private ByteHash() {}

  public static int hash(byte[] bytes, int from, int to) {
    long hash = SEED + to - from;
    long last = 0;
    if (to - from < Long.BYTES) {
      for (int at = from; at < to; at++) {
        last = last << Byte.SIZE | (bytes[at] & 0xff);
      }
    } else {
      for (int at = from; at < to - Long.BYTES; at += Long.BYTES) {
        hash = mix(hash, word(bytes, at));
      }
      last = word(bytes, to - Long.BYTES);
    }
    return (int) ((mix(hash, last) * MIXER) >>> Integer.SIZE);
  }

  /** The seed is in a factor too, so that no difference between two names is sure to cancel. */
  private static long mix(long hash, long word) {
    long mixed = (hash ^ word) * MIXER;
    mixed = (mixed ^ (mixed >>> 29)) * (SEED | 1);
    return mixed ^ (mixed >>> 32);
  }

  /** Names are too short to repay the set-up of {@code Arrays.equals}. */
  public static boolean match(byte[] one, int oneFrom, byte[] other, int otherFrom, int length) {
    long differences = 0;
    if (length < Long.BYTES) {
      for (int at = 0; at < length; at++) {
        differences |= one[oneFrom + at] ^ other[otherFrom + at];
      }
      return differences == 0;
    }
    int last = length - Long.BYTES;
    for (int at = 0; at < last; at += Long.BYTES) {
      differences |= word(one, oneFrom + at) ^ word(other, otherFrom + at);
    }
    return differences == 0 && word(one, oneFrom + last) == word(other, otherFrom + last);
  }

  private static long word(byte[] bytes, int at) {
    return (long) LongView.VIEW.get(bytes, at);
  }

  /** Apart, so that a run that looks up no long name does not pay to set it up. */
  private static final class LongView {
    static final VarHandle VIEW =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  }
}
