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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
