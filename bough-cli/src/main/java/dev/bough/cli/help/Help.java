package dev.bough.cli.help;

import dev.bough.cli.command.Command;
import dev.bough.cli.command.Commands;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Section;
import dev.bough.io.Format;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The text of {@code --help}. */
public final class Help {
  static final String PURPOSE =
      "Bough gives exact answers about the paths of a weighted tree or sequence.";
  static final String EXIT_STATUS =
      "The exit status is 0 for an answer, even \"no such path\". It is 2 for bad usage or input,"
          + " and 1 for any other failure.";

  private static final int COMMAND_COLUMN = 13;
  private static final int OPTION_COLUMN = 24;
  private static final int WIDTH = 80;

  private Help() {}

  /** Returns the help of a command, or the overview for null. */
  public static String of(@Nullable Command command) {
    return command == null ? overview() : about(command);
  }

  static String files() {
    return formats() + " With no file, it reads standard input.";
  }

  private static String formats() {
    StringJoiner formats = new StringJoiner(", ");
    for (Format format : Format.values()) {
      formats.add(format.title());
    }
    return "Bough reads these formats, plain or compressed: " + formats + ".";
  }

  private static String overview() {
    StringBuilder help =
        new StringBuilder(PURPOSE + "\nUsage: bough COMMAND [OPTION...] [FILE...]\n\n");
    for (Command each : Commands.ALL) {
      help.append(line(each.name(), each.summary(), COMMAND_COLUMN));
    }
    return help
        + "\n"
        + wrapped(files(), 0)
        + "\nExample: bough longest --min-sum 0.5 --max-sum 1.2 tree.nwk\n"
        + "To see a command's options and examples, run 'bough COMMAND --help'.\n";
  }

  private static String about(Command command) {
    StringBuilder help =
        new StringBuilder("Usage: bough " + command.name() + " [OPTION...] [FILE...]\n\n");
    help.append(command.summary())
        .append(
            !command.givesRows()
                ? "\nIt prints the page's address, and ends with Ctrl-C."
                : command.takesSequences()
                    ? "\nEach tree or sequence gets its own answer."
                    : "\nEach tree gets its own answer.")
        .append("\n\n")
        .append(
            wrapped(
                command.givesRows() ? files() : formats() + " You may also drop files on the page.",
                0))
        .append("\n\nExamples:\n  ")
        .append(String.join("\n  ", command.examples()))
        .append('\n');
    Section section = null;
    for (Option<?> option : Options.all()) {
      if (command.takes(option)) {
        if (option.section() != section) {
          section = option.section();
          help.append('\n').append(wrapped(section.title() + ":", 0)).append('\n');
        }
        help.append(line(usage(option), summary(option), OPTION_COLUMN));
      }
    }
    return help + "\n" + wrapped(EXIT_STATUS, 0) + "\n";
  }

  /** Returns, for example, "-o, --output FILE". */
  static String usage(Option<?> option) {
    return ((option.shortFlag().isEmpty() ? "" : option.shortFlag() + ", ")
            + option.flag()
            + " "
            + option.type().placeholder())
        .strip();
  }

  static String summary(Option<?> option) {
    return option.summary()
        + (option.is(Option.Trait.REPEATABLE) ? " You may repeat this option." : "");
  }

  private static String line(String name, String summary, int column) {
    return "  "
        + name
        + " ".repeat(Math.max(1, column - 2 - name.length()))
        + wrapped(summary, column)
        + "\n";
  }

  private static String wrapped(String text, int column) {
    int space = text.length() > WIDTH - column ? text.lastIndexOf(' ', WIDTH - column) : -1;
    return space < 0
        ? text
        : text.substring(0, space)
            + "\n"
            + " ".repeat(column)
            + wrapped(text.substring(space + 1), column);
  }
}
