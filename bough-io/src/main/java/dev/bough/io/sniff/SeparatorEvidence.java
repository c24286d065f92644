package dev.bough.io.sniff;

import dev.bough.io.columns.CellNumbers;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.Separator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Weighs separators by how they split a sample, for a table whose header gives no clue. */
final class SeparatorEvidence {
  private static final List<Separator> SIGNS =
      List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA);

  private final Sample sample;
  private final Report report;

  SeparatorEvidence(Sample sample, Report report) {
    this.sample = sample;
    this.report = report;
  }

  Separator best() throws IOException {
    Separator best = null;
    int bestScore = 0;
    for (Separator separator : SIGNS) {
      int score = isDecimalMark(separator) ? 0 : score(rows(separator));
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    List<Sample.SampledRow> spaced = rows(Separator.SPACES);
    if (best == null) {
      // Where none splits the rows, one may have stopped at a fault that is worth reporting.
      return score(spaced) > 0
          ? Separator.SPACES
          : rows(Separator.TAB).isEmpty() ? Separator.COMMA : Separator.TAB;
    }
    if (best.is(Separator.COMMA)
        && report.isGiven(Setting.SERIES)
        && spaced.size() >= rows(best).size()
        && isOneColumnOfDecimalCommas(spaced)) {
      return Separator.TAB;
    }
    return hidesSpacedColumns(best, spaced) ? Separator.SPACES : best;
  }

  /** Returns the other separators that split the rows as evenly, and not only inside numbers. */
  List<String> rivalsOf(Separator best) throws IOException {
    List<String> rivals = new ArrayList<>();
    for (Separator other : SIGNS) {
      int score = score(rows(other));
      boolean explained = other.is(Separator.COMMA) && commasAreDecimal(rows(best));
      if (!other.is(best) && score > 0 && score >= score(rows(best)) && !explained) {
        rivals.add(other.name());
      }
    }
    return rivals;
  }

  private List<Sample.SampledRow> rows(Separator separator) throws IOException {
    return sample.split(separator).rows();
  }

  private boolean isDecimalMark(Separator separator) throws IOException {
    return separator.is(Separator.COMMA)
        && "comma".equals(report.given(Setting.DECIMAL_MARK))
        && rows(separator).stream().noneMatch(Sample.SampledRow::quoted);
  }

  /** Counts the rows that are split, and again those that are split cleanly to the usual width. */
  private static int score(List<Sample.SampledRow> rows) {
    int width = RowShape.usualWidth(rows);
    int score = 0;
    for (Sample.SampledRow row : rows) {
      score += (row.size() > 1 ? 2 : 0) + (row.size() == width && !leavesSeparators(row) ? 1 : 0);
    }
    return width > 1 ? score : 0;
  }

  /**
   * Tells whether a split only cut at the padding around the real separator, and so left that in
   * every cell, or in every other.
   */
  static boolean leavesSeparators(Sample.SampledRow row) {
    int left = 0;
    for (String cell : row.cells()) {
      left += !cell.isEmpty() && "|;,".indexOf(cell.charAt(cell.length() - 1)) >= 0 ? 1 : 0;
    }
    return row.size() > 1 && 2 * left >= row.filled() - 1 && left > 0;
  }

  private static boolean commasAreDecimal(List<Sample.SampledRow> rows) {
    for (Sample.SampledRow row : rows) {
      for (String cell : row.cells()) {
        if (cell.contains(",") && !CellNumbers.isMeantAsNumber(cell)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Such as "rain", "1,5", "2", where not every line has a comma. */
  private static boolean isOneColumnOfDecimalCommas(List<Sample.SampledRow> spaced) {
    return !spaced.isEmpty()
        && spaced.stream()
            .skip(1)
            .allMatch(
                row ->
                    row.size() == 1
                        && (CellNumbers.isNumber(row.cell(0)) || Missing.isUsual(row.cell(0))))
        && spaced.stream().anyMatch(row -> !String.join("", row.cells()).contains(","));
  }

  /** Such as "a b 1,5", or cells with tabs in some places and spaces in others. */
  private boolean hidesSpacedColumns(Separator separator, List<Sample.SampledRow> spaced)
      throws IOException {
    List<Sample.SampledRow> rows = rows(separator);
    int width = RowShape.usualWidth(spaced);
    if (width < 2 || spaced.size() < rows.size()) {
      return false;
    }
    List<Sample.SampledRow> later = spaced.subList(rows.size() / 2, rows.size());
    if (separator.is(Separator.COMMA)) {
      return areEven(later, width) && areNumbers(later, ",");
    }
    if (!separator.is(Separator.TAB)) {
      return false;
    }
    if (areEven(spaced, width) && !areEven(rows, rows.get(0).size())) {
      return true;
    }
    boolean tabsGiveFewer = false;
    for (Sample.SampledRow row : rows.subList(rows.size() / 2, rows.size())) {
      tabsGiveFewer |= row.filled() != width;
    }
    return tabsGiveFewer && areEven(later, width) && areNumbers(later, "");
  }

  private static boolean areEven(List<Sample.SampledRow> rows, int width) {
    for (Sample.SampledRow row : rows) {
      if (row.size() != width) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether each cell that holds some text is a whole number or decimal. */
  private static boolean areNumbers(List<Sample.SampledRow> rows, String holding) {
    for (Sample.SampledRow row : rows) {
      for (String cell : row.cells()) {
        if (cell.contains(holding)
            && (!CellNumbers.isNumber(cell) || cell.endsWith(",") || cell.startsWith(","))) {
          return false;
        }
      }
    }
    return true;
  }
}
