package dev.bough.io.table;

import dev.bough.io.InputException;
import dev.bough.io.columns.Columns;
import dev.bough.io.columns.Vocabulary;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.util.ArrayList;
import java.util.List;

/**
 * The stage that gives the columns of an edge table their roles. A role that no column has is
 * {@link Columns#NONE}.
 */
record EdgeColumns(EndNames.Pair ends, int weight, int length, int label) {
  static EdgeColumns choose(Table table, Report report) throws InputException {
    Columns columns = table.columns();
    int length = columns.take(Setting.LENGTH, report);
    int weight = columns.given(Setting.WEIGHT, report);
    int label = columns.take(Setting.LABEL, report);
    Profiles profiles = new Profiles(table.header(), report);
    EndNames.Pair ends = new EndChooser(table, profiles, List.of(weight, length), report).choose();

    EdgeColumns given = new EdgeColumns(ends, weight, length, label);
    if (report.isGiven(Setting.WEIGHT)) {
      columns.enter(weight, Setting.WEIGHT, report);
      return given;
    }
    return new EdgeColumns(ends, given.chooseWeight(table, profiles, report), length, label);
  }

  int source() {
    return ends.source();
  }

  int target() {
    return ends.target();
  }

  /** Takes the column called weight, else the only numeric one that is no id and has no role. */
  private int chooseWeight(Table table, Profiles profiles, Report report) throws InputException {
    Columns columns = table.columns();
    if (!columns.matching("weight").isEmpty()) {
      int named = columns.resolve("weight", Setting.WEIGHT);
      columns.enter(named, Setting.WEIGHT, report);
      return named;
    }
    List<Integer> numeric = new ArrayList<>();
    List<Integer> unlikely = new ArrayList<>();
    int empty = Columns.NONE;
    for (int column = 0; column < columns.width(); column++) {
      if (ends.has(column)
          || column == length
          || column == label
          || table.header().isIndex(column)) {
        continue;
      }
      ColumnProfile profile = profiles.of(column);
      if (profile.isNumeric()) {
        (isId(profile, column) || isFlag(profile, column, table) ? unlikely : numeric).add(column);
      } else if (profile.kind == ColumnProfile.Kind.EMPTY && empty == Columns.NONE) {
        empty = column;
      }
    }
    if (numeric.size() > 1) {
      throw report.cannotChoose(
          Setting.WEIGHT,
          columns.list(numeric),
          ", or give --weight none (if this is no table of edges, give --series COLUMN or"
              + " --input-format)");
    }
    // A column that is empty so far may have numbers further down.
    int chosen =
        !numeric.isEmpty() ? numeric.get(0) : table.isSampledWhole() ? Columns.NONE : empty;
    columns.enterWeightGuess(chosen, unlikely, report);
    return chosen;
  }

  private boolean isId(ColumnProfile profile, int column) {
    boolean leads =
        column < Math.min(source(), target()) && !Vocabulary.namesAMeasure(profile.name);
    return profile.kind == ColumnProfile.Kind.WHOLE
        && (Vocabulary.namesAnId(profile.name) || (leads && profile.isCounter()));
  }

  private static boolean isFlag(ColumnProfile profile, int column, Table table) {
    return table.filter().selectsBy(column) && !Vocabulary.namesAMeasure(profile.name);
  }
}
