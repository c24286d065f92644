package dev.bough.cli.args;

import java.math.BigDecimal;

/** Refuses options that make no sense together, or without another. */
final class Conflicts {
  private Conflicts() {}

  static void refuse(Command command, Words words) {
    for (Option option : words.options().keySet()) {
      if (!option.appliesTo(command)) {
        throw new UsageException(
            option.flag()
                + (option == Option.EACH ? " does not serve " : " means nothing for ")
                + command.word()
                + "; leave it out");
      }
    }
    exclude(words, Option.TOP, Option.ALL);
    exclude(words, Option.DIRECTED, Option.REVERSE);
    exclude(words, Option.EACH, Option.ALL, Option.OVERALL, Option.PLOT);
    if (command.goal() != null) {
      exclude(words, Option.EACH, Option.MIN_MEAN, Option.MAX_MEAN);
    }
    if (command == Command.CLUSTERS && !words.has(Option.MAX_SUM) && !words.has(Option.SWEEP)) {
      throw new UsageException(
          "clusters needs a threshold; give --max-sum X, or --sweep to choose one");
    }
    if (command == Command.HISTOGRAM && words.has(Option.OVERALL) && !words.has(Option.BIN_WIDTH)) {
      throw new UsageException("--overall needs the same bins for all trees; give --bin-width W");
    }
    requireOrder(words, Option.MIN_LENGTH, Option.MAX_LENGTH);
    requireOrder(words, Option.MIN_SUM, Option.MAX_SUM);
    requireOrder(words, Option.MIN_MEAN, Option.MAX_MEAN);
    requireOrder(words, Option.MIN_WEIGHT, Option.MAX_WEIGHT);
  }

  private static void exclude(Words words, Option one, Option... others) {
    for (Option other : others) {
      if (words.has(one) && words.has(other)) {
        throw new UsageException(
            one.flag() + " and " + other.flag() + " cannot be used together; keep one");
      }
    }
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
}
