package dev.bough.cli.option;

import dev.bough.Nodes;
import dev.bough.Query;
import dev.bough.io.ReadOptions;

/**
 * What an option sets. An effect overrides one method, and leaves all else as it is. Effects are
 * classes, since linking a lambda for each option would add a seventh to the time of a short run.
 *
 * @param <T> the type of the option's value
 */
public class Effect<T> {
  Effect() {}

  /** The command, or the process that runs it, looks the value up in the {@link Request}. */
  static <T> Effect<T> lookedUp() {
    return new Effect<>();
  }

  /** Says how to read a file. */
  ReadOptions onReading(ReadOptions options, T value) {
    return options;
  }

  /** Bounds a path's totals or weights. */
  Query onBounds(Query query, T value) {
    return query;
  }

  /** Says which way paths may run, or where they may end, in any tree. */
  Query onRoute(Query query) {
    return query;
  }

  /** Applies the nodes that a set has in one tree. */
  public Query onNodes(Query query, Nodes nodes) {
    return query;
  }
}
