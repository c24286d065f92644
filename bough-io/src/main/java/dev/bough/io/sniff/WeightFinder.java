package dev.bough.io.sniff;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.Columns;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Purpose;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Cells;
import dev.bough.io.rows.Sample;
import dev.bough.io.where.RowFilter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Chooses the column of weights, for tables, tracks and GraphML alike. It is the one called weight,
 * else the only numeric one that is no id, else the only one of those that is named as a length.
 */
public final class WeightFinder {
  private static final String SO_ONE = ", so each edge weighs 1";

  private final Columns columns;
  private final Report report;
  private final List<Integer> numeric = new ArrayList<>();

  /** Ids, flags and the like, which are named only if nothing is chosen. */
  private final List<Integer> unlikely = new ArrayList<>();

  private WeightFinder(Columns columns, Report report) {
    this.columns = columns;
    this.report = report;
  }

  /** Chooses among the columns of an edge table that have no other role. */
  static int inTable(SampledTable table, EndNames.EndPair ends, List<Integer> taken, Report report)
      throws InputException {
    WeightFinder finder = new WeightFinder(table.columns(), report);
    RowFilter filter = new RowFilter(table.columns(), report);
    int empty = Columns.NONE;
    int width = finder.isNamed() ? 0 : Math.min(table.columns().width(), Sample.MAX_CELLS);
    for (int column = 0; column < width; column++) {
      if (ends.has(column) || taken.contains(column) || table.header().isIndex(column)) {
        continue;
      }
      ColumnProfile profile = table.profile(column);
      if (profile.isNumeric()) {
        boolean measure = Vocabulary.namesAMeasure(profile.name);
        boolean counts =
            !measure && column < Math.min(ends.source(), ends.target()) && profile.isCounter();
        boolean id =
            profile.kind == ColumnProfile.CellKind.WHOLE
                && (counts || Vocabulary.namesAnId(profile.name) || profile.name.equals("name"));
        (id || (filter.selectsBy(column) && !measure) ? finder.unlikely : finder.numeric)
            .add(column);
      } else if (profile.kind == ColumnProfile.CellKind.EMPTY
          && empty == Columns.NONE
          && !table.isWhole()) {
        empty = column;
      }
    }
    // A column that is empty so far may have numbers further down.
    return finder.choose(
        empty, " (if this is no table of edges, give --series COLUMN or --input-format)");
  }

  /**
   * Chooses among the attributes of a graph's edges. Failing one that is declared as numeric, a
   * string will do that holds a number in the first edge and is named as a measure.
   */
  public static int inAttributes(
      Columns columns, BitSet declared, Cells first, int length, Report report)
      throws InputException {
    WeightFinder finder = new WeightFinder(columns, report);
    List<Integer> measures = new ArrayList<>();
    for (int column = 0; column < columns.width(); column++) {
      boolean holdsNumber = declared.get(column) || DecimalParser.isNumber(first.text(column));
      if (holdsNumber && column != length && !Vocabulary.namesAnId(columns.name(column))) {
        (declared.get(column) ? finder.numeric : finder.unlikely).add(column);
        measures.addAll(couldWeigh(columns.name(column)) ? List.of(column) : List.of());
      }
    }
    List<Integer> named = measures.size() == 1 ? measures : finder.lengthsAmong(measures);
    return finder.choose(named.size() == 1 ? named.get(0) : Columns.NONE, "");
  }

  /** Tells whether a name alone makes a column a likely weight. */
  public static boolean couldWeigh(String name) {
    return Vocabulary.namesAMeasure(name);
  }

