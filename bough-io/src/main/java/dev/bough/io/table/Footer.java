package dev.bough.io.table;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.columns.Vocabulary;
import dev.bough.io.lists.NameTable;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.time.DateParser;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Finds the last rows of a series that only sum up the others, or remark on them. */
final class Footer {
  private static final int MAX_ROWS = 20;

  /** Longer tables come from programs, which label their totals. */
  private static final int MAX_UNLABELLED = 100_000;

  /** Nothing else is called so. */
  private static final Set<String> SURE =
      Vocabulary.setOf(
          "total totals grandtotal subtotal sum average averages avg mean median summe gesamt"
              + " mittelwert durchschnitt moyenne promedio");

  /** People and periods are called so too. */
  private static final Set<String> DOUBTFUL =
      Vocabulary.setOf("max min maximum minimum count all overall annual year ytd std stdev sd");

  /** No longer cell is one of those words, with its punctuation. */
  private static final int LONGEST_WORD = 14;

  private final SeriesRows rows;
  private final int[] columns;

  private Footer(SeriesRows rows) {
    this.rows = rows;
    columns = rows.columns.texts();
  }

  /** Takes such rows off the end, and returns their number. */
  static int remove(SeriesRows rows, Report report) throws InputException {
    int size = rows.size();
    if (size < 2 || report.isOff(Setting.FOOTER)) {
      return 0;
    }
    Footer footer = new Footer(rows);
    int first = report.isGiven(Setting.FOOTER) ? size : footer.firstRow();
    footer.refuseSubtotals(first);
    if (first < size) {
      long line = rows.lines.get(first);
      report.decide(Setting.FOOTER, "from line " + line, List.of(Long.toString(line)));
      report.guess(
          "left out "
              + (size - first == 1 ? "the last row" : "the last " + (size - first) + " rows")
              + ", from line "
              + line
              + ", as a total or remark",
          List.of("data, under --footer none"),
          Setting.FOOTER);
      rows.truncate(first);
    } else if (!report.isGiven(Setting.FOOTER) && footer.lastCouldBeTotal()) {
      long line = rows.lines.get(size - 1);
      report.decide(Setting.FOOTER, Setting.NONE);
      report.guess(
          "line " + line + " was read as data",
          List.of("a total, under --footer " + line),
          Setting.FOOTER);
    }
    return size - first;
  }

  private int firstRow() {
    int first = rows.size();
    while (first > Math.max(1, rows.size() - MAX_ROWS) && standsOut(first - 1)) {
      first--;
    }
    while (first < rows.size() && !isConfirmed(first)) {
      first++;
    }
    return first;
  }

  /** Tells whether a column holds numbers or dates, among which a word stands out. */
  private boolean isOrdinal(int column) {
    return isOrdinal(rows.text(column).get(0));
  }

  private static boolean isOrdinal(String cell) {
    return CellNumbers.isNumber(cell) || DateParser.isDate(cell);
  }

  private boolean standsOut(int row) {
    for (int column : columns) {
      String cell = rows.text(column).get(row);
      boolean unlike =
          isOrdinal(column)
              ? !isOrdinal(cell)
              : cell.isEmpty() && !rows.text(column).get(0).isEmpty();
      if (unlike || hasSummaryWord(cell)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasSummaryWord(String cell) {
    List<String> words = Vocabulary.words(cell);
    return !Collections.disjoint(words, SURE) || !Collections.disjoint(words, DOUBTFUL);
  }

  private boolean isConfirmed(int row) {
    for (int column : columns) {
      String cell = rows.text(column).get(row);
      boolean amongOrdinals = isOrdinal(column) && !cell.isEmpty() && !isOrdinal(cell);
      boolean heads = !SURE.contains(Vocabulary.key(rows.text(column).get(0)));
      if ((heads && SURE.contains(Vocabulary.key(cell)))
          || (amongOrdinals && (hasSummaryWord(cell) || rows.missing.get(row)))) {
        return true;
      }
    }
    return row > 1 && sumsUp(row, true);
  }

  /**
   * Tells whether a value is the sum of those above it, or else their mean, to its own decimals.
   */
  private boolean sumsUp(int row, boolean orMean) {
    BigDecimal value = rows.values.get(row);
    BigDecimal sum = BigDecimal.ZERO;
    int present = 0;
    int others = 0;
    for (int above = 0; above < row; above++) {
      BigDecimal own = rows.values.get(above);
      sum = sum.add(own);
      present += rows.missing.get(above) ? 0 : 1;
      others += own.signum() != 0 && own.compareTo(value) != 0 ? 1 : 0;
    }
    // A spreadsheet adds doubles, and may write out their noise.
    BigDecimal shown = value.round(new MathContext(12));
    return value.signum() != 0
        && others >= (orMean ? 1 : 3)
        && (sum.setScale(shown.scale(), RoundingMode.HALF_UP).compareTo(shown) == 0
            || (orMean
                && sum.divide(BigDecimal.valueOf(present), shown.scale(), RoundingMode.HALF_UP)
                        .compareTo(shown)
                    == 0));
  }

  private boolean lastCouldBeTotal() {
    int last = rows.size() - 1;
    for (int column : columns) {
      if (isOrdinal(column)) {
        return !isOrdinal(rows.text(column).get(last));
      }
    }
    return last <= MAX_UNLABELLED && sumsUp(last, false);
  }

  /** A total among the rows cannot be left out by a line, and must not be added to its parts. */
  private void refuseSubtotals(int limit) throws InputException {
    for (int column : columns) {
      NameTable cells = rows.text(column);
      boolean ordinal = isOrdinal(column);
      for (int row = 0;
          (ordinal || column == 0) && column != rows.columns.group() && row < limit;
          row++) {
        if (cells.firstByte(row) >= 'A'
            && cells.length(row) <= LONGEST_WORD
            && "tsgamTSGAM".indexOf(cells.firstByte(row)) >= 0) {
          String cell = cells.get(row);
          if (Totals.isLabel(cell) || (ordinal && SURE.contains(Vocabulary.key(cell)))) {
            throw new InputException(
                rows.lines.get(row),
                "the row "
                    + Messages.quote(cell)
                    + " looks like a total; if it is one, leave it out with --where, and if not,"
                    + " give --footer none");
          }
        }
      }
    }
  }
}
