package dev.bough.cli.generated;

import dev.bough.cli.command.Command;
import dev.bough.cli.command.Commands;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The part of the R package that comes from the declarations: its functions, and their help pages.
 */
final class RSource {
  private static final String ORIGIN =
      "GeneratedFilesTest writes this file from the declared commands and options.";

  /** What {@code bough()} takes besides the options for reading. */
  private static final String INPUT =
      "The path of a file in any format, a phylogeny of ape, a graph of igraph, a data frame of"
          + " edges, or a numeric vector. With `series`, a data frame holds a series.";

  private RSource() {}

  static String functions() {
    StringBuilder source = new StringBuilder("# " + ORIGIN + "\n\noption_kinds <- c(\n");
    source.append(
        Options.all().stream()
            .filter(option -> !Keywords.kind(option).isEmpty())
            .map(option -> "  %s = \"%s\"".formatted(Keywords.name(option), Keywords.kind(option)))
            .collect(Collectors.joining(",\n", "", "\n)\n")));
    source.append(
        "\nbough <- function(\n  x,\n"
            + String.join(",\n", parameters(Keywords.ofReading()))
            + "\n) {\n  make_data(as.list(environment()))\n}\n");
    for (Command command : Commands.withRows()) {
      source.append(
          "\n"
              + function(command)
              + " <- function(\n  x,\n  ...,\n"
              + String.join(",\n", parameters(Keywords.of(command)))
              + ",\n  exact = FALSE\n) {\n  answer(\""
              + command.name()
              + "\", as.list(environment()), list(...))\n}\n");
    }
    return source.toString();
  }

  private static String function(Command command) {
    return "bough_" + command.name();
  }

  private static List<String> parameters(List<Option<?>> options) {
    return options.stream()
        .map(
            option -> "  " + Keywords.name(option) + (option.takesValue() ? " = NULL" : " = FALSE"))
        .toList();
  }

  static String namespace() {
    return "# "
        + ORIGIN
        + "\n\nexport(bough)\n"
        + Commands.withRows().stream()
            .map(command -> "export(" + function(command) + ")\n")
            .collect(Collectors.joining())
        + "export(bough_plot)\nS3method(print, bough)\n";
  }

  /** Returns each help page by the name of its file. */
  static Map<String, String> helpPages() {
    Map<String, String> pages = new TreeMap<>();
    pages.put(
        "bough.Rd",
        page(
            "bough",
            "Make Trees or Sequences to Ask About",
            "Hands trees or sequences to Bough's engine, which keeps them for further questions. A"
                + " file is read as the command reads it. Nothing is guessed about an object in"
                + " memory.",
            "x,\n" + String.join(",\n", parameters(Keywords.ofReading())),
            item("x", INPUT) + items(Keywords.ofReading()),
            "An object of class `bough`. It can be saved, or sent to another process.",
            "tree <- bough(data.frame(from = c(\"a\", \"b\"), to = c(\"b\", \"c\"), weight = c(0.1,"
                + " 0.2)))\n"
                + "  print(bough_longest(tree, max_sum = 0.3))"));
    for (Command command : Commands.withRows()) {
      String threshold = command.name().equals("clusters") ? ", max_sum = 1" : "";
      pages.put(
          function(command) + ".Rd",
          page(
              function(command),
              command.summary().substring(0, command.summary().length() - 1),
              command.summary() + " Each tree or sequence gets its own answer.",
              "x,\n  ...,\n"
                  + String.join(",\n", parameters(Keywords.of(command)))
                  + ",\n  exact = FALSE",
              item("x", "What `bough` returns, or anything that it takes.")
                  + item("...", "Options for `bough`, if `x` is still to be read.")
                  + items(Keywords.of(command))
                  + item("exact", Keywords.EXACT + " They are then text."),
              command.name().equals("matrix")
                  ? "A matrix with the nodes as the names of its rows and columns."
                  : "A data frame whose columns are the fields of the command's JSON.",
              "edges <- data.frame(from = c(\"a\", \"b\"), to = c(\"b\", \"c\"), weight = c(1,"
                  + " 2))\n"
                  + "  print("
                  + function(command)
                  + "(edges"
                  + threshold
                  + "))"));
    }
    return pages;
  }

  private static String page(
      String name,
      String title,
      String description,
      String usage,
      String items,
      String value,
      String example) {
    return "% "
        + ORIGIN
        + "\n\\name{"
        + name
        + "}\n\\alias{"
        + name
        + "}\n\\title{"
        + escape(title)
        + "}\n"
        + Keywords.wrapped("\\description{", "", escape(description) + "}")
        + "\\usage{\n"
        + name
        + "(\n  "
        + usage
        + "\n)\n}\n\\arguments{\n"
        + items
        + "}\n\\value{"
        + escape(value)
        + "}\n\\examples{\nif (nzchar(Sys.which(\"java\"))) {\n  "
        + example
        + "\n}\n}\n";
  }

  private static String items(List<Option<?>> options) {
    return options.stream()
        .map(option -> item(Keywords.name(option), Keywords.help(option)))
        .collect(Collectors.joining());
  }

  private static String item(String name, String help) {
    return Keywords.wrapped("\\item{" + name + "}{", "  ", escape(help) + "}");
  }

  private static String escape(String text) {
    return text.replace("%", "\\%").replaceAll("`(\\w+)`", "\\\\code{$1}");
  }
}
