package dev.bough.cli.command;

import static dev.bough.cli.result.Fields.EDGES;
import static dev.bough.cli.result.Fields.END;
import static dev.bough.cli.result.Fields.FOUND;
import static dev.bough.cli.result.Fields.FROM;
import static dev.bough.cli.result.Fields.LABELS;
import static dev.bough.cli.result.Fields.LENGTH;
import static dev.bough.cli.result.Fields.MEAN;
import static dev.bough.cli.result.Fields.NODE;
import static dev.bough.cli.result.Fields.PATH;
import static dev.bough.cli.result.Fields.RANGES;
import static dev.bough.cli.result.Fields.START;
import static dev.bough.cli.result.Fields.SUM;
import static dev.bough.cli.result.Fields.TO;
import static dev.bough.cli.result.Fields.TRACK;

import dev.bough.Goal;
import dev.bough.Result;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.OutputFormat;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.Section;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.output.BestOfEachLayout;
import dev.bough.cli.output.PathLayout;
import dev.bough.cli.output.TextLayout;
import dev.bough.cli.plot.PathPlot;
import dev.bough.cli.plot.Plot;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.PathRow;
import dev.bough.cli.result.Ranges;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The six commands that find the best paths: of each tree, or with {@code --each} of each start.
 */
final class GoalCommand extends Command {
  static final Command LONGEST =
      new GoalCommand(
          Goal.LONGEST,
          "Find the path with the most edges, or the greatest length.",
          "--min-sum 0.5 --max-sum 1.2 tree.nwk",
          "--weight loss_w --length km --max-sum 900 --start substation feeder.csv",
          "--min-mean 0.6 --min-length 200 --all --format bed genome.fa.gz");
  static final Command SHORTEST =
      new GoalCommand(
          Goal.SHORTEST,
          "Find the path with the fewest edges, or the least length.",
          "--min-sum 1000 --weight loss_w feeder.csv",
          "--min-sum 200 --series rain_mm weather.csv");
  static final Command HEAVIEST =
      new GoalCommand(
          Goal.HEAVIEST,
          "Find the path with the greatest sum, such as a tree's diameter.",
          "--leaves neuron.swc",
          "--each --reverse --weight km river.csv",
          "--max-length 1000 --top 10 coverage.bedgraph");
  static final Command LIGHTEST =
      new GoalCommand(
          Goal.LIGHTEST,
          "Find the path with the least sum, such as the closest pair.",
          "--leaves --top 3 tree.nwk",
          "--each --starts mine.txt --ends references.txt tree.nwk");
  static final Command DENSEST =
      new GoalCommand(
          Goal.DENSEST,
          "Find the path with the greatest mean, which is sum over length.",
          "--weight drop_m --length km --min-length 5 --directed river.csv",
          "--min-length 14 --series temp_max weather.csv");
  static final Command SPARSEST =
      new GoalCommand(
          Goal.SPARSEST,
          "Find the path with the least mean, which is sum over length.",
          "--min-length 500 genome.fa");

  private final Goal goal;

  private GoalCommand(Goal goal, String summary, String... examples) {
    super(goal.name().toLowerCase(Locale.ROOT), summary, examples);
    this.goal = goal;
  }

  @Override
  Set<Section> sections() {
    return EnumSet.of(Section.BOUNDS, Section.PATHS, Section.READING_SEQUENCES);
  }

  @Override
  List<Option<?>> ownOptions() {
    List<Option<?>> options =
        new ArrayList<>(
            List.of(
                Options.WITHIN,
                Options.BETWEEN,
                Options.TOP,
                Options.ALL,
                Options.OVERALL,
                Options.PLOT,
                Options.ENGINE));
    options.addAll(
        goal == Goal.DENSEST || goal == Goal.SPARSEST
            ? List.of()
            : List.of(Options.EACH, Options.TIES));
    return options;
  }

  @Override
  List<Field<?>> ownFields(Request request) {
    return request.has(Options.EACH)
        ? List.of(NODE, FOUND, TO, LENGTH, SUM, MEAN, EDGES)
        : List.of(FOUND, LENGTH, SUM, MEAN, EDGES, START, END, FROM, TO, PATH, LABELS, TRACK);
  }

  @Override
  void checkOwnOptions(Request request) {
    request.refuseTogether(Options.EACH, Options.MIN_MEAN);
    request.refuseTogether(Options.EACH, Options.MAX_MEAN);
    if (request.has(Options.TIES) && !request.has(Options.EACH)) {
      throw new UsageException("--ties is for the best paths from each node; add --each");
    }
  }

