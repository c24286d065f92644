package dev.bough.io.graphml;

import static java.util.Objects.requireNonNullElse;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.Columns;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.sniff.WeightFinder;
import dev.bough.io.where.RowFilter;
import java.util.BitSet;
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
    report.seeColumns(columns.arguments());
    int length = columns.take(Setting.LENGTH, report);
    int label = columns.take(Setting.LABEL, report);
    BitSet numeric = new BitSet();
    for (EdgeKeys.Attribute attribute : keys.attributes()) {
      numeric.set(attribute.column, attribute.numeric);
    }
    int weight = WeightFinder.inAttributes(columns, numeric, first, length, report);
    return new EdgeRoles(weight, length, label, new RowFilter(columns, report), columns.width());
  }

  /** Tells of numeric keys that only later edges showed to be theirs. */
  void tellOfLateKeys(EdgeKeys keys, Report report) {
    for (EdgeKeys.Attribute attribute : keys.attributes()) {
      boolean telling = attribute.numeric || WeightFinder.couldWeigh(attribute.name);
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
