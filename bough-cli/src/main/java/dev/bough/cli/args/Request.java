package dev.bough.cli.args;

import dev.bough.Engine;
import dev.bough.Query;
import dev.bough.io.Messages;
import dev.bough.io.ReadOptions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A command line that has been checked, and what it means. */
public final class Request {
  /** More threads than this would only exhaust the system. */
  private static final int MAX_THREADS = 1024;

  public final Command command;
  public final Words words;
  public final OutputFormat format;
  public final ReadOptions reading;
  public final int threads;

  /** The most results for a tree or, with --overall, for all together. */
  public final long limit;

  /**
   * The query without its bounds, and without the nodes that it names, which differ from tree to
   * tree.
   */
  public final Query route;

  private final Map<Option, BigDecimal> bounds = new EnumMap<>(Option.class);
  private final Engine engine;

  public Request(Command command, Words words) {
    this.command = command;
    this.words = words;
    Conflicts.refuse(command, words);
    format = OutputFormat.valueOf(words.constant(Option.FORMAT));
    if (format == OutputFormat.BED && (command.goal() == null || words.has(Option.EACH))) {
      throw new UsageException(
          "--format bed lists regions, and "
              + (words.has(Option.EACH) ? "--each" : command.word())
              + " gives none; use text, json or tsv");
    }
    String plot = words.text(Option.PLOT);
    if (plot != null && !plot.toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new UsageException(
          "--plot draws SVG, but was given "
              + Messages.quote(plot)
              + "; give a name that ends in .svg");
    }
    ReadOptions given = ReadingOptions.of(words);
    threads =
        (int)
            Math.min(
                MAX_THREADS,
                words.count(Option.THREADS, Runtime.getRuntime().availableProcessors()));
    reading = forQuestion(given).threads(threads);
    limit = words.has(Option.ALL) ? Long.MAX_VALUE : words.count(Option.TOP, 1);
    route = route(words).threads(threads);
    engine = engine(command, words);
    for (Option option : words.options().keySet()) {
      if (option.group == Option.Group.BOUNDS) {
        bounds.put(option, Words.number(option, words.texts(option).get(0)));
      }
    }
  }

  private ReadOptions forQuestion(ReadOptions given) {
    boolean weighs =
        command != Command.COUNT && command != Command.LONGEST && command != Command.SHORTEST;
    for (Option option : words.options().keySet()) {
      weighs |=
          option.group == Option.Group.BOUNDS
              && option != Option.MIN_LENGTH
              && option != Option.MAX_LENGTH;
    }
    ReadOptions options =
        command == Command.INFO
            ? given.surveying()
            : weighs ? given : given.forUnweightedQuestion();
    return words.has(Option.DIRECTED) || words.has(Option.REVERSE)
        ? options.forDirectedQuestion()
        : options;
  }

  private static Query route(Words words) {
    Query query = words.has(Option.DIRECTED) ? Query.anyPath().directed() : Query.anyPath();
    query = words.has(Option.REVERSE) ? query.reversed() : query;
    return words.has(Option.LEAVES) ? query.betweenLeaves() : query;
  }

  /** Adds the bounds and the engine to a query. */
  public Query bounded(Query unbounded) {
    Query query = unbounded.engine(engine);
    for (Map.Entry<Option, BigDecimal> bound : bounds.entrySet()) {
      query =
          switch (bound.getKey()) {
            case MIN_LENGTH -> query.minLength(bound.getValue());
            case MAX_LENGTH -> query.maxLength(bound.getValue());
            case MIN_SUM -> query.minSum(bound.getValue());
            case MAX_SUM -> query.maxSum(bound.getValue());
            case MIN_MEAN -> query.minMean(bound.getValue());
            case MAX_MEAN -> query.maxMean(bound.getValue());
            case MIN_WEIGHT -> query.minWeight(bound.getValue());
            case MAX_WEIGHT -> query.maxWeight(bound.getValue());
            default -> throw new AssertionError(bound.getKey());
          };
    }
    return query;
  }

  private static Engine engine(Command command, Words words) {
    if (Engine.valueOf(words.constant(Option.ENGINE)) != Engine.KIM) {
      return Engine.FAST;
    }
    List<String> refused =
        new ArrayList<>(command == Command.LONGEST ? List.of() : List.of(command.word()));
    List<Option> unsupported =
        List.of(
            Option.MIN_MEAN,
            Option.MAX_MEAN,
            Option.MIN_WEIGHT,
            Option.MAX_WEIGHT,
            Option.LENGTH,
            Option.TOP,
            Option.ALL);
    for (Option option : words.options().keySet()) {
      if (option.isForTrees() || unsupported.contains(option)) {
        refused.add(option.flag());
      }
    }
    if (!refused.isEmpty()) {
      throw new UsageException(
          "--engine kim finds only the longest path under bounds on edge count and sum, and does"
              + " not support "
              + String.join(", ", refused)
              + "; leave out --engine");
    }
    return Engine.KIM;
  }

  /** Tells whether one tree may have several results. */
  public boolean picksMany() {
    return words.has(Option.TOP) || words.has(Option.ALL);
  }

  public boolean usesKim() {
    return engine == Engine.KIM;
  }

  public boolean hasBounds() {
    return !bounds.isEmpty();
  }

  public boolean boundsMean() {
    return words.has(Option.MIN_MEAN) || words.has(Option.MAX_MEAN);
  }

  /** Returns the inputs, where "-" is standard input. */
  public List<String> files() {
    return words.files().isEmpty() ? List.of("-") : words.files();
  }
}
