package dev.bough.cli.command;

import static dev.bough.cli.result.Fields.COUNT;
import static dev.bough.cli.result.Fields.FILE;
import static dev.bough.cli.result.Fields.MAX;
import static dev.bough.cli.result.Fields.MEAN;
import static dev.bough.cli.result.Fields.MIN;
import static dev.bough.cli.result.Fields.QUANTILES;
import static dev.bough.cli.result.Fields.TREE;

import dev.bough.Distribution;
import dev.bough.PathSet;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.Section;
import dev.bough.cli.output.SummaryLayout;
import dev.bough.cli.output.TextLayout;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.ResultRow;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sums up the distribution of the paths' sums. */
final class SummaryCommand extends Command {
  private static final String QUARTILES = "0.25,0.5,0.75";

  SummaryCommand() {
    super(
        "summary",
        "Give the count, mean, range and quantiles of the paths' sums.",
        "--among tips tree.nwk",
        "--starts root --ends tips --quantiles 0.05,0.5,0.95 tree.nwk");
  }

  @Override
  Set<Section> sections() {
    return EnumSet.of(Section.BOUNDS, Section.PATHS);
  }

  @Override
  List<Option<?>> ownOptions() {
    return List.of(Options.QUANTILES);
  }

  @Override
  public List<Field<?>> fields(Request request) {
    return List.of(FILE, TREE, COUNT, MEAN, MIN, MAX, QUANTILES);
  }

  @Override
  public Iterator<ResultRow> rows(Request request, Scope scope) {
    PathSet<Integer, Integer> paths = scope.paths();
    if (paths.starts().isEmpty()) {
      return Collections.emptyIterator();
    }
    ResultRow row = new ResultRow(scope.subject());
    Distribution sums = paths.sums().orElse(null);
    if (sums == null) {
      return List.of(row.with(COUNT, 0L)).iterator();
    }
    List<BigDecimal> fractions = request.get(Options.QUANTILES, Options.QUANTILES.parse(QUARTILES));
    Map<String, BigDecimal> quantiles = new LinkedHashMap<>();
    for (BigDecimal quantile : sums.quantiles(fractions)) {
      quantiles.put(fractions.get(quantiles.size()).toPlainString(), quantile);
    }
    return List.of(
            row.with(COUNT, sums.count())
                .with(MEAN, sums.mean())
                .with(MIN, sums.min())
                .with(MAX, sums.max())
                .with(QUANTILES, quantiles))
        .iterator();
  }

  @Override
  TextLayout layout(Request request) {
    return new SummaryLayout(fields(request));
  }
}
