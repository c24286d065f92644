package dev.bough.io.items;

import dev.bough.io.entries.ItemPositions;
import dev.bough.io.lists.LongList;

/** The places of items that are one unit wide, in no space while each follows the last. */
public final class UnitPositions implements ItemPositions {
  private final LongList firstItems = new LongList();
  private final LongList firstPositions = new LongList();
  private long size;
  private long next;

  /** Appends items that lie in a row, no earlier than the end of the last. */
  public void add(long position, long count) {
    if (size == 0 || position != next) {
      firstItems.add(size);
      firstPositions.add(position);
    }
    size += count;
    next = position + count;
  }

  public long size() {
    return size;
  }

  /** Returns the position after the last item. */
  public long next() {
    return next;
  }

  @Override
  public long start(int item) {
    int stretch = firstItems.floor(item);
    return stretch < 0 ? 0 : firstPositions.get(stretch) + item - firstItems.get(stretch);
  }

  @Override
  public long end(int item) {
    return start(item) + 1;
  }

  /** Returns the first item after the stretch that holds one. */
  public int stretchEnd(int item) {
    int following = firstItems.floor(item) + 1;
    return (int) (following < firstItems.size() ? firstItems.get(following) : size);
  }

  /** Returns the last item at or before a position, or else the first. */
  public int itemAt(long position) {
    int stretch = firstPositions.floor(position);
    if (stretch < 0) {
      return 0;
    }
    int first = (int) firstItems.get(stretch);
    return (int) Math.min(stretchEnd(first) - 1, first + position - firstPositions.get(stretch));
  }
}
