package dev.bough.io.nodes;

import java.util.List;

/**
 * Numbers the nodes of a file from 0, in the order in which their codes are first shown to it.
 * Dense codes index an array; sparse ones go through a hash table.
 */
public final class NodeNumbers implements NodeNames {
  /** An array is used while it has at most this many entries for each possible node. */
  private static final int DENSITY = 4;

  private final NodeCodes codes;
  private final int interned;
  private final long multiplier = (System.nanoTime() << 1 | 1) * 0x9E3779B97F4A7C15L;

  /** Each entry is a node's number plus one. */
  private final int[] table;

  private final boolean hashed;
  private final int[] codeOfNode;
  private int size;

  /** Makes room for the codes of the given arrays. */
  public NodeNumbers(NodeCodes codes, int[]... uses) {
    this.codes = codes;
    interned = codes.internedCount();
    int greatest = -1;
    long count = 0;
    for (int[] use : uses) {
      count += use.length;
      for (int code : use) {
        greatest = Math.max(greatest, code);
      }
    }
    long span = interned + (greatest + 1L);
    hashed = span > Math.min(Integer.MAX_VALUE - 8, DENSITY * count + interned);
    table = new int[hashed ? (int) Math.min(1 << 30, Long.highestOneBit(count) << 1) : (int) span];
    codeOfNode = new int[(int) Math.min(span, count) + 1];
  }

  /** Returns the number of a code, giving it the next if it has none. */
  public int number(int code) {
    int slot = slot(code);
    // Without a branch, the cache misses of successive calls overlap.
    int known = table[slot];
    int fresh = (known - 1) >> 31;
    codeOfNode[size] = code;
    size -= fresh;
    table[slot] = known | (fresh & size);
    return table[slot] - 1;
  }

  private int slot(int code) {
    if (!hashed) {
      return code + interned;
    }
    int mask = table.length - 1;
    long mixed = code * multiplier;
    int slot = (int) (((mixed ^ (mixed >>> 32)) * multiplier) >>> 32) & mask;
    while (table[slot] != 0 && codeOfNode[table[slot] - 1] != code) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String name(int node) {
    return codes.name(codeOfNode[node]);
  }

  @Override
  public List<Integer> find(String name) {
    int code = codes.find(name);
    if (code == NodeCodes.NONE || (!hashed && (long) code + interned >= table.length)) {
      return List.of();
    }
    return table[slot(code)] == 0 ? List.of() : List.of(table[slot(code)] - 1);
  }
}
