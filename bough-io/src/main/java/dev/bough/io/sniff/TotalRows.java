package dev.bough.io.sniff;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.columns.NumberColumn;
import dev.bough.io.lists.Lines;
import dev.bough.io.lists.NameTable;
import dev.bough.io.nodes.EdgeEnds;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.time.DateParser;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that sum up the others, or remark on them, in every row format. The last rows of a
 * table are left out with a note. A total among the rows is an error, since no line can part it
 * from the data. {@code --footer} overrules both.
 */
public final class TotalRows {
  private static final int MAX_ROWS = 20;

  /** Longer tables come from programs, which label their totals. */
  private static final int MAX_UNLABELLED = 100_000;

  /** No longer cell is a word for a total, with its punctuation. */
  private static final int LONGEST_WORD = 14;

  private final Report report;

  // The totals that a reader of one row at a time has met so far.
  private String firstLabel = "";
  private long firstLine;
  private int count;

  public TotalRows(Report report) {
    this.report = report;
  }

  /**
   * Tells whether a row is a total, for a reader that cannot look back.
   *
   * @param couldBeData whether its other cells would do for a row of data
   */
  public boolean isTotal(String label, boolean couldBeData, long line) throws InputException {
    boolean total =
        !report.isOff(Setting.FOOTER)
            && (couldBeData
                ? Vocabulary.TOTALS.has(label)
                : isSure(label) || (count > 0 && hasSummaryWord(label)));
    if (!total) {
      requireNoneAbove();
    } else if (count++ == 0) {
      firstLabel = label;
      firstLine = line;
    }
    return total;
  }

  /** Throws, at a row of data, if a total came before it. */
  public void requireNoneAbove() throws InputException {
    if (count > 0) {
      throw amongRows(firstLabel, firstLine);
    }
  }

  /** Tells of the totals after the last row, and returns their number. */
  public int finish() {
    if (count > 0) {
      report.decide(Setting.FOOTER, "from line " + firstLine, List.of(Long.toString(firstLine)));
      report.guess(
          "left out "
              + (count == 1 ? "the last row" : "the last " + count + " rows")
              + ", from "
              + report.place(firstLine)
              + ", as a total or remark",
          List.of("data, under --footer none"),
          Setting.FOOTER);
    }
    return count;
  }

  /** Returns the first of the last rows that stand out, from the first that is surely a total. */
  private int firstOfLast(int size, Lines lines, IntPredicate standsOut, IntPredicate isSure) {
    int first = size;
    while (!report.isGiven(Setting.FOOTER)
        && first > Math.max(1, size - MAX_ROWS)
        && standsOut.test(first - 1)) {
      first--;
    }
    while (first < size && !isSure.test(first)) {
      first++;
    }
    count = size - first;
    firstLine = count > 0 ? lines.get(first) : 0;
    return first;
  }

  /**
   * Returns how many rows at the end of a series are totals.
   *
   * @param labels the columns of text that were kept
   * @param first the one of them that is the table's first column
   * @param groups the one of them that names groups, of which one may be called Total
   */
  public int inSeries(
      NumberColumn values,
      Lines lines,
      List<NameTable> labels,
      @Nullable NameTable first,
      @Nullable NameTable groups)
      throws InputException {
    int size = values.size();
    if (size < 2 || report.isOff(Setting.FOOTER)) {
      return 0;
    }
    int data =
        firstOfLast(
            size,
            lines,
            row -> labels.stream().anyMatch(column -> standsOut(column, row)),
            row ->
                labels.stream().anyMatch(column -> namesATotal(column, row, values))
                    || (row > 1 && sumsUp(values, row, true)));
    NameTable ordinal = null;
    for (NameTable column : labels) {
      boolean isOrdinal = isOrdinal(column.get(0));
      ordinal = ordinal == null && isOrdinal ? column : ordinal;
      for (int row = 0;
          (isOrdinal || column.equals(first)) && !column.equals(groups) && row < data;
          row++) {
        if (mayBeWord(column, row)
            && (isOrdinal ? isSure(column.get(row)) : Vocabulary.TOTALS.has(column.get(row)))) {
          throw amongRows(column.get(row), lines.get(row));
        }
      }
    }
    if (data == size
        && !report.isGiven(Setting.FOOTER)
        && (ordinal != null
            ? !isOrdinal(ordinal.get(size - 1))
            : size <= MAX_UNLABELLED && sumsUp(values, size - 1, false))) {
      long line = lines.get(size - 1);
      report.decide(Setting.FOOTER, Setting.NONE);
      report.guess(
          report.place(line) + " was read as data",
          List.of("a total, under --footer " + line),
          Setting.FOOTER);
    }
    return count;
  }

  /** Tells whether a cell is a number or a date, among which a word stands out. */
  private static boolean isOrdinal(String cell) {
    return CellNumbers.isNumber(cell) || DateParser.isDate(cell);
  }

  private static boolean standsOut(NameTable column, int row) {
    String cell = column.get(row);
    return hasSummaryWord(cell)
        || (isOrdinal(column.get(0)) ? !isOrdinal(cell) : cell.isEmpty() && column.length(0) > 0);
  }

