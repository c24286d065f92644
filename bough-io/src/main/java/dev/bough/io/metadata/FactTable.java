package dev.bough.io.metadata;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Text;
import dev.bough.io.columns.Columns;
import dev.bough.io.columns.SimilarNames;
import dev.bough.io.lists.ByteHash;
import dev.bough.io.lists.IntList;
import dev.bough.io.lists.Lines;
import dev.bough.io.lists.NameTable;
import dev.bough.io.report.Report;
import dev.bough.io.rows.Rows;
import dev.bough.io.sniff.SampledTable;
import dev.bough.io.table.TableRows;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The cells of a table of facts. Each column keeps its distinct values once, so it can be searched
 * for a name.
 */
public final class FactTable {
  private final Columns columns;
  private final boolean startsWithIndex;
  private final NameTable[] values;
  private final IntList[] codes;
  private final Lines lines = new Lines();
  private int size;

  /** Makes an empty table, whose first column may only number the rows. */
  public FactTable(Columns columns, boolean startsWithIndex) {
    this.columns = columns;
    this.startsWithIndex = startsWithIndex;
    values = new NameTable[columns.width()];
    codes = new IntList[columns.width()];
    Arrays.setAll(values, column -> new NameTable());
    Arrays.setAll(codes, column -> new IntList(8));
  }

  /** Reads the rows of a sampled table. */
  public static FactTable read(SampledTable table, Report report) throws IOException {
    if (table.columns().width() < 2) {
      throw new InputException(
          "this is no table of facts; give it a header, a column of names and at least one more,"
              + " with commas or tabs between");
    }
    table.tellDoubts(false);
    FactTable facts = new FactTable(table.columns(), table.header().isIndex(0));
    TableRows rows = new TableRows(table, report);
    while (rows.nextWanted()) {
      facts.add(rows.row());
    }
    rows.finish(facts.size);
    if (facts.size == 0) {
      throw new InputException("the table has no row under its header; check that it is whole");
    }
    return facts;
  }

  private void add(Rows row) throws InputException {
    for (int column = 0; column < values.length; column++) {
      int from = column < row.size() ? row.start(column) : 0;
      int to = column < row.size() ? row.end(column) : 0;
      byte[] bytes = row.bytes();
      boolean plain =
          to > from
              && to - from <= Text.MAX_LABEL
              && bytes[from] > ' '
              && bytes[to - 1] > ' '
              && Text.isAscii(bytes, from, to);
      codes[column].add(
          plain
              ? values[column].intern(ByteHash.hash(bytes, from, to), bytes, from, to)
              : intern(column, row.text(column)));
    }
    lines.add(row.line());
    size++;
  }

  private int intern(int column, String cell) {
    return values[column].intern(Text.composed(Text.cutPastLimit(cell)));
  }

  public void add(IntFunction<String> cells, long line) {
    for (int column = 0; column < values.length; column++) {
      codes[column].add(intern(column, cells.apply(column)));
    }
    lines.add(line);
    size++;
  }

  public Columns columns() {
    return columns;
  }

  boolean startsWithIndex() {
    return startsWithIndex;
  }

  public int size() {
    return size;
  }

  public long line(int row) {
    return lines.get(row);
  }

  public String cell(int row, int column) {
    return values[column].get(code(row, column));
  }

  /** Returns a number from 0 that equal cells of a column share. */
  int code(int row, int column) {
    return codes[column].get(row);
  }

  public void noteSimilarValues(int column, Report report) {
    SimilarNames.note(
        values[column].size(), values[column]::get, "values of " + columns.show(column), report);
  }

  /** Returns the values of a column by their codes. */
  NameTable distinctValues(int column) {
    return values[column];
  }

  /**
   * Returns the cell of each row. Equal cells are one string, which makes them quick to compare.
   */
  public IntFunction<String> column(int column) {
    String[] strings = new String[values[column].size()];
    return row -> {
      int code = code(row, column);
      // Threads may race here, but only to store equal strings.
      String cell = strings[code];
      if (cell == null) {
        cell = values[column].get(code);
        strings[code] = cell;
      }
      return cell;
    };
  }
}
