package dev.bough.io.metadata;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.Columns;
import dev.bough.io.lists.NameTable;
import dev.bough.io.nodes.NodeNames;
import dev.bough.io.report.Report;
import dev.bough.io.report.SkippedRows;
import java.util.Arrays;
import java.util.BitSet;

/** Matches the rows of a table of facts to nodes, by their names, in one graph after another. */
public final class NameJoin {
  /** The row of a node that has none. */
  public static final int NO_ROW = -1;

  private final FactTable table;
  private final Report report;

  /** The column of names, once some graph has shown which it is. */
  private int key = Columns.NONE;

  /** For each of its values, the first row, and the first that disagrees with that. */
  private int[] firstRows = new int[0];

  private int[] rivalRows = new int[0];
  private final BitSet matched = new BitSet();
  private final NameTable tipsWithoutRow = new NameTable();

  public NameJoin(FactTable table, Report report) {
    this.table = table;
    this.report = report;
  }

  public int keyColumn() {
    return key;
  }

  /** Returns the row of each node. */
  public int[] rowsOf(NodeNames names) throws InputException {
    int[] rows = key == Columns.NONE ? chooseKey(names) : codesIn(key, names);
    for (int node = 0; node < rows.length; node++) {
      int code = rows[node];
      if (code != NO_ROW) {
        refuseDisagreement(code);
        matched.set(code);
        rows[node] = firstRows[code];
      }
    }
    return rows;
  }

  private int[] codesIn(int column, NodeNames names) {
    return names.findIn(table.distinctValues(column));
  }

  /**
   * Takes the first column unless another matches more nodes, and returns its code for each node.
   */
  private int[] chooseKey(NodeNames names) {
    int[] best = codesIn(0, names);
    int most = matches(best);
    int chosen = 0;
    for (int column = 1; column < table.columns().width(); column++) {
      // Tips may share a name, so it is the distinct names that a column must be able to equal.
      if (table.distinctValues(column).size() < distinct(best)) {
        continue;
      }
      int[] codes = codesIn(column, names);
      int count = matches(codes);
      if (count > most || (count == most && count > 0 && chosen == 0 && table.startsWithIndex())) {
        best = codes;
        most = count;
        chosen = column;
      }
    }
    if (most > 0) {
      takeKey(chosen, most);
    }
    return best;
  }

  private static int matches(int[] codes) {
    int count = 0;
    for (int code : codes) {
      count += code == NO_ROW ? 0 : 1;
    }
    return count;
  }

  private static int distinct(int[] codes) {
    BitSet seen = new BitSet();
    for (int code : codes) {
      seen.set(code + 1);
    }
    seen.clear(NO_ROW + 1);
    return seen.cardinality();
  }

  private void takeKey(int column, int nodes) {
    key = column;
    if (column > 0) {
      report.note(
          "key",
          "the names were taken from "
              + table.columns().show(column)
              + ", which matches "
              + count(nodes, "node")
              + ", and not from the first column");
    }
    firstRows = new int[table.distinctValues(column).size()];
    rivalRows = new int[firstRows.length];
    Arrays.fill(firstRows, NO_ROW);
    Arrays.fill(rivalRows, NO_ROW);
    for (int row = 0; row < table.size(); row++) {
      int code = table.code(row, column);
      if (firstRows[code] == NO_ROW) {
        firstRows[code] = row;
      } else if (rivalRows[code] == NO_ROW
          && firstDifference(firstRows[code], row) != Columns.NONE) {
        rivalRows[code] = row;
      }
    }
  }

  private int firstDifference(int row, int otherRow) {
    for (int column = table.startsWithIndex() ? 1 : 0; column < table.columns().width(); column++) {
      if (table.code(row, column) != table.code(otherRow, column)) {
        return column;
      }
    }
    return Columns.NONE;
  }

  private void refuseDisagreement(int code) throws InputException {
    int first = firstRows[code];
    int rival = rivalRows[code];
    if (rival != NO_ROW) {
      int column = firstDifference(first, rival);
      throw new InputException(
          table.line(rival),
          Messages.quote(table.cell(rival, key))
              + " has two rows that disagree: its "
              + table.columns().show(column)
              + " is "
              + Messages.quote(table.cell(rival, column))
              + " here, and "
              + Messages.quote(table.cell(first, column))
              + " on "
              + report.place(table.line(first))
              + "; keep one row");
    }
  }

  public void addTipWithoutRow(String name) {
    tipsWithoutRow.intern(name);
  }

  /** Tells what did not match, after the last graph, or throws if nothing did. */
  public void finish() throws InputException {
    String someTip = tipsWithoutRow.size() == 0 ? "" : Messages.quote(tipsWithoutRow.get(0));
    if (key == Columns.NONE) {
      throw new InputException(
          "no row matches a node"
              + (table.size() == 0
                  ? ""
                  : ": the table has names like " + Messages.quote(table.cell(0, 0)))
              + (someTip.isEmpty() ? "" : ", and the tree like " + someTip)
              + "; write the names as in the tree, letter case and underscores included");
    }
    SkippedRows unmatched = new SkippedRows();
    for (int row = 0; row < table.size(); row++) {
      if (!matched.get(table.code(row, key))) {
        unmatched.add(table.line(row));
      }
    }
    if (unmatched.count() > 0) {
      report.note("unmatched", "no node matches " + unmatched.describe("row", report));
    }
    if (tipsWithoutRow.size() > 0) {
      boolean inHeader = tipsWithoutRow.find(table.columns().name(key)) >= 0;
      report.note(
          "tips",
          "there is no row for "
              + count(tipsWithoutRow.size(), "tip")
              + (inHeader
                  ? ". One is named in the first row, which was read as the header; put a header"
                      + " above it"
                  : " (the first is " + someTip + ")"));
    }
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
