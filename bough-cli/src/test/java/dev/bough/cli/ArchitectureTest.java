package dev.bough.cli;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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

  /** Each package, without "dev.bough.", and then all that it may use. The public core is "api". */
  private static final String ALLOWED =
      """
      number
      work
      region number
      join region number
      tree region number
      fast join tree region number work
      kim tree region number work
      sequence join region number work
      api fast kim sequence tree region number
      io.text api
      io.model io.text api
      io.table io.model io.text api
      io.newick io.model io.text api
      io.graph io.model io.text api
      io.sequence io.model io.text api
      io.open io.table io.newick io.graph io.sequence io.model io.text
      io io.open io.model io.text api
      cli.args io.open io.model io.text api
      cli.answer cli.args io.model io.text api
      cli.output cli.answer cli.args io.model io.text api
      cli.plot cli.answer cli.args io.model io.text api
      cli.run cli.output cli.plot cli.answer cli.args io.open io.model io.text api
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
              .toList();
      assertThat(used).as(type.getName()).isSubsetOf(allowed.get(layer(type)));
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  private static String layer(JavaClass type) {
    return type.getPackageName().equals("dev.bough")
        ? "api"
        : type.getPackageName().substring("dev.bough.".length());
  }
}