  @Override
  boolean usesWeights() {
    return goal != Goal.LONGEST && goal != Goal.SHORTEST;
  }

  @Override
  Set<OutputFormat> formats(Request request) {
    return request.has(Options.EACH)
        ? super.formats(request)
        : EnumSet.range(OutputFormat.TEXT, OutputFormat.BED);
  }

  @Override
  public boolean isAboutManyPaths(Request request) {
    return request.has(Options.EACH);
  }

  @Override
  public boolean usuallyHas(Field<?> field, Request request, boolean ofSequences) {
    List<Field<?>> unusual =
        ofSequences
            ? List.of(FROM, TO, LABELS, PATH, EDGES)
            : List.of(FROM, TO, LABELS, START, END);
    return super.usuallyHas(field, request, ofSequences)
        && (request.has(Options.EACH) || !unusual.contains(field));
  }

  @Override
  boolean suitsKim() {
    return goal == Goal.LONGEST;
  }

  @Override
  public Iterator<ResultRow> rows(Request request, Scope scope) {
    return request.has(Options.EACH)
        ? BestOfEachRows.of(goal, request, scope)
        : best(request, scope);
  }

  private static long limit(Request request) {
    return request.has(Options.ALL) ? Long.MAX_VALUE : request.get(Options.TOP, 1L);
  }

  private Iterator<ResultRow> best(Request request, Scope scope) {
    Iterator<? extends Result> results =
        request.picksMany()
            ? scope.findDisjoint(goal).iterator()
            : listOf(scope.find(goal)).iterator();
    if (!results.hasNext()) {
      // The ranges take several more searches, and only text shows them.
      boolean withMeans = request.has(Options.MIN_MEAN) || request.has(Options.MAX_MEAN);
      Ranges ranges =
          request.format() == OutputFormat.TEXT && scope.groups().isEmpty()
              ? scope.ranges(withMeans)
              : null;
      return List.of(none(scope.subject(), ranges).inGroups(scope.groups())).iterator();
    }
    long limit = limit(request);
    return new Iterator<>() {
      private long rank;

      @Override
      public boolean hasNext() {
        return rank < limit && results.hasNext();
      }

      @Override
      public ResultRow next() {
        return new PathRow(scope.subject(), results.next(), ++rank).inGroups(scope.groups());
      }
    };
  }

  private static List<Result> listOf(Optional<? extends Result> result) {
    return result.isPresent() ? List.of(result.get()) : List.of();
  }

  private static ResultRow none(@Nullable Subject subject, @Nullable Ranges ranges) {
    return new ResultRow(subject).with(FOUND, false).with(RANGES, ranges);
  }

  @Override
  Overall fold(Request request) {
    return new Ranking(goal, limit(request));
  }

  @Override
  public Plot picture(Request request) {
    return new PathPlot(request, goal);
  }

  @Override
  TextLayout layout(Request request) {
    if (request.has(Options.EACH)) {
      return new BestOfEachLayout(fields(request));
    }
    // Most people who ask for the longest path mean the greatest distance.
    return new PathLayout(
        request,
        goal == Goal.LONGEST && !request.hasBoundBesides()
            ? "'longest' counts edges; 'heaviest' finds the greatest sum of weights, such as a"
                + " distance."
            : "");
  }

  /** Keeps the best paths of all trees. Among equals, the earlier tree wins. */
  private static final class Ranking implements Overall {
    private final long limit;

    /** The worst is first. */
    private final PriorityQueue<PathRow> kept;

    private @Nullable Ranges ranges;

    Ranking(Goal goal, long limit) {
      this.limit = limit;
      kept =
          new PriorityQueue<>(
              Comparator.comparing(PathRow::result, goal.bestFirst())
                  .thenComparingLong(found -> found.subject().ordinal())
                  .thenComparingLong(PathRow::rank)
                  .reversed());
    }

    @Override
    public boolean add(ResultRow row) {
      if (row instanceof PathRow found) {
        kept.add(found);
        return kept.size() <= limit || !found.equals(kept.remove());
      }
      Ranges own = row.get(RANGES);
      ranges = own == null ? ranges : own.union(ranges);
      return true;
    }

    @Override
    public List<ResultRow> finish() {
      List<ResultRow> rows =
          new ArrayList<>(kept.isEmpty() ? List.of(none(null, ranges)) : List.of());
      while (!kept.isEmpty()) {
        PathRow worst = kept.remove();
        rows.add(new PathRow(worst.subject(), worst.result(), kept.size() + 1L));
      }
      Collections.reverse(rows);
      return rows;
    }
  }
}
