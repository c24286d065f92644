package dev.bough.cli.args;

import org.jspecify.annotations.Nullable;

/** The text of {@code --help}. */
public final class Help {
  private static final int COLUMN = 24;

  private Help() {}

  /** Returns the help of a command, or the overview for null. */
  public static String of(@Nullable Command command) {
    StringBuilder help = new StringBuilder();
    if (command == null) {
      help.append(
          "Bough finds the best path in a weighted tree or sequence, under bounds, exactly.\n\n");
      help.append("Usage: bough COMMAND [OPTION...] [FILE...]\n\nCommands:\n");
      for (Command each : Command.values()) {
        line(help, each.word(), each.summary(), COLUMN / 2);
      }
    } else {
      help.append("Usage: bough ").append(command.word()).append(" [OPTION...] [FILE...]\n\n");
      help.append("Prints, for each tree or sequence, ").append(command.summary()).append(".\n");
    }
    help.append(
        "\nFiles may be edge tables, Newick, NEXUS, SWC, GraphML, FASTA or bedGraph, plain or\n");
    help.append("compressed. '-', or no file when input is piped, is standard input.\n");
    help.append("\nExamples:\n  ")
        .append((command == null ? Command.LONGEST : command).examples())
        .append('\n');

    Option.Group group = null;
    for (Option option : Option.values()) {
      if (command == null || option.appliesTo(command)) {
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
    return command == null
        ? help + "'bough COMMAND --help' has examples for each command.\n"
        : help.toString();
  }

  private static void line(StringBuilder help, String name, String summary, int column) {
    help.append("  ")
        .append(name)
        .append(" ".repeat(column - 2 - name.length()))
        .append(summary)
        .append('\n');
  }
}
