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
  private final Decimals.Builder values;
  private int size;

  public NumberColumn(int column, CellNumbers numbers, int expected) {
    this.column = column;
    cells = new NumberCells(column, numbers);
    values = Decimals.builder(column == Columns.NONE ? 0 : expected);
  }

  public boolean exists() {
    return column != Columns.NONE;
  }

  /** Adds a row's number, and returns it, or null if it is missing. */
  public @Nullable DecimalParser add(Rows row) throws InputException {
    DecimalParser number = cells.read(row);
    if (number == null) {
      values.addScaled(0, 0);
      missing.set(size);
      notANumber.set(size, Missing.isNotANumber(row.text(column)));
    } else {
      number.addTo(values);
    }
    size++;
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
      values.addScaled(digits, scale);
      cells.watch(digits, scale, rows.firstLine() + row);
    }
    size += rows.rows();
  }

  public Decimals finish(Report report) throws InputException {
    cells.tell(report);
    return values.build();
  }
}
