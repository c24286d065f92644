package dev.bough.cli.output;

import static java.util.Objects.requireNonNull;

import dev.bough.cli.result.Field;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Summaries of sums, of which a lone one stands upright. */
public final class SummaryLayout extends FieldsLayout {
  public SummaryLayout(List<Field<?>> fields) {
    super(fields);
  }

  @Override
  public List<String> alone(ResultRow row) {
    long count = row.require(Fields.COUNT);
    if (count == 0) {
      return List.of(nothing());
    }
    List<String> lines = new ArrayList<>();
    lines.add("Sums of " + Wording.count(count, "path"));
    lines.add(line("mean", cell(row, Fields.MEAN)));
    lines.add(line("min", cell(row, Fields.MIN)));
    for (Map.Entry<String, BigDecimal> quantile : row.require(Fields.QUANTILES).entrySet()) {
      String percent = new BigDecimal(quantile.getKey()).movePointRight(2).toPlainString() + "%";
      lines.add(
          line(percent.equals("50%") ? "median" : percent, quantile.getValue().toPlainString()));
    }
    lines.add(line("max", cell(row, Fields.MAX)));
    lines.add(line("in", Wording.origin(requireNonNull(row.subject()))));
    return lines;
  }

  private static String line(String name, String value) {
    return "  " + name + " ".repeat(Math.max(1, 8 - name.length())) + value;
  }
}
