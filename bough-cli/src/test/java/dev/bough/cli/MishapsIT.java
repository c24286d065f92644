package dev.bough.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher and the process's own streams, under ordinary mishaps. */
@Timeout(120)
class MishapsIT {
  @TempDir static Path scratch;
  private static Shell shell;

  @BeforeAll
  static void unpack() throws Exception {
    shell = Shell.unpackIn(scratch);
    shell.run(
        "echo '(a:1,b:2);' > t.nwk; yes '(a:1,b:2);' | head -20000 > many.nwk; ./bough count"
            + " t.nwk");
  }

  @Test
  void aSignalThatComesJustAfterThePipeClosesKeepsTheOldFile() throws Exception {
    Path file = Files.writeString(shell.home().resolve("kept"), "old");
    Process bough = shell.prepare("exec ./bough count --overall -o kept").start();
    bough.getOutputStream().write("(a:1,b:2);\n".getBytes(UTF_8));
    bough.getOutputStream().flush();
    while (!shell.run("ls -a").contains(".part")) {
      assertThat(bough.isAlive()).isTrue();
    }
    bough.getOutputStream().close();
    bough.toHandle().destroy();
    assertThat(bough.waitFor()).isNotZero();
    assertThat(file).hasContent("old");
    assertThat(shell.run("ls -a")).doesNotContain(".part");
  }

  @Test
  void standardOutputByNameKeepsItsPlace() throws Exception {
    assertThat(
            shell.run(
                "{ echo first; ./bough count t.nwk -o /dev/stdout; echo last; } > log; cat log"))
        .isEqualTo("first\n3 paths\nlast\n");
    assertThat(
            shell.run(
                "ln -s /dev/stdout out.svg; ./bough heaviest t.nwk --plot out.svg > log; cat log"))
        .startsWith("Heaviest")
        .endsWith("</svg>\n");
  }

  @Test
  void aClosedPipeIsQuietAndSparesThePlot() throws Exception {
    assertThat(shell.run("{ ./bough count many.nwk; echo $? >&2; } | head -0")).isEqualTo("0\n");
    assertThat(
            shell.run(
                "./bough heaviest --format json many.nwk --plot p.svg | head -0; tail -1 p.svg"))
        .isEqualTo("</svg>\n");
  }

  @Test
  void aFileThatMayNotBeWrittenIsKept() throws Exception {
    // Root may write any file, unless it gives that power up.
    String plainUser =
        "if [ \"$(id -u)\" = 0 ]; then set -- setpriv --bounding-set=-dac_override; fi; ";
    assertThat(
            shell.run(
                plainUser
                    + "echo keep > fixed; chmod 444 fixed; \"$@\" ./bough count t.nwk -o fixed; cat"
                    + " fixed"))
        .contains("read-only")
        .endsWith("keep\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export BOUGH_CACHE=$PWD/cut; ./bough --version >/dev/null; find cut -name '*.jsa' -exec"
            + " chmod u+w {} \\; -exec truncate -s 300000 {} \\; -exec touch -t 200001010000 {}"
            + " \\;;",
        "export BOUGH_CACHE=$PWD/t.nwk/cache;",
        "export BOUGH_CACHE=$PWD/a:b;",
        "unset BOUGH_CACHE HOME XDG_CACHE_HOME;",
        "ulimit -v 2000000;",
        "cp t.nwk \"$(printf '\\303\\251')\"; LC_ALL= LANG=xx_XX exec ./bough count \"$(printf"
            + " '\\303\\251')\";",
      })
  void noTroubleWithTheSurroundingsStopsARun(String mishap) throws Exception {
    assertThat(shell.run(mishap + " ./bough count t.nwk")).isEqualTo("3 paths\n");
  }

  @Test
  void aMistypedFlagIsReported() throws Exception {
    assertThat(shell.run("BOUGH_JAVA_OPTS=-xmx1g ./bough count t.nwk"))
        .contains("-xmx1g")
        .doesNotContain("paths");
  }

  @ParameterizedTest
  @ValueSource(strings = {"BOUGH_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
  void theUsersFlagsWinWhereverTheyAreSet(String variable) throws Exception {
    assertThat(
            shell.run(
                variable
                    + "='-XX:MaxRAMPercentage=7 -XX:TieredStopAtLevel=4 -XX:+UseParallelGC"
                    + " -XX:+PrintFlagsFinal' ./bough count t.nwk"))
        .containsPattern("MaxRAMPercentage += 7\\.")
        .containsPattern("TieredStopAtLevel += 4")
        .containsPattern("UseParallelGC += true");
  }

  @ParameterizedTest
  @CsvSource({
    "count, 5000000, true",
    "summary, 3000000, true",
    "summary, 5000000, false",
    "count --each a.gz, 5000000, false",
    "count, 25000000, true",
    "count --group tree, 25000000, false",
    "count --group tree, 13000000, true",
    "count a.nwk --group tree, 13000000, false",
    "summary --quantiles=1, 20000, false",
    "lightest --top 9, 20000, false",
    "lightest --top 9, 900, true"
  })
  void onlyAShortJobGetsTheQuickCompiler(String words, int bytes, boolean quick) throws Exception {
    String flags =
        shell.run(
            "mkdir -p fake/bin; printf '#!/bin/sh\\n"
                + "echo \"$@\"' > fake/bin/java; chmod +x fake/bin/java; head -c "
                + bytes
                + " /dev/zero > input; JAVA_HOME=fake ./bough "
                + words
                + " input");
    assertThat(flags).contains(words);
    assertThat(flags.contains("TieredStopAtLevel=1")).isEqualTo(quick);
  }

  @Test
  void aWorkingLocaleIsLeftAlone() throws Exception {
    assertThat(
            shell.run(
                "mkdir -p fake/bin; printf '#!/bin/sh\\n"
                    + "echo \"[$LC_ALL]\"' > fake/bin/java; chmod +x fake/bin/java; JAVA_HOME=fake"
                    + " LC_ALL= LC_CTYPE= LANG=C.UTF-8 ./bough count t.nwk"))
        .isEqualTo("[]\n");
  }

  @Test
  void aLockThatNoProcessHoldsDoesNotStopABuild() throws Exception {
    String clone =
        "mkdir -p clone/target/launcher clone/bough-cli/target/quick clone/bough-cli/src/dist"
            + " tools; cp -r bin clone/bough-cli/src/dist; cp '"
            + Shell.ROOT.resolve("bough")
            + "' clone; cp lib/bough.jar clone/bough-cli/target/quick;"
            + " printf '#!/bin/sh\\n' > tools/mvn; chmod +x tools/mvn;"
            + " ln -s 1 clone/target/launcher/lock; echo 1 > clone/target/launcher/build.lock;";
    assertThat(shell.run(clone + " PATH=$PWD/tools:$PATH clone/bough count t.nwk"))
        .isEqualTo("3 paths\n");
  }
}