  /** A track has its values in the usual column, the first after its coordinates. */
  static int inTrack(
      SampledTable table, RowFormat format, Columns columns, int usual, Report report)
      throws InputException {
    WeightFinder finder = new WeightFinder(columns, report);
    for (int column = usual + 1; column < Math.min(columns.width(), Sample.MAX_CELLS); column++) {
      finder.numeric.addAll(table.profile(column).isNumeric() ? List.of(column) : List.of());
    }
    int given = columns.take(Setting.WEIGHT, report);
    ColumnProfile values = table.profile(usual);
    boolean valueless =
        format != RowFormat.BEDGRAPH
            && !values.isNumeric()
            && (!finder.numeric.isEmpty() || values.kind != ColumnProfile.CellKind.EMPTY);
    if (given == Columns.NONE ? valueless : given < usual) {
      List<Integer> others = finder.numeric;
      others.addAll(0, values.isNumeric() ? List.of(usual) : List.of());
      throw new InputException(
          (given == Columns.NONE
                  ? "read as " + format.title() + ", column " + (usual + 1) + " holds no value"
                  : "--weight names " + columns.show(given) + ", which says where a row lies")
              + "; choose a column of values with --weight"
              + (others.isEmpty()
                  ? ""
                  : ", such as "
                      + (others.get(0) + 1)
                      + " (numbers stand in "
                      + columns.list(others)
                      + ")"));
    }
    if (given == Columns.NONE && finder.numeric.isEmpty()) {
      columns.enter(usual, Setting.WEIGHT, report);
    } else if (given == Columns.NONE) {
      finder.enterGuess(usual, finder.numeric);
    }
    return given == Columns.NONE ? usual : given;
  }

  private boolean isNamed() {
    return report.isGiven(Setting.WEIGHT) || !columns.matching("weight").isEmpty();
  }

  private int choose(int fallback, String advice) throws InputException {
    if (isNamed()) {
      int named =
          report.isGiven(Setting.WEIGHT)
              ? columns.given(Setting.WEIGHT, report)
              : columns.resolve("weight", Setting.WEIGHT);
      columns.enter(named, Setting.WEIGHT, report);
      return named;
    }
    List<Integer> best = numeric.size() > 1 ? lengthsAmong(numeric) : numeric;
    if (best.size() != 1
        && numeric.size() > 1
        && !report.canDoWithoutWeights()
        && !report.isFor(Purpose.DESCRIPTION)) {
      throw new InputException(
          "any of "
              + columns.list(numeric)
              + " could be the weight; choose one with --weight NAME, or give --weight none"
              + advice);
    }
    int chosen = best.size() == 1 ? best.get(0) : numeric.isEmpty() ? fallback : Columns.NONE;
    enterGuess(chosen, numeric.isEmpty() ? unlikely : numeric);
    return chosen;
  }

  private List<Integer> lengthsAmong(List<Integer> candidates) {
    List<Integer> lengths = new ArrayList<>(candidates);
    lengths.removeIf(column -> !Vocabulary.namesALength(columns.name(column)));
    return lengths;
  }

  private void enterGuess(int chosen, List<Integer> candidates) {
    columns.enter(chosen, Setting.WEIGHT, report);
    List<Integer> others = new ArrayList<>(candidates);
    others.remove(Integer.valueOf(chosen));
    if (chosen != Columns.NONE || !others.isEmpty()) {
      report.guess(
          chosen == Columns.NONE
              ? "nothing was taken as the weight"
                  + (report.isGiven(Setting.MISSING_WEIGHT) ? "" : SO_ONE)
              : "the weight was taken from " + columns.show(chosen),
          columns.showEach(others),
          Setting.WEIGHT);
    }
  }

  /** Tells whether the weights were guessed, for a question that could do without them. */
  public static boolean isDispensable(Report report) {
    return report.isGuessed(Setting.WEIGHT) && report.canDoWithoutWeights();
  }

  /** Takes back a {@linkplain #isDispensable dispensable} guess, whose column has holes. */
  public static void withdraw(Report report) {
    String column = Messages.quote(report.decided(Setting.WEIGHT));
    withdrawBlank(report);
    report.guess(column + " has no number for some edges" + SO_ONE, List.of(), Setting.WEIGHT);
  }

  /** Takes back a choice whose column has turned out to hold no number. */
  public static void withdrawBlank(Report report) {
    report.decide(Setting.WEIGHT, Setting.NONE, List.of(Setting.NONE));
  }
}
