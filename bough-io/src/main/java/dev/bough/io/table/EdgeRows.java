package dev.bough.io.table;

import dev.bough.Decimals;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.columns.Columns;
import dev.bough.io.columns.NumberColumn;
import dev.bough.io.forest.Lengths;
import dev.bough.io.lists.Lines;
import dev.bough.io.lists.NameTable;
import dev.bough.io.nodes.CodeList;
import dev.bough.io.nodes.NameQueue;
import dev.bough.io.nodes.NodeCodes;
import dev.bough.io.nodes.NodeNumbers;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Report;
import dev.bough.io.rows.PlainBlock;
import dev.bough.io.rows.PlainRows;
import dev.bough.io.rows.Role;
import dev.bough.io.rows.Rows;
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
  private final CodeList ends;

  EdgeRows(Table table, EdgeColumns columns, Report report) throws IOException {
    this.columns = columns;
    int expected = table.cursor().expectedRows();
    CellNumbers numbers = new CellNumbers(report);
    ends = new CodeList(new NameQueue(codes, report.threads()));
    ends.expect(expected);
    weightCells = new NumberColumn(columns.weight(), numbers, expected);
    lengthCells = new NumberColumn(columns.length(), numbers, expected);

    PlainRows plain = table.plain(numbers);
    if (plain != null) {
      plain.assign(columns.source(), Role.NAME);
      plain.assign(columns.target(), Role.NAME);
      plain.assign(columns.weight(), Role.NUMBER);
      plain.assign(columns.length(), Role.UNSIGNED);
      plain.assign(columns.label(), Role.TEXT);
    }
    while (table.nextRow()) {
      add(table.row());
      if (plain != null) {
        plain.takeAll(this::addAll);
      }
    }
    numbers.finish(report);
    sources = ends.drainSources();
    targets = ends.drainTargets();
    weights = weightCells.finish(report);
    lengths = lengthCells.finish(report);
    table.finish(sources.length);
  }

  private void addAll(PlainBlock rows) {
    ends.addAll(rows, columns.source(), columns.target());
    weightCells.addAll(rows);
    lengthCells.addAll(rows);
    if (columns.label() != Columns.NONE) {
      rows.appendAll(columns.label(), labels);
    }
    lines.addRun(rows.firstLine(), rows.rows());
  }

  private void add(Rows row) throws InputException {
    if (row.size() <= Math.max(columns.source(), columns.target()) && !mayBeShort()) {
      throw new InputException(
          row.line(),
          "the row "
              + Messages.quote(row.text(0))
              + " has too few cells to be an edge, so the file may be cut off; complete the row");
    }
    ends.add(row, columns.source(), columns.target());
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
    return style == EndNames.Style.UNKNOWN ? ends.size() == 0 : style.listsParents();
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
  boolean listsEachOnce(int[] column, IntPredicate isMark) {
    NodeNumbers seen = new NodeNumbers(codes, column);
    for (int code : column) {
      int known = seen.size();
      if (seen.number(code) < known && !isMark.test(code)) {
        return false;
      }
    }
    return true;
  }
}
