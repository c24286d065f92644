package dev.bough.cli.generated;

import dev.bough.cli.command.Command;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Section;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The declared options, as the Python and R packages see them. */
final class Keywords {
  /** The width of a line of generated code. */
  static final int WIDTH = 100;

  static final String EXACT =
      "Give sums and means as exact decimals, and not as floating-point numbers.";

  private static final Set<Section> READING =
      EnumSet.of(Section.READING, Section.READING_TREES, Section.READING_SEQUENCES);

  /** The others of their sections serve a process. */
  private static final List<Option<?>> ON_RUNNING =
      List.of(Options.QUIET, Options.ENGINE, Options.THREADS);

  private Keywords() {}

  static List<Option<?>> ofReading() {
    return Options.all().stream()
        .filter(option -> READING.contains(option.section()) || option == Options.QUIET)
        .toList();
  }

  static List<Option<?>> of(Command command) {
    return Options.all().stream()
        .filter(command::takes)
        .filter(
            option ->
                ON_RUNNING.contains(option)
                    || !(READING.contains(option.section())
                        || option.section() == Section.OUTPUT
                        || option.section() == Section.RUNNING))
        .toList();
  }

  static String name(Option<?> option) {
    return option.flag().substring(2).replace('-', '_');
  }

  /** Returns how a package must send a value that is more than a number or text, or nothing. */
  static String kind(Option<?> option) {
    return option == Options.METADATA
        ? "table"
        : option == Options.PAIRS
            ? "pairs"
            : Map.of("SET", "set", "NODE", "node", "P,P", "numbers")
                .getOrDefault(option.type().placeholder(), "");
  }

  /** Returns an option's help, with other options named as keywords. */
  static String help(Option<?> option) {
    String placeholder = option.type().placeholder();
    String help =
        option
                .summary()
                .replace(
                    placeholder + " is ",
                    option.type().choices().isEmpty() ? placeholder + " is " : "It is ")
            + " "
            + option.details();
    return asKeywords(
        help
            + (kind(option).equals("set")
                ? " The set may also be a collection of nodes."
                : option.is(Option.Trait.REPEATABLE) ? " You may give several." : ""));
  }

  static String asKeywords(String text) {
    return Pattern.compile("--([a-z-]+)")
        .matcher(text)
        .replaceAll(flag -> "`" + flag.group(1).replace('-', '_') + "`");
  }

  /** Breaks text into lines, of which the first and the others have their own starts. */
  static String wrapped(String first, String others, String text) {
    StringBuilder lines = new StringBuilder();
    StringBuilder line = new StringBuilder(first);
    for (String word : text.split(" ", -1)) {
      if (line.length() + word.length() > WIDTH) {
        lines.append(line.toString().stripTrailing()).append('\n');
        line = new StringBuilder(others);
      }
      line.append(word).append(' ');
    }
    return lines + line.toString().stripTrailing() + "\n";
  }
}
