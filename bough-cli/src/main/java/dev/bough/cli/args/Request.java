package dev.bough.cli.args;

import dev.bough.Engine;
import dev.bough.Query;
import dev.bough.io.Messages;
import dev.bough.io.ReadOptions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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

  /** The query without its bounds. Its start, which differs from tree to tree, is not set. */
  public final Query unbounded;

  /** The query, again without its start. */
  public final Query query;

  public Request(Command command, Words words) {
    this.command = command;
    this.words = words;
    for (Option option : words.options().keySet()) {
      if (!option.appliesTo(command)) {
        throw new UsageException(
            option.flag() + " means nothing for " + command.word() + "; leave it out");
      }
    }
    if (words.has(Option.TOP) && words.has(Option.ALL)) {
      throw new UsageException("--top and --all cannot be used together; keep one");
    }
    format = OutputFormat.valueOf(words.constant(Option.FORMAT));
    if (format == OutputFormat.BED && command.goal() == null) {
      throw new UsageException(
          "--format bed lists regions, and "
              + command.word()
              + " gives none; use text, json or tsv");
    }
    String plot = words.text(Option.PLOT);
    if (plot != null && !plot.toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new UsageException(
          "--plot draws SVG, but was given "
              + Messages.quote(plot)
              + "; give a name that ends in .svg");
    }
    reading =
        command == Command.INFO ? ReadingOptions.of(words).surveying() : ReadingOptions.of(words);
    threads =
        (int)
            Math.min(
                MAX_THREADS,
                words.count(Option.THREADS, Runtime.getRuntime().availableProcessors()));
    limit = words.has(Option.ALL) ? Long.MAX_VALUE : words.count(Option.TOP, 1);
    unbounded = route(words).threads(threads);
    query = bounded(unbounded, words).engine(engine(command, words));
  }

  private static Query route(Words words) {
    Query query = words.has(Option.DIRECTED) ? Query.anyPath().directed() : Query.anyPath();
    return words.has(Option.LEAVES) ? query.betweenLeaves() : query;
  }

  private static Query bounded(Query unbounded, Words words) {
    requireOrder(words, Option.MIN_LENGTH, Option.MAX_LENGTH);
    requireOrder(words, Option.MIN_SUM, Option.MAX_SUM);
    requireOrder(words, Option.MIN_MEAN, Option.MAX_MEAN);
    Query query = unbounded;
    for (Option option : words.options().keySet()) {
      BigDecimal bound = option.group == Option.Group.BOUNDS ? words.number(option) : null;
      if (bound != null) {
        query =
            switch (option) {
              case MIN_LENGTH -> query.minLength(bound);
              case MAX_LENGTH -> query.maxLength(bound);
              case MIN_SUM -> query.minSum(bound);
              case MAX_SUM -> query.maxSum(bound);
              case MIN_MEAN -> query.minMean(bound);
              case MAX_MEAN -> query.maxMean(bound);
              default -> throw new AssertionError(option);
            };
      }
    }
    return query;
  }

  private static void requireOrder(Words words, Option min, Option max) {
    BigDecimal least = words.number(min);
    BigDecimal most = words.number(max);
    if (least != null && most != null && least.compareTo(most) > 0) {
      throw new UsageException(
          min.flag()
              + " "
              + words.text(min)
              + " is above "
              + max.flag()
              + " "
              + words.text(max)
              + ", so no path could meet both; swap or change them");
    }
  }

  private static Engine engine(Command command, Words words) {
    if (Engine.valueOf(words.constant(Option.ENGINE)) != Engine.KIM) {
      return Engine.FAST;
    }
    List<String> refused =
        new ArrayList<>(command == Command.LONGEST ? List.of() : List.of(command.word()));
    for (Option option :
        List.of(
            Option.MIN_MEAN,
            Option.MAX_MEAN,
            Option.LENGTH,
            Option.DIRECTED,
            Option.LEAVES,
            Option.START,
            Option.TOP,
            Option.ALL)) {
      if (words.has(option)) {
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
    return Engine.valueOf(words.constant(Option.ENGINE)) == Engine.KIM;
  }

  public boolean hasBounds() {
    return words.options().keySet().stream()
        .anyMatch(option -> option.group == Option.Group.BOUNDS);
  }

  public boolean boundsMean() {
    return words.has(Option.MIN_MEAN) || words.has(Option.MAX_MEAN);
  }

  /** Returns the inputs, where "-" is standard input. */
  public List<String> files() {
    return words.files().isEmpty() ? List.of("-") : words.files();
  }
}
