package dev.bough.io.table;

import dev.bough.Decimals;
import dev.bough.io.InputException;
import dev.bough.io.model.Columns;
import dev.bough.io.report.Report;
import dev.bough.io.text.CellNumbers;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.Missing;
import dev.bough.io.text.Rows;
import dev.bough.io.text.Sentinels;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The numbers of one column, row by row. One that is missing is stored as zero and marked. */
final class NumberColumn {
  final BitSet missing = new BitSet();

  /** The rows in which it was written as NaN. */
  final BitSet notANumber = new BitSet();

  private final int column;
  private final CellNumbers numbers;
  private final Decimals.Builder values;
  private final Sentinels sentinels = new Sentinels();
  private int size;

  NumberColumn(int column, CellNumbers numbers, int expected) {
    this.column = column;
    this.numbers = numbers;
    values = Decimals.builder(column == Columns.NONE ? 0 : expected);
  }

  boolean exists() {
    return column != Columns.NONE;
  }

  /** Adds a row's number, and returns it, or null if it is missing. */
  @Nullable DecimalParser add(Rows row) throws InputException {
    DecimalParser number = numbers.read(row, column);
    if (number == null) {
      values.addScaled(0, 0);
      missing.set(size);
      notANumber.set(size, Missing.isNotANumber(row.text(column)));
    } else {
      number.addTo(values);
      number.showTo(sentinels, row.line());
    }
    size++;
    return number;
  }

  void add(PlainRow row, long line) {
    long digits = row.digits(column);
    int scale = row.scale(column);
    values.addScaled(digits, scale);
    sentinels.watch(digits, scale, line);
    size++;
  }

  Decimals finish(Report report) {
    sentinels.tell(report);
    return values.build();
  }
}
