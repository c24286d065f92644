package dev.bough.io.xlsx;

import static java.util.Objects.requireNonNullElse;

import dev.bough.io.InputException;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.CellSource;
import dev.bough.io.rows.MergedCells;
import dev.bough.io.xml.Xml;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a sheet that have content. The first rows settle how wide the table is. */
final class SheetRows implements CellSource {
  /** As many as a sample of a table has. */
  private static final int SAMPLED_ROWS = 200;

  private static final int MAX_ROWS = 1 << 24;
  private static final int MAX_COLUMNS = 1 << 15;

  /** A cell after so many empty columns is a stray one, and would make every row that long. */
  private static final int MAX_GAP = 256;

  /** A cell with content. */
  private record Cell(int column, String text) {}

  private record SparseRow(long line, List<Cell> cells) {}

  private final Xml xml;
  private final CellValues values;
  private final Report report;
  private final MergedCells merged = new MergedCells();
  private final Deque<SparseRow> sampled = new ArrayDeque<>();
  private final int width;
  private boolean inRows;
  private boolean ended;
  private boolean started;
  private long line;
  private int column;

  SheetRows(Workbook workbook, Workbook.Sheet sheet, Report report) throws IOException {
    this.report = report;
    xml = workbook.open(sheet);
    values = new CellValues(workbook, sheet, report);
    for (SparseRow row = read(); row != null; row = sampled.size() < SAMPLED_ROWS ? read() : null) {
      sampled.add(row);
    }
    width = sampledWidth();
  }

  /** Goes right from the fullest column, up to a long gap. */
  private int sampledWidth() {
    NavigableMap<Integer, Integer> counts = new TreeMap<>();
    for (SparseRow row : sampled) {
      row.cells.forEach(cell -> counts.merge(cell.column, 1, Integer::sum));
    }
    int last =
        counts.isEmpty() ? 0 : Collections.max(counts.keySet(), Comparator.comparing(counts::get));
    for (int next : counts.tailMap(last).keySet()) {
      last = next - last <= MAX_GAP ? next : last;
    }
    return last + 1;
  }

  @Override
  public MergedCells merged() {
    return merged;
  }

  @Override
  public @Nullable CellRow next() throws IOException {
    SparseRow row = sampled.isEmpty() ? read() : sampled.remove();
    if (row == null) {
      return null;
    }
    List<String> cells =
        new ArrayList<>(Collections.nCopies(started ? Math.min(2, width) : width, ""));
    started = true;
    for (Cell cell : row.cells) {
      if (cell.column >= width) {
        report.note(
            "aside",
            "line " + row.line + " has a cell to the right of the table, which was not read");
      } else {
        CellSource.put(cells, cell.column, cell.text);
      }
    }
    return new CellRow(row.line, cells);
  }

  private @Nullable SparseRow read() throws IOException {
    try {
      while (!ended) {
        if (!xml.nextChild()) {
          ended = !inRows;
          inRows = false;
        } else if (inRows && xml.name().equals("row")) {
          SparseRow row = readRow();
          if (!row.cells.isEmpty()) {
            return row;
          }
        } else if (!inRows && xml.name().equals("sheetData")) {
          inRows = true;
        } else if (xml.name().equals("mergeCells")) {
          readMerged();
        } else {
          xml.skip();
        }
      }
      return null;
    } catch (InputException malformed) {
      throw Workbook.unreadable(line);
    }
  }

  /** Rows and cells may leave out their places, and then follow the last. */
  private SparseRow readRow() throws IOException {
    String number = xml.attribute("r");
    long own = number == null ? line + 1 : PlainIntegers.parse(number);
    if (own <= line || own > MAX_ROWS) {
      throw Workbook.unreadable(line);
    }
    line = own;
    boolean hidden = Workbook.isTrue(xml.attribute("hidden"));
    List<Cell> cells = new ArrayList<>();
    for (column = -1; xml.nextChild(); ) {
      if (!xml.name().equals("c") || line < report.givenLine(Setting.HEADER)) {
        xml.skip();
        continue;
      }
      String address = xml.attribute("r");
      column = address == null ? column + 1 : columnOf(address);
      if (column < 0 || column >= MAX_COLUMNS || cells.size() == MAX_COLUMNS) {
        throw Workbook.unreadable(line);
      }
      String text = values.read(xml, this::address);
      if (!text.isEmpty()) {
        cells.add(new Cell(column, text));
      }
    }
    if (hidden && !cells.isEmpty() && !report.hasNote("hidden")) {
      report.note(
          "hidden",
          "hidden rows, from line "
              + line
              + ", were read like the others; --where can leave rows out");
    }
    return new SparseRow(line, cells);
  }

  /** Returns the column from 0 of an address such as AB7, or -1 if it has no letters. */
  private static int columnOf(String address) {
    int number = 0;
    for (int at = 0;
        at < address.length() && address.charAt(at) >= 'A' && number <= MAX_COLUMNS;
        at++) {
      number = 26 * number + (address.charAt(at) & 0x1f);
    }
    return number - 1;
  }

  private String address() {
    StringBuilder letters = new StringBuilder();
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
      letters.append((char) ('A' + (rest - 1) % 26));
    }
    return letters.reverse().append(line).toString();
  }

  private void readMerged() throws IOException {
    Pattern ranges = Pattern.compile("[A-Z]{1,3}(\\d{1,8}):[A-Z]{1,3}(\\d{1,8})");
    while (xml.nextChild()) {
      Matcher range = ranges.matcher(requireNonNullElse(xml.attribute("ref"), ""));
      if (range.matches()) {
        merged.add(
            new MergedCells.CellRange(
                range.group(),
                columnOf(range.group()),
                Long.parseLong(range.group(1)),
                Long.parseLong(range.group(2))));
      }
      xml.skip();
    }
  }
}
