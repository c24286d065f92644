package dev.bough.io.table;

import dev.bough.Decimals;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.model.CodeList;
import dev.bough.io.model.Columns;
import dev.bough.io.model.Lengths;
import dev.bough.io.model.Lines;
import dev.bough.io.model.NodeCodes;
import dev.bough.io.model.NodeNumbers;
import dev.bough.io.model.NumberColumn;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.text.CellNumbers;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.NameTable;
import dev.bough.io.text.PlainRow;
import dev.bough.io.text.Rows;
import java.io.IOException;
import java.util.function.IntPredicate;

/** The rows of an edge table as they stand, before it is known which ends mean "no such node". */
final class EdgeRows {
  final NodeCodes codes = new NodeCodes();
  final Lines lines = new Lines();
  final NameTable labels = new NameTable();
  final NumberColumn weightCells;
  final NumberColumn lengthCells;
  final int[] sources;
  final int[] targets;
  final Decimals weights;
  final Decimals lengths;

  private final EdgeColumns columns;
  private final CodeList sourceCodes;
  private final CodeList targetCodes;

  EdgeRows(Table table, EdgeColumns columns, Report report) throws IOException {
    this.columns = columns;
    Cursor cursor = table.cursor();
    int expected = cursor.expectedRows();
    CellNumbers numbers = new CellNumbers(report);
    sourceCodes = new CodeList(codes, expected);
    targetCodes = new CodeList(codes, expected);
    weightCells = new NumberColumn(columns.weight(), numbers, expected);
    lengthCells = new NumberColumn(columns.length(), numbers, expected);

    boolean needsText =
        !table.filter().isEmpty()
            || report.isGiven(Setting.MISSING)
            || columns.label() != Columns.NONE;
    PlainRow plain = new PlainRow(table.dialect(), table.columns().width(), numbers);
    plain.assign(columns.source(), PlainRow.Role.ID);
    plain.assign(columns.target(), PlainRow.Role.ID);
    plain.assign(columns.weight(), PlainRow.Role.NUMBER);
    plain.assign(columns.length(), PlainRow.Role.UNSIGNED);
    while (true) {
      if (!needsText) {
        takePlainRows(plain, cursor);
      }
      if (!table.nextRow()) {
        break;
      }
      add(table.row());
    }
    numbers.finish(report);
    sources = sourceCodes.drain();
    targets = targetCodes.drain();
    weights = weightCells.finish(report);
    lengths = lengthCells.finish(report);
    table.finish(sources.length);
  }

  private void takePlainRows(PlainRow plain, Cursor cursor) {
    int source = columns.source();
    int target = columns.target();
    long firstLine = cursor.line();
    long line = firstLine;
    for (; plain.take(cursor); line++) {
      sourceCodes.add((int) plain.digits(source));
      targetCodes.add((int) plain.digits(target));
      if (weightCells.exists()) {
        weightCells.add(plain, line);
      }
      if (lengthCells.exists()) {
        lengthCells.add(plain, line);
      }
    }
    lines.addRun(firstLine, (int) (line - firstLine));
  }

  private void add(Rows row) throws InputException {
    if (row.size() <= Math.max(columns.source(), columns.target()) && !mayBeShort()) {
      throw new InputException(
          row.line(),
          "the row "
              + Messages.quote(row.text(0))
              + " has too few cells to be an edge, so the file may be cut off; complete the row");
    }
    sourceCodes.add(row, columns.source());
    targetCodes.add(row, columns.target());
    lines.add(row.line());
    if (weightCells.exists()) {
      weightCells.add(row);
    }
    DecimalParser length = lengthCells.exists() ? lengthCells.add(row) : null;
    if (length != null) {
      Lengths.require(length, row.line());
    }
    if (columns.label() != Columns.NONE) {
      labels.append(row.label(columns.label()));
    }
  }

  /** A root may leave out its parent's cell, but only on top where nothing says "parents". */
  private boolean mayBeShort() {
    EndNames.Style style = columns.ends().style();
    return style == EndNames.Style.UNKNOWN ? sourceCodes.size() == 0 : style.listsParents();
  }

  int size() {
    return sources.length;
  }

  /** Tells whether a row has a weight or length other than zero. */
  boolean hasExtent(int row) {
    return (weights.size() > 0 && weights.get(row).signum() != 0)
        || (lengths.size() > 0 && lengths.get(row).signum() != 0);
  }

  /** Tells whether no name but a mark stands twice in one of the two columns of ends. */
  boolean listsEachOnce(int[] ends, IntPredicate isMark) {
    NodeNumbers seen = new NodeNumbers(codes, ends);
    for (int code : ends) {
      int known = seen.size();
      if (seen.number(code) < known && !isMark.test(code)) {
        return false;
      }
    }
    return true;
  }
}
