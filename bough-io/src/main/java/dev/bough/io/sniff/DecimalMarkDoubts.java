package dev.bough.io.sniff;

import dev.bough.io.Messages;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.Separator;
import java.util.List;

/** Notes on a series whose commas or points could be read in a second way. */
public final class DecimalMarkDoubts {
  private DecimalMarkDoubts() {}

  public static void tell(SampledTable table, int column, Report report) {
    List<Sample.SampledRow> body = table.body();
    if (body.isEmpty() || report.isGiven(Setting.DECIMAL_MARK)) {
      return;
    }
    Separator separator = table.dialect().separator();
    if (column == 0
        && table.header().row() == null
        && separator.is(Separator.COMMA)
        && areSplitDecimals(body)
        && !report.isGiven(Setting.SEPARATOR)) {
      report.guess(
          "each comma was read as separating two columns",
          List.of("one column, under --decimal-mark comma"),
          Setting.SEPARATOR);
    }
    Sample.SampledRow grouped = null;
    boolean suspicious = separator.is(Separator.SEMICOLON);
    for (Sample.SampledRow row : body) {
      String cell = row.cell(column);
      if (CellNumbers.mayGroupByPoints(cell)) {
        grouped = grouped == null ? row : grouped;
      } else if (cell.contains(".") && cell.length() > 1) {
        return;
      } else {
        suspicious |= PlainIntegers.parse(cell) >= 100;
      }
    }
    if (grouped != null && suspicious && report.decided(Setting.DECIMAL_MARK).equals("point")) {
      report.guess(
          "the point in "
              + Messages.quote(grouped.cell(column))
              + " on "
              + report.place(grouped.line())
              + " was read as a decimal point",
          List.of("a mark of thousands, under --decimal-mark comma"),
          Setting.DECIMAL_MARK);
    }
  }

  /** A first column that counts up is an index, and no whole part. */
  private static boolean areSplitDecimals(List<Sample.SampledRow> body) {
    boolean counts = body.size() > 2;
    for (int index = 0; index < body.size(); index++) {
      Sample.SampledRow row = body.get(index);
      if (row.size() > 2 || !DecimalParser.isNumber(row.cell(0) + "." + row.cell(1))) {
        return false;
      }
      counts &=
          PlainIntegers.parse(row.cell(0)) == PlainIntegers.parse(body.get(0).cell(0)) + index;
    }
    return !counts;
  }
}
