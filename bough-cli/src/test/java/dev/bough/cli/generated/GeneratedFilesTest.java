package dev.bough.cli.generated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.cli.help.Completions;
import dev.bough.cli.help.ManPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the files that are made from the declared commands and options to those. With -Dgenerate,
 * it writes them first.
 */
class GeneratedFilesTest {
  static Set<Map.Entry<String, String>> files() {
    Map<String, String> files = new TreeMap<>();
    files.put("bough-cli/src/dist/completions/bough.bash", Completions.of("bash"));
    files.put("bough-cli/src/dist/completions/_bough", Completions.of("zsh"));
    files.put("bough-cli/src/dist/man/man1/bough.1", ManPage.text());
    files.put("bough-python/src/bough/_commands.py", PythonSource.commands());
    files.put("bough-python/src/bough/_read.py", PythonSource.reading());
    files.put("bough-r/pkg/NAMESPACE", RSource.namespace());
    files.put("bough-r/pkg/R/commands.R", RSource.functions());
    RSource.helpPages().forEach((name, page) -> files.put("bough-r/pkg/man/" + name, page));
    return files.entrySet();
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
