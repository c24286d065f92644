package dev.bough.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.tngtech.archunit.core.domain.JavaClass;
import dev.bough.cli.command.Command;
import dev.bough.cli.command.Commands;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Section;
import dev.bough.io.report.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Fails if a step is left out of adding an option or a command. */
class DeclarationTest {
  private static final String TREES = "((A:1,B:2):4,(C:8,D:16):32);((A:3,B:1):1,C:2);";

  /**
   * An option with its value, the rest of a command line in which it must change the output, and
   * the input, with slashes for line ends. The options on results are tried with each command that
   * takes them, and the rest by tests of their own.
   */
  private static final String TRIALS =
      """
      --min-length 2|count|TREES
      --max-length 2|count|TREES
      --min-sum 9|count|TREES
      --max-sum 9|count|TREES
      --min-mean 9|count|TREES
      --max-mean 9|count|TREES
      --min-weight 9|count|TREES
      --max-weight 9|count|TREES
      --above 1|count|TREES
      --below 4|count|TREES
      --period month|count --series x --time t|t,x/2021-01-31,1/2021-02-01,1
      --year-starts 2|count --series x --time t --period year|t,x/2021-01-31,1/2021-02-01,1
      --cumulative|count --series x|x/1/2
      --directed|count|TREES
      --reverse|count|TREES
      --leaves|count|TREES
      --start A|count|TREES
      --end A|count|TREES
      --starts root|count|TREES
      --ends root|count|TREES
      --among tips|count|TREES
      --within name|count|(A:1,A:2);
      --between name|count|(A:1,A:2);
      --ties|longest --each|TREES
      --method clade|clusters --among tips --max-sum 45|TREES
      --min-support 2|clusters --method clade --max-sum 9|(A:1,B:2)1;
      --input-format table|heaviest|chr1 1 5/chr1 2 7/chr1 3 9
      --encoding windows-1252|longest|(é,b);
      --sheet b|count|{"a":[{"from":1,"to":2}],"b":[{"from":1,"to":2}]}
      --separator :|count|a:b/b:c
      --comment x|count|a,b/b,c/x,c
      --header 1|count|a,b/b,c/c,d
      --footer 3|count|a,b/b,c/c,d
      --decimal-mark point|heaviest|from;to;weight/a;b;1,234
      --where weight<2|count|from,to,weight/a,b,1/b,c,2
      --missing 2|longest --series x|x/1/2/1
      --weight none|heaviest|TREES
      --length km|longest|from,to,weight,km/a,b,1,5
      --label id|longest --format json|from,to,id/a,b,x
      --source z|longest --target to|from,to,z/a,b,c
      --target z|longest --source from|from,to,z/a,b,c
      --missing-weight 0|heaviest|(A:1,B);
      --outlet x|count|from,to/a,x/b,x
      --literal-ends|count|from,to/a,NA/b,NA
      --spanning lightest|count|a,b/b,c/c,a
      --series x|count|x/1/2
      --group g|count --series x|g,x/a,1/b,2
      --time t|count --series x|t,x/1,1/2,1/3,1/9,1
      --date-order mdy|count --series x --time t|t,x/1.2.2021,1/1.3.2021,1/1.4.2021,1
      --per-base|count --input-format bedgraph|chr1 0 5 1
      --letters A|heaviest|>a/AAG
      --gaps skip|longest|>a/AANG
      --format json|count|TREES
      """;

  /** What each option on results is given. */
  private static final Map<Option<?>, String> RESULT_TRIALS =
      Map.of(
          Options.EACH,
          "--each",
          Options.TOP,
          "--top 2",
          Options.ALL,
          "--all",
          Options.OVERALL,
          "--overall",
          Options.QUANTILES,
          "--quantiles 0.1",
          Options.BIN_WIDTH,
          "--bin-width 7",
          Options.SWEEP,
          "--sweep");

  private static final List<Option<?>> TESTED_ELSEWHERE =
      List.of(
          Options.PAIRS,
          Options.METADATA,
          Options.OUTPUT,
          Options.PLOT,
          Options.TITLE,
          Options.QUIET);

  static Stream<String> trials() {
    return TRIALS.lines();
  }

  static List<Command> commands() {
    return Commands.withRows();
  }

  @Test
  void everyOptionHasATrial() {
    List<String> tried = trials().map(trial -> trial.split("[ |]", 2)[0]).toList();
    assertThat(Options.all())
        .allMatch(
            option ->
                tried.contains(option.flag())
                    || RESULT_TRIALS.containsKey(option)
                    || TESTED_ELSEWHERE.contains(option)
                    || option.section() == Section.RUNNING);
  }

