package dev.bough.io.where;

import dev.bough.io.InputException;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.columns.Columns;
import dev.bough.io.items.Gaps;
import dev.bough.io.numbers.Missing;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.report.Condition;
import dev.bough.io.report.Report;
import dev.bough.io.report.RowTally;
import dev.bough.io.report.Setting;
import dev.bough.io.report.SkippedRows;
import dev.bough.io.rows.Cells;
import dev.bough.io.rows.Sample;
import java.util.ArrayList;
import java.util.List;

/** Applies the conditions of {@code --where}, and tells what they left out. */
public final class RowFilter {
  private record TestedColumn(int column, ColumnTest test) {}

  private final List<TestedColumn> tests = new ArrayList<>();
  private final Report report;
  private final CellNumbers numbers;
  private final SkippedRows failed = new SkippedRows();
  private final SkippedRows gaps = new SkippedRows();
  private int gapColumn = Columns.NONE;
  private boolean isGap;
  private long passed;

  public RowFilter(Columns columns, Report report) throws InputException {
    this.report = report;
    numbers = new CellNumbers(report);
    for (String text : report.allGiven(Setting.WHERE)) {
      Condition condition = Condition.parse(text);
      int column = columns.resolve(condition.column(), Setting.WHERE);
      String time = report.given(Setting.TIME);
      boolean ofTimes =
          time != null
              && (columns.matching(time).contains(column)
                  || PlainIntegers.parse(time) == column + 1);
      tests.add(
          new TestedColumn(
              column,
              new ColumnTest(
                  condition,
                  Setting.WHERE.flag(),
                  ofTimes,
                  new Missing(report)::includes,
                  numbers,
                  report)));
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

  /** Looks at the first rows before their turn. */
  public void preview(List<Sample.SampledRow> rows) {
    for (TestedColumn tested : tests) {
      for (Sample.SampledRow row : rows) {
        tested.test.preview(row.cell(tested.column));
      }
    }
  }

  /** Keeps the rows that fail only on one column, which holds the values of a series. */
  public void makeGapsOf(int column) {
    gapColumn = column;
  }

  /** Tells whether the last row was kept only as a gap. */
  public boolean isGap() {
    return isGap;
  }

  /** Tells whether a row meets every condition, or is a gap. */
  public boolean keeps(Cells row, long line) throws InputException {
    isGap = false;
    for (TestedColumn tested : tests) {
      if (isGap && tested.column == gapColumn) {
        continue;
      }
      boolean passes = tested.test.passes(row.text(tested.column), line);
      if (!passes && tested.column != gapColumn) {
        failed.add(line);
        return false;
      }
      isGap |= !passes;
    }
    if (isGap) {
      gaps.add(line);
    } else {
      passed++;
    }
    return true;
  }

  /** Tells, after the last row, what was left out, or throws if that was everything. */
  public void finish(RowTally tally) throws InputException {
    if (tests.isEmpty()) {
      return;
    }
    numbers.check();
    tally.add(RowTally.RowKind.FILTERED, failed.count());
    if (passed == 0 && failed.count() + gaps.count() > 0) {
      throw new InputException(
          "no row passes --where; check the values against the file, and that they can all hold at"
              + " once");
    }
    String leftOut =
        "left out " + (failed.count() == 0 ? "no row" : failed.describe("row", report));
    report.note(
        "where",
        "--where "
            + (gaps.count() == 0
                ? leftOut
                : (failed.count() == 0 ? "" : leftOut + ", and ")
                    + "made a gap of "
                    + gaps.describe("row", report)
                    + (report.isGiven(Setting.GAPS) ? "" : "; " + Gaps.CHOICES)));
  }
}
