package dev.bough.io.columns;

import dev.bough.Decimals;
import dev.bough.io.InputException;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Report;
import dev.bough.io.rows.PlainBlock;
import dev.bough.io.rows.Rows;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The numbers of one column, row by row. One that is missing is stored as zero and marked. */
public final class NumberColumn {
  public final BitSet missing = new BitSet();

  /** The rows in which it was written as NaN. */
  public final BitSet notANumber = new BitSet();

  private final int column;
  private final NumberCells cells;
  private final Decimals.Builder builder;
  private Decimals values = Decimals.builder(0).build();
  private int size;
  private boolean discarded;

  public NumberColumn(int column, CellNumbers numbers, int expected) {
    this.column = column;
    cells = new NumberCells(column, numbers);
    builder = Decimals.builder(column == Columns.NONE ? 0 : expected);
  }

  public boolean exists() {
    return column != Columns.NONE && !discarded;
  }

  /** Adds a row's number, and returns it, or null if it is missing. */
  public @Nullable DecimalParser add(Rows row) throws InputException {
    DecimalParser number = cells.read(row);
    if (number == null) {
      notANumber.set(size, Missing.isNotANumber(row.text(column)));
      addMissing();
    } else {
      number.addTo(builder);
      size++;
    }
    return number;
  }

  /** Adds the numbers of plain rows, if the column exists. */
  public void addAll(PlainBlock rows) {
    if (!exists()) {
      return;
    }
    for (int row = 0, cell = column; row < rows.rows(); row++, cell += rows.width()) {
      long digits = rows.digits(cell);
      int scale = rows.scale(cell);
      builder.addScaled(digits, scale);
      cells.watch(digits, scale, rows.firstLine() + row);
    }
    size += rows.rows();
  }

  public void addMissing() {
    builder.addScaled(0, 0);
    missing.set(size++);
  }

  /** Tells what was seen, after the last row. */
  public void finish(Report report) throws InputException {
    cells.tell(report);
    values = builder.build();
  }

  /** Returns the numbers, once they are {@linkplain #finish finished}. */
  public Decimals values() {
    return values;
  }

  public int size() {
    return size;
  }

  /** Tells whether no row so far has a number, or NaN. */
  public boolean isBlank() {
    return missing.nextClearBit(0) >= size && notANumber.isEmpty();
  }

  /** Forgets the rows from one on. */
  public void truncate(int rows) {
    if (rows < size) {
      missing.clear(rows, size);
      notANumber.clear(rows, size);
      values = Decimals.builder(rows).addRange(values, 0, rows).build();
      size = rows;
    }
  }

  /** Forgets all, as if the column had never been chosen. */
  public void discard() {
    missing.clear();
    notANumber.clear();
    values = Decimals.builder(0).build();
    size = 0;
    discarded = true;
  }
}
