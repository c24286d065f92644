package dev.bough.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Holds the direction of dependencies that the architecture page describes. */
class ArchitectureTest {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.bough");

  /**
   * Each package, without "dev.bough.", and then all that it may use. The public core is "api", and
   * "io.errors" are the public types in which the readers speak. A "+" adds all that a package may
   * use itself.
   */
  private static final String ALLOWED =
      """
      work
      number work
      region number
      join region number work
      tree region number work
      fast join tree region number work
      many fast join tree region number work
      kim tree region number work
      sequence join region number work
      api many fast join kim sequence tree region number work
      io.errors
      io.report io.errors
      io.bytes io.report+
      io.lists
      io.numbers io.bytes+ api
      io.rows io.numbers+ io.lists
      io.columns io.rows+
      io.nodes io.rows+
      io.foreign io.columns+
      io.entries io.nodes+ io.columns
      io.forest io.entries+
      io.items io.entries+
      io.time io.items+
      io.phylogeny io.forest+
      io.xml io.rows+
      io.where io.time+
      io.sniff io.where+
      io.table io.sniff+ io.forest
      io.edges io.table+
      io.series io.table+
      io.track io.table+
      io.swc io.table+
      io.tabular io.edges+ io.series io.track io.swc
      io.newick io.phylogeny+
      io.nexus io.newick+
      io.fasta io.items+
      io.graphml io.forest+ io.xml io.sniff io.where
      io.phyloxml io.phylogeny+ io.xml
      io.usher io.phylogeny+
      io.metadata io.table+
      io.xlsx io.tabular+ io.xml
      io.json io.tabular+
      io.auspice io.json+ io.phylogeny
      io io.auspice+ io.xlsx io.phyloxml io.graphml io.fasta io.nexus io.newick io.usher io.metadata io.foreign
      cli.option io io.errors api
      cli.result io io.errors api
      cli.output cli.option+ cli.result
      cli.plot cli.option+ cli.result
      cli.command cli.output+ cli.plot
      cli.answer cli.option+ cli.result cli.command
      cli.help cli.option+ cli.command
      cli.run cli.command+ cli.answer
      cli.service cli.run+
      cli.view cli.service+
      cli cli.view cli.service cli.run cli.help cli.command cli.option
      """;

  @Test
  void packagesUseOnlyWhatTheyMay() {
    Map<String, List<String>> allowed = allowed();
    assertThat(CLASSES.stream().map(ArchitectureTest::layer).distinct())
        .hasSameElementsAs(allowed.keySet());
    for (JavaClass type : CLASSES) {
      List<String> used =
          type.getDirectDependenciesFromSelf().stream()
              .map(dependency -> dependency.getTargetClass().getBaseComponentType())
              .filter(target -> target.getPackageName().startsWith("dev.bough"))
              .map(ArchitectureTest::layer)
              .distinct()
              .toList();
      assertThat(used).as(type.getName()).isSubsetOf(allowed.get(layer(type)));
    }
  }

  /** Besides the sniffer, only the choice of an encoding, a sheet or a key of JSON is a guess. */
  @Test
  void readersGuessNothing() {
    assertThat(
            CLASSES.get("dev.bough.io.report.Report").getMethodCallsToSelf().stream()
                .filter(call -> call.getName().equals("guess"))
                .map(call -> call.getOriginOwner().getName().replace("dev.bough.io.", ""))
                .filter(caller -> !caller.startsWith("sniff.")))
        .containsOnly("bytes.Text", "xlsx.SheetChoice", "json.OuterObject");
  }

  @Test
  void answeringUsesNoFilesAndNoStreams() {
    assertThat(
            CLASSES.stream()
                .filter(type -> List.of("cli.answer", "cli.result").contains(layer(type)))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency -> dependency.getTargetClass().getName())
                .distinct())
        .isNotEmpty()
        .noneMatch(
            name -> name.matches("java\\.(io\\.(?!Serializable)|nio\\.).*|java\\.lang\\.System"));
  }

  /** The two builders are public, and so must keep their name. */
  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .map(JavaClass::getSimpleName)
                .filter(name -> !List.of("", "package-info", "Builder").contains(name)))
        .doesNotHaveDuplicates();
  }

  /** With that, the list itself can hold no cycle. */
  @Test
  void eachLayerUsesOnlyEarlierOnes() {
    List<String> earlier = new ArrayList<>();
    for (String line : ALLOWED.lines().toList()) {
      List<String> names = List.of(line.replace("+", "").split(" ", -1));
      earlier.add(names.get(0));
      assertThat(names).isSubsetOf(earlier);
    }
  }

  private static Map<String, List<String>> allowed() {
    Map<String, List<String>> allowed = new HashMap<>();
    for (String line : ALLOWED.lines().toList()) {
      List<String> names = new ArrayList<>();
      for (String name : line.split(" ", -1)) {
        names.addAll(name.endsWith("+") ? allowed.get(name.replace("+", "")) : List.of(name));
      }
      allowed.put(names.get(0), names);
    }
    return allowed;
  }

  private static String layer(JavaClass type) {
    if (type.getName().matches("dev\\.bough\\.io\\.(InputException|Messages|Decision)\\b.*")) {
      return "io.errors";
    }
    return type.getPackageName().equals("dev.bough")
        ? "api"
        : type.getPackageName().substring("dev.bough.".length());
  }
}
