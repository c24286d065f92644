package dev.bough.cli.output;

import static java.util.Objects.requireNonNull;

import dev.bough.cli.answer.Answer;
import dev.bough.cli.answer.Histogram;
import dev.bough.cli.answer.Subject;
import dev.bough.cli.answer.Wording;
import dev.bough.cli.args.Command;
import dev.bough.cli.args.Request;
import dev.bough.io.Messages;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Text for people, of the commands that give rows: a table, with bars for a histogram. A lone
 * summary stands upright.
 */
final class RowTextPrinter implements Printer {
  private static final int LONGEST_BAR = 40;
  private static final Set<String> NUMERIC =
      Set.of(
          "length",
          "sum",
          "mean",
          "edges",
          "count",
          "min",
          "max",
          "low",
          "high",
          "cluster",
          "size",
          "max_sum",
          "clusters",
          "largest");

  private final Request request;
  private final List<String> columns;
  private final Writer out;
  private Answer.@Nullable Row held;
  private @Nullable Table table;

  RowTextPrinter(Request request, List<String> columns, Writer out) {
    this.request = request;
    this.columns = columns;
    this.out = out;
  }

  @Override
  public void print(Answer answer) throws IOException {
    Answer.Row row = (Answer.Row) answer;
    if (request.command == Command.SUMMARY && held == null) {
      held = row;
      return;
    }
    if (table == null && held != null) {
      add(held);
    }
    add(row);
  }

  private void add(Answer.Row row) throws IOException {
    Map<String, String> cells = new LinkedHashMap<>();
    Subject subject = row.subject();
    if (subject != null) {
      if (request.files().size() > 1) {
        cells.put("file", subject.file());
      }
      cells.put("tree", subject.data().name());
    }
    cells.putAll(readable(row));
    if (row instanceof Histogram.Bin bin) {
      cells.put("", bar(bin));
    }
    if (table == null) {
      table = new Table(out, List.copyOf(cells.keySet()), NUMERIC);
    }
    table.add(List.copyOf(cells.values()));
  }

  private Map<String, String> readable(Answer.Row row) {
    Map<String, String> cells = new LinkedHashMap<>();
    List<? extends @Nullable Object> values = row.cells();
    for (int column = 0; column < columns.size(); column++) {
      Object value = column < values.size() ? values.get(column) : null;
      if (value instanceof BigDecimal mean && columns.get(column).equals("mean")) {
        value = Wording.readable(mean);
      }
      cells.put(columns.get(column), value == null ? "" : Fields.plain(value));
    }
    if ("false".equals(cells.remove("found"))) {
      cells.put("to", "(none)");
    }
    return cells;
  }

  /** Rounds up, so that only an empty bin has no bar. */
  private static String bar(Histogram.Bin bin) {
    BigInteger scaled = bin.count().multiply(BigInteger.valueOf(LONGEST_BAR));
    return "#"
        .repeat(scaled.add(bin.peak()).subtract(BigInteger.ONE).divide(bin.peak()).intValue());
  }

  @Override
  public void finish() throws IOException {
    if (table != null) {
      table.flush();
    } else if (held != null && held.cells().size() > 1) {
      printSummary(held);
    }
  }

  @Override
  public void conclude() throws IOException {
    if (table == null && (held == null || held.cells().size() == 1)) {
      out.write("No path meets the bounds.\n");
    }
  }

  private void printSummary(Answer.Row row) throws IOException {
    Map<String, String> cells = readable(row);
    out.write(
        "Sums of "
            + Wording.count(Long.parseLong(requireNonNull(cells.get("count"))), "path")
            + "\n");
    line("mean", cells.get("mean"));
    line("min", cells.get("min"));
    if (row.cells().get(columns.indexOf("quantiles")) instanceof Map<?, ?> quantiles) {
      for (Map.Entry<?, ?> quantile : quantiles.entrySet()) {
        String percent =
            new BigDecimal(quantile.getKey().toString()).movePointRight(2).toPlainString() + "%";
        line(percent.equals("50%") ? "median" : percent, Fields.plain(quantile.getValue()));
      }
    }
    line("max", cells.get("max"));
    line("in", Wording.origin(requireNonNull(row.subject())));
  }

  private void line(String name, @Nullable String value) throws IOException {
    out.write(
        Messages.escape("  " + name + " ".repeat(Math.max(1, 8 - name.length())) + value) + "\n");
  }
}
