package dev.bough.cli.args;

import org.jspecify.annotations.Nullable;

/** The text of {@code --help}. */
public final class Help {
  private static final int COLUMN = 24;
  private static final int WIDTH = 80;

  private static final String FILES =
      """
      Files may be tables (text, xlsx, JSON), Newick, NEXUS, phyloXML, Nextstrain,
      SWC, GraphML, FASTA or tracks, plain or compressed. '-', or no file when input
      is piped, is standard input.
      """;

  private Help() {}

  /** Returns the help of a command, or the overview for null. */
  public static String of(@Nullable Command command) {
    return command == null ? overview() : about(command);
  }

  private static String overview() {
    StringBuilder help = new StringBuilder();
    help.append("Bough answers exactly about the paths of a weighted tree or sequence.\n\n");
    help.append("Usage: bough COMMAND [OPTION...] [FILE...]\n\n");
    for (Command each : Command.values()) {
      line(help, each.word(), each.summary(), COLUMN / 2);
    }
    return help
        + "\n"
        + FILES
        + "\nExample: bough longest --min-sum 0.5 --max-sum 1.2 tree.nwk\n"
        + "'bough COMMAND --help' lists a command's options, with examples.\n";
  }

  private static String about(Command command) {
    StringBuilder help = new StringBuilder();
    help.append("Usage: bough ").append(command.word()).append(" [OPTION...] [FILE...]\n\n");
    help.append(
            command.isOfManyPaths()
                ? "Prints, for each tree, "
                : "Prints, for each tree or sequence, ")
        .append(command.summary())
        .append(".\n\n");
    help.append(FILES).append("\nExamples:\n  ").append(command.examples()).append('\n');

    Option.Group group = null;
    for (Option option : Option.values()) {
      if (option.appliesTo(command)) {
        if (option.group != group) {
          group = option.group;
          help.append('\n').append(group.title).append(":\n");
        }
        String also = option.shortFlag().isEmpty() ? "" : " (also " + option.shortFlag() + ")";
        line(help, option.flag() + " " + option.valueName, option.summary() + also, COLUMN);
      }
    }
    help.append(
        "\n"
            + "Exit status: 0 answered (\"no such path\" is an answer), 2 bad usage or input, 1"
            + " other.\n");
    return help.toString();
  }

  private static void line(StringBuilder help, String name, String summary, int column) {
    help.append("  ")
        .append(name)
        .append(" ".repeat(column - 2 - name.length()))
        .append(wrapped(summary, column))
        .append('\n');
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
