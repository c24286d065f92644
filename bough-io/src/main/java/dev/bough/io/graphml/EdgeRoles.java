package dev.bough.io.graphml;

import static java.util.Objects.requireNonNullElse;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.Columns;
import dev.bough.io.columns.RowFilter;
import dev.bough.io.columns.Vocabulary;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.util.ArrayList;
import java.util.List;

/**
 * The attributes of a graph's edges that matter, as columns. They are chosen at the first edge,
 * which shows what the declarations may not: keys that are misplaced, and numbers typed as strings.
 *
 * @param known how many attributes there were to choose from
 */
record EdgeRoles(int weight, int length, int label, RowFilter filter, int known) {
  static EdgeRoles choose(EdgeKeys keys, EdgeData first, Report report) throws InputException {
    for (Setting role : List.of(Setting.WEIGHT, Setting.LENGTH, Setting.LABEL)) {
      keys.expect(requireNonNullElse(report.given(role), ""));
    }
    if (keys.attributes().stream().noneMatch(attribute -> attribute.numeric)) {
      keys.expect("weight");
    }
    Columns columns = keys.columns();
    int length = columns.take(Setting.LENGTH, report);
    int label = columns.take(Setting.LABEL, report);
    int weight = columns.given(Setting.WEIGHT, report);
    if (report.isGiven(Setting.WEIGHT)) {
      columns.enter(weight, Setting.WEIGHT, report);
    } else {
      weight = chooseWeight(keys, first, length, report);
    }

    return new EdgeRoles(weight, length, label, new RowFilter(columns, report), columns.width());
  }

  /**
   * Takes the attribute called weight, else the only numeric one that is no id, else the only
   * string that holds a number and is named as a measure.
   */
  private static int chooseWeight(EdgeKeys keys, EdgeData first, int length, Report report)
      throws InputException {
    Columns columns = keys.columns();
    List<Integer> named = columns.matching("weight");
    if (!named.isEmpty()) {
      columns.enter(named.get(0), Setting.WEIGHT, report);
      return named.get(0);
    }
    List<Integer> numeric = new ArrayList<>();
    List<Integer> measures = new ArrayList<>();
    List<Integer> others = new ArrayList<>();
    for (EdgeKeys.Attribute attribute : keys.attributes()) {
      if (attribute.column == length || Vocabulary.namesAnId(attribute.name)) {
        continue;
      }
      if (attribute.numeric) {
        numeric.add(attribute.column);
      } else if (DecimalParser.isNumber(first.text(attribute.column))) {
        others.add(attribute.column);
        if (Vocabulary.namesAMeasure(attribute.name)) {
          measures.add(attribute.column);
        }
      }
    }
    if (numeric.size() > 1) {
      throw report.cannotChoose(Setting.WEIGHT, columns.list(numeric), ", or give --weight none");
    }
    int chosen =
        !numeric.isEmpty() ? numeric.get(0) : measures.size() == 1 ? measures.get(0) : Columns.NONE;
    others.remove(Integer.valueOf(chosen));
    columns.enterWeightGuess(chosen, others, report);
    return chosen;
  }

  /** Tells of numeric keys that only later edges showed to be theirs. */
  void tellOfLateKeys(EdgeKeys keys, Report report) {
    for (EdgeKeys.Attribute attribute : keys.attributes()) {
      boolean telling = attribute.numeric || Vocabulary.namesAMeasure(attribute.name);
      if (attribute.column >= known && telling && !report.isGiven(Setting.WEIGHT)) {
        report.note(
            "late key",
            "some edges have "
                + Messages.quote(attribute.name)
                + ", which is not declared for edges and was not read; --weight takes it once it"
                + " is");
      }
    }
  }
}
