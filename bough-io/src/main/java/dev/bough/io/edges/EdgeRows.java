package dev.bough.io.edges;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.columns.Columns;
import dev.bough.io.columns.NumberColumn;
import dev.bough.io.forest.Lengths;
import dev.bough.io.lists.Lines;
import dev.bough.io.lists.NameTable;
import dev.bough.io.nodes.CodeList;
import dev.bough.io.nodes.EdgeEnds;
import dev.bough.io.nodes.NameQueue;
import dev.bough.io.nodes.NodeCodes;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.CellType;
import dev.bough.io.rows.MergedCells;
import dev.bough.io.rows.PlainBlock;
import dev.bough.io.rows.PlainRows;
import dev.bough.io.rows.Rows;
import dev.bough.io.sniff.EdgeColumns;
import dev.bough.io.sniff.EndNames;
import dev.bough.io.sniff.SampledTable;
import dev.bough.io.sniff.WeightFinder;
import dev.bough.io.table.TableRows;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of an edge table as they stand, before it is known which ends mean "no such node". */
final class EdgeRows {
  final EdgeEnds ends;
  final NameTable labels = new NameTable();
  final NumberColumn weights;
  final NumberColumn lengths;
  private final EdgeColumns columns;
  private final TableRows rows;
  private final Report report;
  private final Lines lines = new Lines();
  private final CodeList codes;

  /** The first fault in a column of weights that may yet turn out to be none. */
  private @Nullable InputException faultInWeights;

  EdgeRows(SampledTable table, EdgeColumns columns, NodeCodes names, Report report)
      throws IOException {
    this.columns = columns;
    this.report = report;
    rows = new TableRows(table, report);
    int expected = table.cursor().expectedRows();
    CellNumbers numbers = new CellNumbers(report);
    codes = new CodeList(new NameQueue(names, report.threads()));
    codes.expect(expected);
    weights = new NumberColumn(columns.weight(), numbers, expected);
    lengths = new NumberColumn(columns.length(), numbers, expected);
    readAll(rows.plain(numbers));
    finishWeights(numbers);
    lengths.finish(report);
    EdgeEnds all = new EdgeEnds(names, codes.drainSources(), codes.drainTargets(), lines);
    fillMerged(all.sources(), columns.source(), table.merged());
    fillMerged(all.targets(), columns.target(), table.merged());
    ends = all.first(all.size() - rows.totals().inEdges(all, weights));
    weights.truncate(ends.size());
    lengths.truncate(ends.size());
    rows.finish(ends.size());
  }

  private void readAll(@Nullable PlainRows plain) throws IOException {
    if (plain != null) {
      plain.assign(columns.source(), CellType.NAME);
      plain.assign(columns.target(), CellType.NAME);
      plain.assign(columns.weight(), CellType.NUMBER);
      plain.assign(columns.length(), CellType.UNSIGNED);
      plain.assign(columns.label(), CellType.TEXT);
    }
    while (rows.nextWanted()) {
      add(rows.row());
      if (plain != null) {
        plain.takeAll(this::addAll);
      }
    }
  }

  private void addAll(PlainBlock block) {
    codes.addAll(block, columns.source(), columns.target());
    weights.addAll(block);
    lengths.addAll(block);
    if (columns.label() != Columns.NONE) {
      block.appendAll(columns.label(), labels);
    }
    lines.addRun(block.firstLine(), block.rows());
  }

  private void add(Rows row) throws InputException {
    if (rows.hasFewerCells(Math.max(columns.source(), columns.target()) + 1) && !mayBeShort()) {
      throw new InputException(
          row.line(),
          "the row "
              + Messages.quote(row.text(0))
              + " has too few cells to be an edge, so the file may be cut off; complete the row, or"
              + " give --footer "
              + row.line()
              + " if the table ends there");
    }
    codes.add(row, columns.source(), columns.target());
    lines.add(row.line());
    if (weights.exists()) {
      addWeight(row);
    }
    DecimalParser length = lengths.exists() ? lengths.add(row) : null;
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
    return style == EndNames.Style.UNKNOWN ? codes.size() == 0 : style.listsParents();
  }

  private void addWeight(Rows row) throws InputException {
    try {
      weights.add(row);
    } catch (InputException fault) {
      boolean remark =
          report.isGuessed(Setting.WEIGHT)
              && weights.isBlank()
              && !CellNumbers.isMeantAsNumber(row.text(columns.weight()));
      if (!remark && !WeightFinder.isDispensable(report)) {
        throw withOtherWeights(fault);
      }
      faultInWeights = faultInWeights == null ? fault : faultInWeights;
      weights.addMissing();
    }
  }

  private void finishWeights(CellNumbers numbers) throws InputException {
    try {
      weights.finish(report);
      numbers.finish();
    } catch (InputException fault) {
      if (lengths.exists() || !WeightFinder.isDispensable(report)) {
        throw fault;
      }
      faultInWeights = fault;
    }
    if (weights.exists() && weights.isBlank() && !report.isGiven(Setting.WEIGHT)) {
      WeightFinder.withdrawBlank(report);
      weights.discard();
    } else if (faultInWeights != null) {
      if (!WeightFinder.isDispensable(report)) {
        throw withOtherWeights(faultInWeights);
      }
      WeightFinder.withdraw(report);
      weights.discard();
    }
  }

  private InputException withOtherWeights(InputException fault) {
    if (report.isGuessed(Setting.WEIGHT)) {
      report.offer("--weight none or another column");
    }
    return fault;
  }

  /** A parent that is merged down over the rows of its children is the parent of each. */
  private void fillMerged(int[] ends, int column, MergedCells merged) throws InputException {
    for (int row = 0; !merged.all().isEmpty() && row < ends.length; row++) {
      long first = merged.firstLine(column, lines.get(row));
      if (row > 0 && first <= lines.get(row - 1)) {
        ends[row] = ends[row - 1];
      } else if (first < lines.get(row)) {
        throw new InputException(
            lines.get(row),
            "an end is merged with a cell of line "
                + first
                + ", which was left out; unmerge the cells, and fill them in");
      }
    }
  }

  /** Tells whether a row has a weight or length other than zero. */
  boolean hasExtent(int row) {
    return (weights.exists() && weights.values().get(row).signum() != 0)
        || (lengths.exists() && lengths.values().get(row).signum() != 0);
  }
}
