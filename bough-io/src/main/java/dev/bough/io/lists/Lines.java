package dev.bough.io.lists;

/** The line of each row of a file, in no space while rows follow line by line. */
public final class Lines {
  /** The rows at which the distance from row to line changes, and that distance. */
  private final IntList rows = new IntList(1);

  private final IntList offsets = new IntList(1);
  private long offset = -1;
  private int size;

  public void add(long line) {
    addRun(line, 1);
  }

  /** Adds rows on consecutive lines. */
  public void addRun(long line, int count) {
    if (count > 0 && (size == 0 || line - size != offset)) {
      offset = line - size;
      rows.add(size);
      offsets.add((int) offset);
    }
    size += count;
  }

  public long get(int row) {
    int low = 0;
    int high = rows.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (rows.get(middle) <= row) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return (long) row + offsets.get(low);
  }
}
