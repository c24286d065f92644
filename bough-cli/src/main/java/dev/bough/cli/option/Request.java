package dev.bough.cli.option;

import static java.util.Objects.requireNonNullElse;

import dev.bough.Engine;
import dev.bough.Query;
import dev.bough.io.ReadOptions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A command's name and options, parsed and checked against one another. It names no input. */
public final class Request {
  /** More threads than this would only exhaust the system. */
  private static final int MAX_THREADS = 1024;

  /** An option with its values, as they were typed and as they were parsed. */
  private record Given<T>(Option<T> option, List<String> texts, List<T> values) {
    static <T> Given<T> parse(Option<T> option, List<String> texts) {
      List<T> values = new ArrayList<>();
      for (String text : texts) {
        values.add(option.parse(text));
      }
      return new Given<>(option, texts, values);
    }

    ReadOptions onReading(ReadOptions before) {
      ReadOptions options = before;
      for (T value : values) {
        try {
          options = option.effect().onReading(options, value);
        } catch (IllegalArgumentException unusable) {
          throw new UsageException(option.flag() + ": " + unusable.getMessage());
        }
      }
      return options;
    }

    Query onBounds(Query query) {
      return option.effect().onBounds(query, values.get(0));
    }
  }

  private final String command;

  /** In the order of their declaration. */
  private final Map<Option<?>, Given<?>> given = new LinkedHashMap<>();

  private final int threads;
  private final ReadOptions reading;
  private final Query route;

  /** Takes the values of options as they are typed, or throws a {@link UsageException}. */
  public Request(String command, Map<Option<?>, List<String>> options) {
    this.command = command;
    for (Option<?> option : Options.all()) {
      List<String> texts = options.get(option);
      if (texts != null) {
        given.put(option, Given.parse(option, texts));
        refuseConflicts(option);
      }
    }
    threads =
        (int)
            Math.min(
                MAX_THREADS,
                get(Options.THREADS, (long) Runtime.getRuntime().availableProcessors()));
    ReadOptions read = ReadOptions.defaults().threads(threads);
    Query query = Query.anyPath().threads(threads);
    for (Given<?> each : given.values()) {
      read = each.onReading(read);
      query = each.option.effect().onRoute(query);
    }
    reading = read;
    route = query;
    try {
      bounded(query);
    } catch (IllegalArgumentException contradiction) {
      throw new UsageException(String.valueOf(contradiction.getMessage()));
    }
  }

  private void refuseConflicts(Option<?> option) {
    for (Option<?> other : option.excluded()) {
      refuseTogether(other, option);
    }
    Option<BigDecimal> minimum = option.minimum();
    BigDecimal least = minimum == null ? null : get(minimum);
    if (minimum != null
        && least != null
        && get(option) instanceof BigDecimal most
        && least.compareTo(most) > 0) {
      throw new UsageException(
          minimum.flag()
              + " "
              + texts(minimum).get(0)
              + " is above "
              + option.flag()
              + " "
              + texts(option).get(0)
              + ", so no path could meet both; swap or change them");
    }
  }

  /** Throws if both options were given. */
  public void refuseTogether(Option<?> one, Option<?> other) {
    if (has(one) && has(other)) {
      throw new UsageException(
          one.flag() + " and " + other.flag() + " cannot be used together; keep one");
    }
  }

  /** Returns the name of the command. */
  public String command() {
    return command;
  }

  /** Returns the options that were given, in the order of the help. */
  public Set<Option<?>> options() {
    return Collections.unmodifiableSet(given.keySet());
  }

  public boolean has(Option<?> option) {
    return given.containsKey(option);
  }

  /** Returns an option's value, or null if it was not given. */
  @SuppressWarnings("unchecked") // Each option is the key of its own values.
  public <T> @Nullable T get(Option<T> option) {
    Given<?> found = given.get(option);
    return found == null ? null : (T) found.values.get(0);
  }

  public <T> T get(Option<T> option, T fallback) {
    return requireNonNullElse(get(option), fallback);
  }

  /** Returns an option's values as they were typed. */
  public List<String> texts(Option<?> option) {
    Given<?> found = given.get(option);
    return found == null ? List.of() : found.texts;
  }

  public int threads() {
    return threads;
  }

  public OutputFormat format() {
    return get(Options.FORMAT, OutputFormat.TEXT);
  }

  public ReadOptions reading() {
    return reading;
  }

  /**
   * Returns the query without its bounds, and without the nodes, which differ from tree to tree.
   */
  public Query route() {
    return route;
  }

  /** Adds the bounds and the engine to a query. */
  public Query bounded(Query unbounded) {
    Query query = unbounded;
    for (Given<?> each : given.values()) {
      query = each.onBounds(query);
    }
    return query;
  }

  /** Tells whether there is a bound, other than some. */
  public boolean hasBoundBesides(Option<?>... some) {
    for (Option<?> option : given.keySet()) {
      if (option.section() == Section.BOUNDS && !Arrays.asList(some).contains(option)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether one tree may have several best paths. */
  public boolean picksMany() {
    return has(Options.TOP) || has(Options.ALL);
  }

  /** Returns the column of {@code --within} or {@code --between}, if either was given. */
  public @Nullable String groupColumn() {
    return get(has(Options.WITHIN) ? Options.WITHIN : Options.BETWEEN);
  }

  public boolean usesKim() {
    return get(Options.ENGINE) == Engine.KIM;
  }
}
