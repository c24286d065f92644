package dev.bough.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the direction of dependencies that the architecture page describes. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.bough");

  /**
   * Each package, without "dev.bough.", and then all that it may use. The public core is "api", and
   * "io.words" are the public types in which the readers speak.
   */
  private static final String ALLOWED =
      """
      number
      work
      region number
      join region number work
      tree region number work
      fast join tree region number work
      many fast join tree region number work
      kim tree region number work
      sequence join region number work
      api many fast kim sequence tree region number work
      io.words
      io.report io.words
      io.text io.report io.words api
      io.model io.text io.report io.words api
      io.time io.model io.text io.report io.words api
      io.table io.time io.model io.text io.report io.words api
      io.newick io.model io.text io.report io.words api
      io.graph io.newick io.model io.text io.report io.words api
      io.sequence io.model io.text io.report io.words api
      io.track io.model io.text io.report io.words api
      io.cells io.table io.track io.model io.text io.report io.words
      io.sheet io.cells io.table io.model io.text io.report io.words api
      io.json io.cells io.table io.newick io.model io.text io.report io.words
      io io.json io.sheet io.track io.table io.newick io.graph io.sequence io.model io.text io.report io.words api
      cli.args io io.words api
      cli.answer cli.args io io.words api
      cli.output cli.answer cli.args io io.words api
      cli.plot cli.answer cli.args io io.words api
      cli.run cli.output cli.plot cli.answer cli.args io io.words api
      cli cli.run cli.args
      """;

  @Test
  void packagesUseOnlyWhatTheyMay() {
    Map<String, List<String>> allowed =
        ALLOWED
            .lines()
            .map(line -> List.of(line.split(" ", -1)))
            .collect(Collectors.toMap(names -> names.get(0), names -> names));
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

  /** With that, the list itself can hold no cycle. */
  @Test
  void eachLayerUsesOnlyEarlierOnes() {
    List<String> earlier = new ArrayList<>();
    for (String line : ALLOWED.lines().toList()) {
      List<String> names = List.of(line.split(" ", -1));
      earlier.add(names.get(0));
      assertThat(names).isSubsetOf(earlier);
    }
  }

  private static String layer(JavaClass type) {
    if (type.getName().matches("dev\\.bough\\.io\\.(InputException|Messages|Decision)\\b.*")) {
      return "io.words";
    }
    return type.getPackageName().equals("dev.bough")
        ? "api"
        : type.getPackageName().substring("dev.bough.".length());
  }
}
