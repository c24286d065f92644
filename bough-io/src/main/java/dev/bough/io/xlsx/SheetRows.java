package dev.bough.io.xlsx;

import dev.bough.io.InputException;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.CellSource;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a sheet that have content, all as wide as the widest of the first. */
final class SheetRows implements CellSource {
  /** As many as the stages of a table look at. */
  private static final int SAMPLED_ROWS = 200;

  private static final int MAX_ROWS = 1 << 24;

  private final Iterator<org.dhatim.fastexcel.reader.Row> source;
  private final CellValues values;
  private final Report report;
  private final Deque<Row> sampled = new ArrayDeque<>();
  private final long firstLine;
  private int width;
  private long line;

  /** One if the rows have no numbers of their own, in which case the library counts from 0. */
  private int offset;

  SheetRows(Sheet sheet, CellValues values, Report report) throws InputException {
    this.values = values;
    this.report = report;
    String header = report.isOff(Setting.HEADER) ? null : report.given(Setting.HEADER);
    firstLine = header == null ? 1 : Long.parseLong(header);
    try {
      source = sheet.openStream().iterator();
    } catch (IOException | RuntimeException fault) {
      throw unreadable(0);
    }
    for (Row row = read(); row != null; row = sampled.size() < SAMPLED_ROWS ? read() : null) {
      sampled.add(row);
      width = Math.max(width, row.cells().size());
    }
  }

  static InputException unreadable(long line) {
    return new InputException(
        line,
        "the workbook is damaged, or holds what cannot be read; open it, and save it again as plain"
            + " xlsx or as CSV");
  }

  @Override
  public @Nullable Row next() throws InputException {
    Row row = sampled.isEmpty() ? read() : sampled.remove();
    if (row == null) {
      return null;
    }
    List<String> cells = row.cells();
    if (cells.size() > width) {
      report.note(
          "aside",
          "line " + row.line() + " has a cell to the right of the table, which was not read");
      cells.subList(width, cells.size()).clear();
    }
    while (cells.size() < width) {
      cells.add("");
    }
    return row;
  }

  private @Nullable Row read() throws InputException {
    for (var row = advance(); row != null; row = advance()) {
      offset = row.getRowNum() == 0 ? 1 : offset;
      if (row.getRowNum() + offset <= line || row.getRowNum() > MAX_ROWS) {
        throw unreadable(line);
      }
      line = row.getRowNum() + (long) offset;
      List<String> cells = line < firstLine ? List.of() : cells(row);
      if (!cells.isEmpty()) {
        if (row.isHidden() && !report.hasNote("hidden")) {
          report.note(
              "hidden",
              "hidden rows, from line "
                  + line
                  + ", were read like the others; --where can leave rows out");
        }
        return new Row(line, cells);
      }
    }
    return null;
  }

  private org.dhatim.fastexcel.reader.@Nullable Row advance() throws InputException {
    try {
      return source.hasNext() ? source.next() : null;
    } catch (RuntimeException fault) {
      // The library tells of bad content by unchecked exceptions of many kinds.
      throw unreadable(line + 1);
    }
  }

  /** Returns the cells up to the last with content. */
  private List<String> cells(Iterable<Cell> row) throws InputException {
    List<String> cells = new ArrayList<>(width);
    try {
      for (Cell cell : row) {
        cells.add(cell == null ? "" : values.text(cell));
      }
    } catch (NumberFormatException badStyle) {
      throw unreadable(line);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isBlank()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
