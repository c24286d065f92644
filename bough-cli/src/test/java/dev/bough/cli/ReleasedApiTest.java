package dev.bough.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a release made public is still there. */
class ReleasedApiTest {
  static Stream<Path> releases() throws IOException {
    try (Stream<Path> records = Files.list(Path.of("src/test/resources/released"))) {
      return records.sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void noReleasedSignatureIsGone(Path release) throws IOException {
    List<String> released = Files.readAllLines(release);
    assertThat(released).contains("class dev.bough.Query[]");
    assertThat(Signatures.ofClassPath()).containsAll(released);
  }
}
