package dev.bough.cli.generated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.cli.command.Command;
import dev.bough.cli.command.Commands;
import dev.bough.cli.help.Completions;
import dev.bough.cli.help.ManPage;
import dev.bough.cli.option.JobSize;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the files that are made from the declared commands and options to those. With -Dgenerate,
 * it writes them first.
 */
class GeneratedFilesTest {
  static Set<Map.Entry<String, String>> files() throws IOException {
    Map<String, String> files = new TreeMap<>();
    files.put("bough-cli/src/dist/completions/bough.bash", Completions.of("bash"));
    files.put("bough-cli/src/dist/completions/_bough", Completions.of("zsh"));
    files.put("bough-cli/src/dist/man/man1/bough.1", ManPage.text());
    files.put("bough-python/src/bough/_commands.py", PythonSource.commands());
    files.put("bough-python/src/bough/_read.py", PythonSource.reading());
    files.put("bough-r/pkg/NAMESPACE", RSource.namespace());
    files.put("bough-r/pkg/R/commands.R", RSource.functions());
    RSource.helpPages().forEach((name, page) -> files.put("bough-r/pkg/man/" + name, page));
    files.put("bough-cli/src/dist/bin/bough", launcher());
    return files.entrySet();
  }

  /** Only its list of the words that make a job longer is made. */
  private static String launcher() throws IOException {
    StringBuilder cases = new StringBuilder();
    for (JobSize size : EnumSet.complementOf(EnumSet.of(JobSize.USUAL))) {
      Stream<String> commands =
          Commands.ALL.stream().filter(command -> command.jobSize() == size).map(Command::name);
      Stream<String> flags =
          Options.all().stream().filter(option -> option.jobSize() == size).map(Option::flag);
      cases.append(
          "      "
              + Stream.concat(commands, flags).collect(Collectors.joining(" | "))
              + ") most="
              + size.shortBelow()
              + " ;;\n");
    }
    return Files.readString(Path.of("src/dist/bin/bough"))
        .replaceFirst(
            "(?s)(?<=JobSize of each command and option.\n).*?(?= +# End)", cases.toString());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("files")
  void isWhatTheDeclarationsMake(Map.Entry<String, String> file) throws IOException {
    Path path = Path.of("..", file.getKey());
    if (System.getProperty("generate") != null) {
      Files.writeString(path, file.getValue());
    }
    assertThat(path).as("run mvn test -Dgenerate").hasContent(file.getValue());
  }
}
