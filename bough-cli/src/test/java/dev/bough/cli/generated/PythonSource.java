package dev.bough.cli.generated;

import dev.bough.cli.command.Command;
import dev.bough.cli.command.Commands;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The part of the Python package that comes from the declarations, as its formatter would lay it
 * out.
 */
final class PythonSource {
  private static final String ORIGIN =
      "GeneratedFilesTest writes this file from the declared commands and options.";

  private PythonSource() {}

  static String commands() {
    StringBuilder source =
        new StringBuilder("\"\"\"A method for each command.\n\n" + ORIGIN + "\n\"\"\"\n");
    source.append(
        """

        from collections.abc import Hashable, Iterable, Iterator, Mapping
        from typing import Any, Literal, cast, overload

        import pandas as pd

        from bough._options import NodeSet, Number, Pairs, Table

        KINDS = {
        """);
    Options.all().stream()
        .filter(option -> !Keywords.kind(option).isEmpty())
        .forEach(
            option ->
                source.append(
                    "    \"%s\": \"%s\",\n"
                        .formatted(Keywords.name(option), Keywords.kind(option))));
    source.append(
        """
        }


        class Commands:
            def _answer(self, command: str, keywords: Mapping[str, Any]) -> Any:
                raise NotImplementedError
        """);
    Commands.withRows().forEach(command -> source.append(method(command)));
    return source.toString();
  }

  private static String method(Command command) {
    List<Option<?>> options = Keywords.of(command);
    String head =
        "    def "
            + command.name()
            + "(\n        self,\n        *,\n"
            + parameters(options, "        ")
            + "        exact: bool = False,\n";
    String help =
        "        \"\"\""
            + command.summary()
            + "\n\n        Args:\n"
            + arguments(options, "            ")
            + argument("exact", Keywords.EXACT, "            ");
    String call = "self._answer(\"" + command.name() + "\", locals())";
    if (!command.name().equals("list")) {
      return "\n"
          + head
          + "    ) -> pd.DataFrame:\n"
          + help
          + "        \"\"\"\n        return cast(\"pd.DataFrame\", "
          + call
          + ")\n";
    }
    return "\n    @overload\n"
        + head
        + "        chunks: Literal[False] = False,\n    ) -> pd.DataFrame: ...\n"
        + "\n    @overload\n"
        + head
        + "        chunks: Literal[True],\n    ) -> Iterator[pd.DataFrame]: ...\n"
        + "\n"
        + head
        + "        chunks: bool = False,\n    ) -> Any:\n"
        + help
        + argument(
            "chunks",
            "Yield frames of some rows each, which are found as they are asked for.",
            "            ")
        + "        \"\"\"\n        return "
        + call
        + "\n";
  }

  static String reading() {
    return "\"\"\"Reading a file.\n\n"
        + ORIGIN
        + "\n\"\"\"\n"
        + """

        from collections.abc import Iterable
        from typing import IO, Literal

        from bough._data import Data
        from bough._options import File, Number
        from bough._sources import read_file


        def read(
            file: File | IO[bytes] | IO[str],
            *,
        """
        + parameters(Keywords.ofReading(), "    ")
        + ") -> Data:\n"
        + "    \"\"\"Read the trees or sequences of a file in any format, as the command does.\n\n"
        + "    Args:\n"
        + argument("file", "A path, or an open file.", "        ")
        + arguments(Keywords.ofReading(), "        ")
        + "    \"\"\"\n    return read_file(file, locals())\n";
  }

  private static String parameters(List<Option<?>> options, String indent) {
    return options.stream()
        .map(
            option ->
                indent
                    + Keywords.name(option)
                    + (option.takesValue()
                        ? ": " + type(option) + " | None = None,\n"
                        : ": bool = False,\n"))
        .collect(Collectors.joining());
  }

  private static String type(Option<?> option) {
    String choices =
        option.type().choices().stream().collect(Collectors.joining("\", \"", "Literal[\"", "\"]"));
    if (!option.type().choices().isEmpty()) {
      return choices.length() < Keywords.WIDTH / 2 ? choices : "str";
    }
    return switch (Keywords.kind(option)) {
      case "set" -> "NodeSet";
      case "node" -> "Hashable";
      case "table" -> "Table";
      case "pairs" -> "Pairs";
      case "numbers" -> "Number | Iterable[Number]";
      default -> {
        String one =
            switch (option.type().placeholder()) {
              case "N", "X", "W", "S", "K", "VALUE" -> "Number";
              case "COLUMN", "LINE", "NAME", "MONTH" -> "str | int";
              default -> "str";
            };
        yield option.is(Option.Trait.REPEATABLE) ? one + " | Iterable[" + one + "]" : one;
      }
    };
  }

  private static String arguments(List<Option<?>> options, String indent) {
    return options.stream()
        .map(option -> argument(Keywords.name(option), Keywords.help(option), indent))
        .collect(Collectors.joining());
  }

  private static String argument(String name, String help, String indent) {
    return Keywords.wrapped(indent + name + ": ", indent + "    ", help);
  }
}
