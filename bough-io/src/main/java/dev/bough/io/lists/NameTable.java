package dev.bough.io.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Names numbered from 0 in order of arrival, held as UTF-8 in large pages with no object each. */
public final class NameTable {
  private static final int PAGE_BITS = 20;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  private byte[][] pages = {new byte[32]};
  private int lastPage;
  private int used;

  /** For each name: its page, offset and length, in fields of {@link #PAGE_BITS} bits. */
  private long[] places = new long[8];

  private int size;

  /** Open addressing; an entry is a name's hash above its number plus one. */
  private long[] slots = new long[4];

  private int hashed;

  /** Never read: writing it keeps the compiler from dropping the loads that prefetch. */
  @SuppressWarnings("unused")
  private int prefetched;

  public int size() {
    return size;
  }

  /** Adds a name without looking for it, and returns its number. It cannot be found later. */
  public int append(byte[] bytes, int from, int to) {
    int length = to - from;
    if (used + length > PAGE_MASK) {
      pages = ++lastPage < pages.length ? pages : Arrays.copyOf(pages, 2 * lastPage);
      pages[lastPage] = new byte[PAGE_MASK];
      used = 0;
    } else if (used + length > pages[lastPage].length) {
      pages[lastPage] = Arrays.copyOf(pages[lastPage], Math.min(PAGE_MASK, 2 * (used + length)));
    }
    if (size == places.length) {
      places = Arrays.copyOf(places, size + size / 2);
    }
    System.arraycopy(bytes, from, pages[lastPage], used, length);
    places[size] = ((long) lastPage << PAGE_BITS | used) << PAGE_BITS | length;
    used += length;
    return size++;
  }

  public int append(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    return append(bytes, 0, bytes.length);
  }

  /** Makes room for so many appended names. */
  public void reserve(int names) {
    places = names > places.length ? Arrays.copyOf(places, names) : places;
  }

  /** Makes room for so many interned names, which spares copying the tables as they grow. */
  public void expect(int names) {
    if (names > places.length) {
      places = Arrays.copyOf(places, names);
      rehash(
          (int)
              Math.min(
                  1 << 30, Math.max(slots.length, Long.highestOneBit(names + names / 2L) << 1)));
    }
  }

  /**
   * Touches the slots, places and bytes that some hashes lead to. Each has a loop of its own, tight
   * enough to overlap its misses.
   */
  public void prefetch(int[] hashes, int from, int to) {
    prefetched = touchSlots(hashes, from, to);
    int[] numbers = new int[to - from];
    int count = likelyNumbers(hashes, from, to, numbers);
    prefetched = touchPlaces(numbers, count);
    prefetched = touchBytes(numbers, count);
  }

  private int touchSlots(int[] hashes, int from, int to) {
    int mask = slots.length - 1;
    long touched = 0;
    for (int name = from; name < to; name++) {
      touched ^= slots[hashes[name] & mask] ^ slots[(hashes[name] + 1) & mask];
    }
    return (int) touched;
  }

  /**
   * Lists the names that have these hashes, if they lie in their first or second slot as most do.
   */
  private int likelyNumbers(int[] hashes, int from, int to, int[] numbers) {
    int count = 0;
    int mask = slots.length - 1;
    for (int name = from; name < to; name++) {
      int hash = hashes[name];
      int number =
          Math.max(numberIf(hash, slots[hash & mask]), numberIf(hash, slots[(hash + 1) & mask]));
      numbers[count] = number - 1;
      count += -number >>> 31;
    }
    return count;
  }

  private int touchPlaces(int[] numbers, int count) {
    long touched = 0;
    for (int name = 0; name < count; name++) {
      touched ^= places[numbers[name]];
    }
    return (int) touched;
  }

  private int touchBytes(int[] numbers, int count) {
    int touched = 0;
    for (int name = 0; name < count; name++) {
      long place = places[numbers[name]];
      byte[] page = page(place);
      // A name may straddle two cache lines.
      touched ^=
          page[Math.min(offset(place), page.length - 1)]
              ^ page[Math.min(offset(place) + length(place), page.length - 1)];
    }
    return touched;
  }

