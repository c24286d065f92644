package dev.bough.cli.command;

import static dev.bough.cli.result.Fields.COUNT;
import static dev.bough.cli.result.Fields.MAX;
import static dev.bough.cli.result.Fields.MEAN;
import static dev.bough.cli.result.Fields.MIN;
import static dev.bough.cli.result.Fields.NODE;
import static dev.bough.cli.result.Fields.QUANTILES;

import dev.bough.Distribution;
import dev.bough.PathSet;
import dev.bough.cli.option.JobSize;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.Section;
import dev.bough.cli.output.SummaryLayout;
import dev.bough.cli.output.TextLayout;
import dev.bough.cli.result.DeferredRows;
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

/**
 * Sums up the distribution of the paths' sums, or with {@code --each} that of the paths from each
 * start.
 */
final class SummaryCommand extends Command {
  private static final String QUARTILES = "0.25,0.5,0.75";

  SummaryCommand() {
    super(
        "summary",
        "Give the count, mean, range and quantiles of the paths' sums.",
        "--among tips tree.nwk",
        "--among tips --metadata samples.csv --within site tree.nwk",
        "--starts root --ends tips --quantiles 0.05,0.5,0.95 tree.nwk");
  }

  @Override
  Set<Section> sections() {
    return EnumSet.of(Section.BOUNDS, Section.PATHS);
  }

  @Override
  public JobSize jobSize() {
    return JobSize.MANY_PASSES;
  }

  @Override
  List<Option<?>> ownOptions() {
    return List.of(Options.WITHIN, Options.BETWEEN, Options.EACH, Options.QUANTILES);
  }

  @Override
  List<Field<?>> ownFields(Request request) {
    return request.has(Options.EACH)
        ? List.of(NODE, COUNT, MEAN, MIN, MAX)
        : List.of(COUNT, MEAN, MIN, MAX, QUANTILES);
  }

  @Override
  void checkOwnOptions(Request request) {
    for (Option<?> option : List.of(Options.MIN_MEAN, Options.MAX_MEAN, Options.QUANTILES)) {
      request.refuseTogether(Options.EACH, option);
    }
  }

  @Override
  public Iterator<ResultRow> rows(Request request, Scope scope) {
    PathSet<Integer, Integer> paths = scope.paths();
    if (request.has(Options.EACH)) {
      return DeferredRows.of(
          paths.summarizeEach(),
          start ->
              scope
                  .row(NODE, start.node())
                  .with(COUNT, start.count())
                  .with(MEAN, start.mean().orElse(null))
                  .with(MIN, start.min().orElse(null))
                  .with(MAX, start.max().orElse(null)));
    }
    if (scope.groups().isEmpty() && paths.starts().isEmpty()) {
      return Collections.emptyIterator();
    }
    ResultRow row = scope.row();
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
    return request.has(Options.EACH) ? super.layout(request) : new SummaryLayout(fields(request));
  }
}
