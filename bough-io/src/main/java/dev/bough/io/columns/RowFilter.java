package dev.bough.io.columns;

import dev.bough.io.InputException;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Condition;
import dev.bough.io.report.Report;
import dev.bough.io.report.RowTally;
import dev.bough.io.report.Setting;
import dev.bough.io.report.SkippedRows;
import dev.bough.io.rows.Cells;
import java.util.ArrayList;
import java.util.List;

/** Applies the conditions of {@code --where}, and tells what they left out. */
public final class RowFilter {
  private record TestedColumn(int column, ColumnTest test) {}

  private final List<TestedColumn> tests = new ArrayList<>();
  private final Report report;
  private final CellNumbers numbers;
  private final SkippedRows failed = new SkippedRows();
  private long passed;

  public RowFilter(Columns columns, Report report) throws InputException {
    this.report = report;
    numbers = new CellNumbers(report);
    for (String text : report.allGiven(Setting.WHERE)) {
      Condition condition = Condition.parse(text);
      ColumnTest test =
          new ColumnTest(
              condition, Setting.WHERE.flag(), new Missing(report)::includes, numbers, report);
      tests.add(new TestedColumn(columns.resolve(condition.column(), Setting.WHERE), test));
    }
  }

  public boolean isEmpty() {
    return tests.isEmpty();
  }

  /** Tells whether a column is compared for equality, as a flag or a class is. */
  public boolean selectsBy(int column) {
    for (TestedColumn tested : tests) {
      if (tested.column == column && !tested.test.orders()) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a row meets every condition. */
  public boolean keeps(Cells row, long line) throws InputException {
    for (TestedColumn tested : tests) {
      if (!tested.test.passes(row.text(tested.column), line)) {
        failed.add(line);
        return false;
      }
    }
    passed++;
    return true;
  }

  /** Tells, after the last row, what was left out, or throws if that was everything. */
  public void finish(RowTally tally) throws InputException {
    if (tests.isEmpty()) {
      return;
    }
    numbers.check();
    tally.add(RowTally.RowKind.FILTERED, failed.count());
    if (passed == 0 && failed.count() > 0) {
      throw new InputException(
          "no row passes --where; check the values against the file, and that they can all hold at"
              + " once");
    }
    report.note(
        "where",
        "--where left out " + (failed.count() == 0 ? "no row" : failed.describe("row", report)));
  }
}
