package dev.bough.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.cli.run.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** Files that the command writes. */
class OutputTest {
  @TempDir Path folder;

  @Test
  void outputIsWrittenWholeOrNotAtAll() throws IOException {
    Path file = Files.writeString(folder.resolve("out.txt"), "before");
    Outcome.of("(A:1);(B:", "longest -o", file, "--plot", folder.resolve("out.svg"))
        .assertRefused("cut off");
    assertThat(file).hasContent("before");
    assertThat(folder.toFile().list()).containsExactly("out.txt");

    assertThat(Outcome.of("(A:1);", "count -o", file).answer()).isEmpty();
    assertThat(file).hasContent("1 path\n");
    Outcome.of("(A:1);", "count -o", folder.resolve("absent/out.txt"))
        .assertRefused("does not exist");
  }

  @Test
  void theSystemResolvesThePath() throws IOException {
    Files.createSymbolicLink(
        folder.resolve("here"), Files.createDirectories(folder.resolve("far/sub")));
    Path near = Files.writeString(folder.resolve("notes"), "keep");
    Outcome.of("(A:1);", "count -o", folder.resolve("here/../notes")).answer();
    assertThat(near).hasContent("keep");
    assertThat(folder.resolve("far/notes")).hasContent("1 path");

    Path dangling = Files.createSymbolicLink(folder.resolve("link"), Path.of("far/new"));
    Outcome.of("(A:1);", "count -o", dangling).answer();
    assertThat(dangling).isSymbolicLink().hasContent("1 path");

    Outcome.of("(A:1);", "count -o", folder + "/results/").assertRefused("folder");
    assertThat(folder.resolve("results")).doesNotExist();
    Outcome.of(
            "(A:1);", "count -o", Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop")))
        .assertRefused("circle");
  }

  @Test
  void aReplacedFileKeepsItsModeAndSoDoesItsDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("private"), "old");
    Set<PosixFilePermission> mode = PosixFilePermissions.fromString("rw-rw----");
    Files.setPosixFilePermissions(file, mode);
    List<Set<PosixFilePermission>> whileReading = new ArrayList<>();
    InputStream input =
        new ByteArrayInputStream("(A:1);".getBytes(UTF_8)) {
          @Override
          public void close() throws IOException {
            try (Stream<Path> files = Files.list(folder)) {
              for (Path each : files.toList()) {
                whileReading.add(Files.getPosixFilePermissions(each));
              }
            }
          }
        };
    OutputStream nowhere = OutputStream.nullOutputStream();
    assertThat(
            Main.run(List.of("count", "-o", file.toString()), new Console(input, nowhere, nowhere)))
        .isZero();
    assertThat(whileReading.subList(0, 2)).allMatch(mode::equals);
    assertThat(Files.getPosixFilePermissions(file)).isEqualTo(mode);
  }

  @Test
  void aFailedMoveIsReportedWhateverTheName() throws IOException {
    Path file = folder.resolve("pipe");
    InputStream input =
        new ByteArrayInputStream("(A:1);".getBytes(UTF_8)) {
          @Override
          public void close() throws IOException {
            Files.createDirectories(file.resolve("in the way"));
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(
            Main.run(
                List.of("count", "-o", file.toString()),
                new Console(input, err, err) {
                  @Override
                  protected boolean isPipe(int stream) {
                    return true;
                  }
                }))
        .isOne();
    assertThat(err.toString(UTF_8)).contains("cannot write");
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path input = Files.writeString(folder.resolve("tree.nwk"), "(A:1);");
    Path link = Files.createSymbolicLink(folder.resolve("link.svg"), input);
    Outcome.of("", "longest", input, "-o", folder.resolve("./tree.nwk")).assertRefused("overwrite");
    Outcome.of("", "longest", input, "--plot", link).assertRefused("overwrite");
    assertThat(input).hasContent("(A:1);");
  }

  @ParameterizedTest
  @CsvSource({"Rohr kaputt,true,0", "No space left in pipeline/out,false,1"})
  void aClosedPipeIsQuietAndAFullDiskIsNot(String cause, boolean pipe, int status) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(new ByteArrayInputStream("(A:1);".getBytes(UTF_8)), failing, err) {
          @Override
          protected boolean isPipe(int stream) {
            return pipe;
          }
        };
    assertThat(Main.run(List.of("longest"), console)).isEqualTo(status);
    assertThat(err.toString(UTF_8).contains(cause)).isEqualTo(status != 0);
  }

  @Test
  void aPlotStatesTheAnswerAndEscapesLabels() throws Exception {
    assertThat(plotText("('<b>&\u0001':1,B:2);(C:9,D:9);(E:4);", "lightest --leaves --max-sum 50"))
        .contains(
            "Lightest path: 2 edges, sum 3",
            "--max-sum 50",
            "From <b>&\\u0001 to B",
            "best of 3 results",
            "Running sum");
    assertThat(plotText(">x\nAAGGGAAGGA", "longest --min-mean 1 --all"))
        .contains("3 bases", "all 2 segments");
    assertThat(plotText("1 1 0 0 0 1 -1\n2 3 3 4 0 1 1\n", "longest")).contains("sum 5");
    assertThat(plotText("a,b,9e399\nb,c,-1e-400\n", "longest --min-mean 1e399"))
        .contains("2 edges");
    assertThat(plotText("(A:1);", "longest --min-sum 2")).contains("Nothing meets");
    assertThat(plotText(">x\n", "longest")).contains("Nothing meets");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 200_000})
  void aLargeTreeIsSummarised(int stride) throws Exception {
    String table =
        IntStream.range(1, 200_000)
            .mapToObj(node -> (node - 1) / stride * stride + "," + node + "," + (node % 7 - 3))
            .collect(Collectors.joining("\n"));
    assertThat(plotText(table, "longest")).contains("Longest path");
    assertThat(Files.size(folder.resolve("plot.svg"))).isLessThan(200_000);
  }

  private String plotText(String input, String words) throws Exception {
    Path file = folder.resolve("plot.svg");
    Outcome.of(input, words, "--plot", file).answer();
    assertThat(Files.readString(file)).doesNotContain("NaN", "Infinity");
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    return svg.getDocumentElement().getTextContent();
  }
}