  @ParameterizedTest
  @MethodSource("trials")
  void noOptionIsIgnored(String trial) {
    String[] parts = trial.split("\\|", -1);
    String input = parts[2].replace("TREES", TREES).replace('/', '\n');
    assertThat(Outcome.of(input, parts[1] + " " + parts[0]).answer())
        .isNotEqualTo(Outcome.of(input, parts[1]).out());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandHeedsEachOptionOnResultsThatItTakes(Command command) {
    RESULT_TRIALS.forEach(
        (option, words) -> {
          if (command.takes(option)) {
            assertThat(Outcome.of(TREES, line(command, words)).answer())
                .as(words)
                .isNotEqualTo(Outcome.of(TREES, line(command, "")).out());
          }
        });
  }

  /** Adds what some commands cannot do without. */
  private static String line(Command command, String words) {
    return (command.name()
            + (command.takes(Options.MAX_SUM) ? " --max-sum 50" : "")
            + (command.takes(Options.BIN_WIDTH) && !words.contains("--bin-width")
                ? " --bin-width 10"
                : "")
            + " "
            + words)
        .strip();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandDrawsIfItTakesThePlotOption(Command command, @TempDir Path folder) {
    Path picture = folder.resolve("picture.svg");
    Outcome outcome = Outcome.of(TREES, line(command, "--plot"), picture);
    if (command.takes(Options.PLOT)) {
      assertThat(picture).as(outcome.err()).content().contains("<svg");
    } else {
      outcome.assertRefused("--plot");
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyKeyOfJsonIsAColumnOfTsv(Command command) throws IOException {
    List<String> variants = new ArrayList<>(List.of(""));
    RESULT_TRIALS.forEach((option, words) -> variants.add(command.takes(option) ? words : ""));
    for (String words : Set.copyOf(variants)) {
      // The TSV of a matrix is headed by the names of nodes.
      String header =
          command.name().equals("matrix")
              ? "file\ttree\tnode\tsums"
              : Outcome.of(TREES, line(command, "--format tsv " + words))
                  .answer()
                  .split("\n", 2)[0];
      try (JsonParser json =
          new JsonFactory()
              .createParser(Outcome.of(TREES, line(command, "--format json " + words)).answer())) {
        for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
          if (token == JsonToken.FIELD_NAME && json.getParsingContext().getParent().inRoot()) {
            assertThat(header.split("\t", -1)).contains(json.currentName());
          }
        }
      }
    }
  }

  @Test
  void everyCommandIsListed() {
    assertThat(
            ArchitectureTest.CLASSES.get(Command.class).getAllSubclasses().stream()
                .map(JavaClass::getName))
        .hasSameElementsAs(
            Commands.ALL.stream().map(command -> command.getClass().getName()).toList());
  }

  /** A reader's notes name its options, and info prints its decisions. */
  @Test
  void theReadersSettingsMatchTheOptionsAndTheFieldsOfInfo() {
    Set<Section> reading =
        EnumSet.of(Section.READING, Section.READING_TREES, Section.READING_SEQUENCES);
    assertThat(Arrays.stream(Setting.values()).map(Setting::flag).filter(flag -> !flag.isEmpty()))
        .containsExactlyInAnyOrderElementsOf(
            Options.all().stream()
                .filter(option -> reading.contains(option.section()))
                .map(Option::flag)
                .toList());
    assertThat(Outcome.of(TREES, "info --format tsv").answer().split("[\t\n]", -1))
        .containsAll(
            Arrays.stream(Setting.values())
                .map(Setting::key)
                .filter(key -> !key.isEmpty())
                .toList());
  }

  @ParameterizedTest
  @FieldSource("dev.bough.cli.command.Commands#ALL")
  void everyExampleInTheHelpIsAValidCommandLine(Command command) {
    assertThat(command.examples()).isNotEmpty();
    assertThat(Outcome.of("", command.name() + " --help").answer()).contains(command.examples());
    for (String example : command.examples()) {
      Outcome.of("", example.substring("bough ".length())).assertRefused("no such file");
    }
  }

  @ParameterizedTest
  @CsvSource({"--completion bash", "--completion zsh", "--man"})
  void everyOptionAndCommandIsListed(String words) {
    String text = Outcome.of("", words).answer();

    assertThat(text.replace("\\-", "-"))
        .contains(Options.all().stream().map(Option::flag).toList())
        .contains(Commands.ALL.stream().map(Command::name).toList());
  }
}
