package dev.bough.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every command and Java snippet of the manual against the packaged archive, unpacked outside
 * the checkout, and compares the output with what the manual shows.
 */
class ManualIT {
  private static final Pattern SESSION = Pattern.compile("```console\n(.*?)```", Pattern.DOTALL);
  private static final Pattern PROGRAM =
      Pattern.compile("```java\n(.*?)```\\s+(?:[^`\n]*\\s+)?```text\n(.*?)```", Pattern.DOTALL);

  private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)");

  @TempDir static Path scratch;
  private static Shell shell;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    shell = Shell.unpackIn(scratch);
    home = shell.home();
  }

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Shell.ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of("README.md", "CHANGELOG.md", "CONTRIBUTING.md", "bough-cli/src/dist/README.md")
              .map(Shell.ROOT::resolve),
          docs.filter(page -> page.toString().endsWith(".md")))
          .sorted()
          .toList()
          .stream();
    }
  }

  @TestFactory
  Stream<DynamicTest> commandsPrintWhatIsShown() throws IOException {
    return pages()
        .flatMap(page -> SESSION.matcher(read(page)).results())
        .flatMap(session -> Pattern.compile("(?m)^\\$ ").splitAsStream(session.group(1)).skip(1))
        .map(step -> step.split("(?<!\\\\)\n", 2))
        .map(
            step ->
                DynamicTest.dynamicTest(
                    step[0], () -> assertThat(shell.run(step[0])).isEqualTo(step[1])));
  }

  /** The page never ends by itself, so it is left to its own tests. */
  @Test
  void theCommandsInTheReadmesTableCanBePasted() throws Exception {
    List<String> commands =
        Pattern.compile("\\| `(\\./bough (?!view)[^`]+)` \\|")
            .matcher(read(Shell.ROOT.resolve("README.md")))
            .results()
            .map(cell -> cell.group(1))
            .toList();
    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      assertThat(shell.run(command + "; echo status $?")).as(command).endsWith("\nstatus 0\n");
    }
  }

  @TestFactory
  Stream<DynamicTest> programsPrintWhatIsShown() throws IOException {
    return pages()
        .flatMap(page -> PROGRAM.matcher(read(page)).results())
        .map(
            program ->
                DynamicTest.dynamicTest(
                    program.group(2),
                    () -> assertThat(runJava(program.group(1))).isEqualTo(program.group(2))));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everySnippetIsRunAndEveryLinkLeadsSomewhere(Path page) {
    String text = read(page);
    assertThat(PROGRAM.matcher(text).results().count())
        .isEqualTo(text.lines().filter("```java"::equals).count());
    for (Matcher link = LINK.matcher(text); link.find(); ) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).contains(link.group(2));
      }
    }
  }

  private static Stream<String> anchors(Path page) {
    return read(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'));
  }

  @ParameterizedTest
  @CsvSource({
    "oaks.svg, longest --min-sum 0.08 --max-sum 0.12 examples/oaks.nwk",
    "clusters.svg, clusters --among tips --method clade --max-sum 0.045 --min-support 0.9 --title"
        + " \"Clades within 0.045 substitutions per site\" examples/epidemic.nwk"
  })
  void aFigureIsTheOneThatItsCommandDraws(String figure, String words) throws Exception {
    shell.run("bough " + words + " --plot drawn.svg");
    assertThat(home.resolve("drawn.svg"))
        .hasSameTextualContentAs(Shell.ROOT.resolve("docs/" + figure));
  }

  @Test
  void theArchiveIsCompleteAndItsJarRunsAlone() throws Exception {
    assertThat(
            List.of(
                "README.md",
                "CHANGELOG.md",
                "bin/bough.cmd",
                "completions/bough.bash",
                "completions/_bough",
                "man/man1/bough.1",
                "LICENSE",
                "NOTICE"))
        .allMatch(file -> Files.exists(home.resolve(file)));
    assertThat(shell.run("\"$JAVA_HOME/bin/java\" -jar lib/bough.jar --version"))
        .isEqualTo(Shell.RELEASE.replace('-', ' ') + "\n");
    assertThat(shell.run("cd docs && gzip < ../examples/oaks.nwk | ../bough count"))
        .isEqualTo("190 paths\n");
  }

  @Test
  void aSampleLargerThanTheHeapStreamsAndATreeThatLargeSaysWhatToDo() throws Exception {
    Files.writeString(
        home.resolve("sample.nex"),
        "#NEXUS\nbegin trees;\n"
            + ("tree t = [" + "x".repeat(4000) + "](A:1,B:2);\n").repeat(12_000));
    assertThat(shell.run("BOUGH_JAVA_OPTS=-Xmx32m ./bough count --overall --quiet sample.nex"))
        .isEqualTo("36000 paths\n");
    Files.writeString(home.resolve("large.nwk"), "(" + "A:1,".repeat(3_000_000) + "B:1);");
    assertThat(shell.run("BOUGH_JAVA_OPTS=-Xmx32m ./bough count large.nwk; echo $?"))
        .contains("BOUGH_JAVA_OPTS=-Xmx")
        .endsWith("\n1\n")
        .doesNotContain("\tat ");
  }

  @Test
  void aCutOffUsherFileIsCalledSoEvenIfItsStartFillsTheHeap() throws Exception {
    byte[] newick = ("(" + "a,".repeat(4_000_000)).getBytes(UTF_8);
    Files.write(home.resolve("cut.pb"), new byte[] {0x0a, -1, -1, -1, 0x7f});
    Files.write(home.resolve("cut.pb"), newick, StandardOpenOption.APPEND);
    assertThat(shell.run("BOUGH_JAVA_OPTS=-Xmx32m ./bough count < cut.pb; echo $?"))
        .contains("cut off")
        .endsWith("\n2\n");
  }

  private static String runJava(String source) throws Exception {
    Path folder = Files.createTempDirectory(scratch, "program");
    Matcher name = Pattern.compile("class (\\w+)").matcher(source);
    assertThat(name.find()).isTrue();
    Path file = Files.writeString(folder.resolve(name.group(1) + ".java"), source);
    String classes = System.getProperty("java.class.path") + File.pathSeparator + folder;
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classes, file.toString()))
        .isZero();
    return shell.run("\"$JAVA_HOME/bin/java\" -cp '" + classes + "' " + name.group(1));
  }

  private static String read(Path page) {
    try {
      return Files.readString(page);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
