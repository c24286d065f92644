package dev.bough.cli.command;

import static dev.bough.cli.result.Fields.EDGES;
import static dev.bough.cli.result.Fields.FROM;
import static dev.bough.cli.result.Fields.LENGTH;
import static dev.bough.cli.result.Fields.MEAN;
import static dev.bough.cli.result.Fields.SUM;
import static dev.bough.cli.result.Fields.TO;

import dev.bough.PathSet;
import dev.bough.TreePath;
import dev.bough.cli.option.JobSize;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.Section;
import dev.bough.cli.result.DeferredRows;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.ResultRow;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists every path, or those between the pairs of {@code --pairs}. */
final class ListCommand extends Command {
  ListCommand() {
    super(
        "list",
        "List the paths, each with its two ends and its sum.",
        "--among tips --max-sum 0.015 tree.nwk",
        "--pairs pairs.csv tree.nwk");
  }

  @Override
  Set<Section> sections() {
    return EnumSet.of(Section.BOUNDS, Section.PATHS);
  }

  @Override
  public JobSize jobSize() {
    return JobSize.UNBOUNDED;
  }

  @Override
  List<Option<?>> ownOptions() {
    return List.of(Options.WITHIN, Options.BETWEEN, Options.PAIRS);
  }

  @Override
  List<Field<?>> ownFields(Request request) {
    return List.of(FROM, TO, LENGTH, SUM, MEAN, EDGES);
  }

  @Override
  public boolean answersEachGroup(Request request) {
    return false;
  }

  @Override
  public Iterator<ResultRow> rows(Request request, Scope scope) {
    Stream<TreePath<Integer, Integer>> paths =
        request.has(Options.PAIRS) ? between(scope.paths(), scope.pairs()) : scope.paths().stream();
    return DeferredRows.of(
        paths.iterator(), path -> scope.withEndAndTotals(scope.row(FROM, path.first()), path));
  }

  private static Stream<TreePath<Integer, Integer>> between(
      PathSet<Integer, Integer> paths, List<Integer> pairs) {
    return IntStream.range(0, pairs.size() / 2)
        .mapToObj(pair -> paths.between(pairs.get(2 * pair), pairs.get(2 * pair + 1)))
        .flatMap(Optional::stream);
  }
}
