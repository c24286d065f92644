package dev.bough.cli.command;

import static dev.bough.cli.result.Fields.COUNT;
import static dev.bough.cli.result.Fields.NODE;
import static dev.bough.cli.result.Fields.TOTAL;
import static dev.bough.cli.result.Fields.TRACK;

import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.Section;
import dev.bough.cli.output.CountLayout;
import dev.bough.cli.output.TextLayout;
import dev.bough.cli.result.DeferredRows;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.ResultRow;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Counts the paths of each tree, or with {@code --each} those from each start. */
final class CountCommand extends Command {
  CountCommand() {
    super(
        "count",
        "Count the paths.",
        "--leaves --max-sum 0.1 tree.nwk",
        "--max-length 3 --overall posterior.trees");
  }

  @Override
  Set<Section> sections() {
    return EnumSet.of(Section.BOUNDS, Section.PATHS, Section.READING_SEQUENCES);
  }

  @Override
  List<Option<?>> ownOptions() {
    return List.of(Options.WITHIN, Options.BETWEEN, Options.EACH, Options.OVERALL, Options.ENGINE);
  }

  @Override
  List<Field<?>> ownFields(Request request) {
    return request.has(Options.EACH) ? List.of(NODE, COUNT) : List.of(TOTAL, TRACK);
  }

  @Override
  public boolean isAboutManyPaths(Request request) {
    return request.has(Options.EACH) || request.groupColumn() != null;
  }

  @Override
  boolean usesWeights() {
    return false;
  }

  @Override
  public Iterator<ResultRow> rows(Request request, Scope scope) {
    if (request.has(Options.EACH)) {
      return DeferredRows.of(
          scope.paths().countEach(),
          start -> scope.row(NODE, start.node()).with(COUNT, start.count()));
    }
    return List.of(scope.row().with(TOTAL, BigInteger.valueOf(scope.count()))).iterator();
  }

  @Override
  Overall fold(Request request) {
    return new Overall() {
      private BigInteger total = BigInteger.ZERO;

      @Override
      public boolean add(ResultRow row) {
        total = total.add(row.require(TOTAL));
        return true;
      }

      @Override
      public List<ResultRow> finish() {
        return List.of(new ResultRow(null).with(TOTAL, total));
      }
    };
  }

  @Override
  TextLayout layout(Request request) {
    return request.has(Options.EACH) ? super.layout(request) : new CountLayout();
  }
}