  /** Returns an entry's number plus one if it has a hash, and otherwise 0, with no branch. */
  private static int numberIf(int hash, long entry) {
    long difference = (entry >>> Integer.SIZE) ^ Integer.toUnsignedLong(hash);
    return (int) (entry & ((difference - 1) >> 63));
  }

  /** Interns a name whose {@link ByteHash#hash} is known. */
  public int intern(int hash, byte[] bytes, int from, int to) {
    int slot = slot(hash, bytes, from, to);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    int number = append(bytes, from, to);
    slots[slot] = (long) hash << Integer.SIZE | (number + 1);
    if (++hashed > slots.length / 3 * 2) {
      rehash(2 * slots.length);
    }
    return number;
  }

  /** Returns the number of a name, which is added if it is new. */
  public int intern(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    return intern(ByteHash.hash(bytes, 0, bytes.length), bytes, 0, bytes.length);
  }

  /** Returns the number of an interned name, or -1. */
  public int find(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    return find(bytes, 0, bytes.length);
  }

  /** Does the same for a name of another table. */
  public int find(NameTable other, int number) {
    long place = other.places[number];
    return find(other.page(place), offset(place), offset(place) + length(place));
  }

  /**
   * Replaces each of some numbers of another table's names with what {@link #find} gives. It
   * overlaps the misses of the cache.
   */
  public void findAll(NameTable other, int[] numbers, int count) {
    int[] hashes = new int[count];
    for (int name = 0; name < count; name++) {
      long place = other.places[numbers[name]];
      hashes[name] = ByteHash.hash(other.page(place), offset(place), offset(place) + length(place));
    }
    prefetch(hashes, 0, count);
    for (int name = 0; name < count; name++) {
      long place = other.places[numbers[name]];
      numbers[name] =
          (int)
                  slots[
                      slot(
                          hashes[name],
                          other.page(place),
                          offset(place),
                          offset(place) + length(place))]
              - 1;
    }
  }

  private int find(byte[] bytes, int from, int to) {
    return (int) slots[slot(ByteHash.hash(bytes, from, to), bytes, from, to)] - 1;
  }

  public String get(int number) {
    long place = places[number];
    return new String(page(place), offset(place), length(place), UTF_8);
  }

  /** Tells whether two names are spelled alike. */
  public boolean areEqual(int one, int other) {
    long first = places[one];
    long second = places[other];
    return length(first) == length(second)
        && Arrays.equals(
            page(first),
            offset(first),
            offset(first) + length(first),
            page(second),
            offset(second),
            offset(second) + length(second));
  }

  /** Returns what a test says of a name's bytes. */
  public boolean test(int number, BytesPredicate test) {
    long place = places[number];
    return test.test(page(place), offset(place), offset(place) + length(place));
  }

  /** A test of some UTF-8, which it must not change. */
  public interface BytesPredicate {
    boolean test(byte[] bytes, int from, int to);
  }

  /** Returns the bytes in a name. */
  public int length(int number) {
    return length(places[number]);
  }

  /** Returns the first byte of a name, or 0 if it is empty. */
  public int firstByte(int number) {
    long place = places[number];
    return length(place) == 0 ? 0 : page(place)[offset(place)];
  }

  private int slot(int hash, byte[] bytes, int from, int to) {
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      long entry = slots[slot];
      if (entry == 0) {
        return slot;
      }
      if ((int) (entry >> Integer.SIZE) == hash) {
        long place = places[(int) entry - 1];
        if (length(place) == to - from
            && ByteHash.match(page(place), offset(place), bytes, from, to - from)) {
          return slot;
        }
      }
    }
  }

  private void rehash(int capacity) {
    long[] old = slots;
    slots = new long[capacity];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >> Integer.SIZE) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }

  private byte[] page(long place) {
    return pages[(int) (place >>> (2 * PAGE_BITS))];
  }

  private static int offset(long place) {
    return (int) (place >>> PAGE_BITS) & PAGE_MASK;
  }

  private static int length(long place) {
    return (int) place & PAGE_MASK;
  }
}
