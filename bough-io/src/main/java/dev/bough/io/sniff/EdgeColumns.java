package dev.bough.io.sniff;

import dev.bough.io.columns.Columns;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import java.util.List;

/** The roles of an edge table's columns. A role that no column has is {@link Columns#NONE}. */
public record EdgeColumns(EndNames.EndPair ends, int weight, int length, int label) {
  public static EdgeColumns find(SampledTable table, Report report) throws IOException {
    Columns columns = table.columns();
    int length = columns.take(Setting.LENGTH, report);
    int label = columns.take(Setting.LABEL, report);
    EndNames.EndPair ends =
        new EndFinder(table, List.of(columns.given(Setting.WEIGHT, report), length), report).find();
    return new EdgeColumns(
        ends, WeightFinder.inTable(table, ends, List.of(length, label), report), length, label);
  }

  public int source() {
    return ends.source();
  }

  public int target() {
    return ends.target();
  }
}