  private static boolean namesATotal(NameTable column, int row, NumberColumn values) {
    String cell = column.get(row);
    boolean amongOrdinals = isOrdinal(column.get(0)) && !cell.isEmpty() && !isOrdinal(cell);
    return (isSure(cell) && !isSure(column.get(0)))
        || (amongOrdinals && (hasSummaryWord(cell) || values.missing.get(row)));
  }

  /**
   * Returns how many rows at the end of an edge table are totals. Such a row has no end, or only a
   * word that no edge has as a node.
   */
  public int inEdges(EdgeEnds ends, NumberColumn weights) throws InputException {
    int size = ends.size();
    if (size < 2 || report.isOff(Setting.FOOTER)) {
      return 0;
    }
    BitSet words = new BitSet();
    NameTable names = ends.codes().table();
    for (int name = 0; name < names.size(); name++) {
      if (mayBeWord(names, name) && isSure(names.get(name))) {
        words.set(name);
      }
    }
    if (weights.exists()
        && size > 2
        && Vocabulary.TOTALS.has(ends.source(size - 1))
        && loneEnd(ends, size - 1) == null
        && sumsUp(weights, size - 1, true)) {
      throw new InputException(
          ends.lines().get(size - 1),
          "the row "
              + Messages.quote(ends.source(size - 1))
              + " looks like a total; if it is one, give --footer "
              + ends.lines().get(size - 1)
              + ", and if it is an edge, --footer none");
    }
    for (int row = 0; !words.isEmpty() && row < size; row++) {
      for (int code :
          loneEnd(ends, row) == null
              ? new int[] {ends.sources()[row], ends.targets()[row]}
              : new int[0]) {
        words.clear(code < 0 ? ~code : names.size());
      }
    }
    IntPredicate labelled =
        row -> ends.hasEnd(row, code -> code < 0 && words.get(~code)) && !weights.missing.get(row);
    int data =
        firstOfLast(
            size,
            ends.lines(),
            row -> {
              String label = loneEnd(ends, row);
              return label != null
                  && (label.isEmpty() || labelled.test(row) || Vocabulary.STATISTICS.has(label));
            },
            row ->
                labelled.test(row)
                    || ("".equals(loneEnd(ends, row))
                        && (!weights.exists()
                            || weights.missing.get(row)
                            || sumsUp(weights, row, true))));
    for (int row = 0; !words.isEmpty() && weights.exists() && row < data; row++) {
      if (labelled.test(row) && Vocabulary.TOTALS.has(ends.source(row) + ends.target(row))) {
        throw amongRows(ends.source(row) + ends.target(row), ends.lines().get(row));
      }
    }
    return count;
  }

  /**
   * Returns what a row has beside a blank end, which may be nothing; or null if it has two ends.
   */
  private static @Nullable String loneEnd(EdgeEnds ends, int row) {
    String source = ends.source(row);
    String target = ends.target(row);
    return Missing.isSurelyNoNode(target)
        ? (Missing.isSurelyNoNode(source) ? "" : source)
        : Missing.isSurelyNoNode(source) ? target : null;
  }

  /** Most names are cleared without making a string. */
  private static boolean mayBeWord(NameTable names, int name) {
    return names.length(name) <= LONGEST_WORD
        && names.test(name, TotalRows::startsAsOneWithNoDigit);
  }

  private static boolean startsAsOneWithNoDigit(byte[] bytes, int from, int to) {
    for (int at = to - 1; at >= from; at--) {
      if (bytes[at] >= '0' && bytes[at] <= '9') {
        return false;
      }
    }
    return to - from > 2 && "tsgamdp".indexOf(bytes[from] | ' ') >= 0;
  }

  private static boolean isSure(String label) {
    return Vocabulary.TOTALS.has(label) || Vocabulary.AVERAGES.has(label);
  }

  /** Tells whether a label has a word that rows of totals have. */
  public static boolean hasSummaryWord(String label) {
    return Vocabulary.TOTALS.occursIn(label)
        || Vocabulary.AVERAGES.occursIn(label)
        || Vocabulary.STATISTICS.occursIn(label);
  }

  /**
   * Tells whether a value is the sum of those above it, to its own decimals.
   *
   * @param standsOut whether the row is odd already, so that their mean counts too, and fewer rows
   */
  private static boolean sumsUp(NumberColumn values, int row, boolean standsOut) {
    BigDecimal value = values.values().get(row);
    BigDecimal sum = BigDecimal.ZERO;
    int present = 0;
    int others = 0;
    for (int above = 0; above < row; above++) {
      BigDecimal own = values.values().get(above);
      sum = sum.add(own);
      present += values.missing.get(above) ? 0 : 1;
      others += own.signum() != 0 && own.compareTo(value) != 0 ? 1 : 0;
    }
    // A spreadsheet adds doubles, and may write out their noise.
    BigDecimal shown = value.round(new MathContext(12));
    return value.signum() != 0
        && others >= (standsOut ? 1 : 3)
        && (sum.setScale(shown.scale(), RoundingMode.HALF_UP).compareTo(shown) == 0
            || (standsOut
                && sum.divide(BigDecimal.valueOf(present), shown.scale(), RoundingMode.HALF_UP)
                        .compareTo(shown)
                    == 0));
  }

  private static InputException amongRows(String label, long line) {
    return new InputException(
        line,
        "the row "
            + Messages.quote(label)
            + " looks like a total; if it is one, leave it out with --where, and if not, give"
            + " --footer none");
  }
}
