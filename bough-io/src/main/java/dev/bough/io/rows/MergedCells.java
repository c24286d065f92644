package dev.bough.io.rows;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The merged ranges of a sheet. Each stores its value in its first cell only. */
public final class MergedCells {
  /** Some lines of a column, from which the range may go on to the right. */
  public record CellRange(String name, int column, long firstLine, long lastLine) {}

  /** By column, and then by first line. */
  private final NavigableMap<Long, CellRange> ranges = new TreeMap<>();

  private static long key(int column, long line) {
    return (long) column << Integer.SIZE | line;
  }

  public void add(CellRange range) {
    ranges.put(key(range.column, range.firstLine), range);
  }

  public Collection<CellRange> all() {
    return ranges.values();
  }

  /** Returns the line on which a cell's value is stored: its own, unless it is merged. */
  public long firstLine(int column, long line) {
    Map.Entry<Long, CellRange> above = ranges.floorEntry(key(column, line));
    return above != null && above.getValue().column == column && line <= above.getValue().lastLine
        ? above.getValue().firstLine
        : line;
  }
}
