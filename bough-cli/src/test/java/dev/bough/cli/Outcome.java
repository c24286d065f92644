package dev.bough.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.cli.run.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a command line did, when run in this process. */
record Outcome(int status, String out, String err) {
  /**
   * Runs words that are separated by spaces, then any further arguments, with text as piped input.
   */
  static Outcome of(String input, String words, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    List<String> arguments =
        Stream.concat(
                Pattern.compile(" ").splitAsStream(words), Arrays.stream(more).map(String::valueOf))
            .toList();
    int status =
        Main.run(arguments, new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the output of a run that must succeed. */
  String answer() {
    assertThat(status).as(err).isZero();
    return out;
  }

  void assertRefused(String... words) {
    assertThat(status).as(out).isEqualTo(2);
    assertThat(err).contains(words).doesNotContain("Exception");
  }

  /** Returns a column of the TSV of a run that must succeed. */
  List<String> column(String name) {
    List<List<String>> rows = answer().lines().map(line -> List.of(line.split("\t", -1))).toList();
    return rows.stream().skip(1).map(row -> row.get(rows.get(0).indexOf(name))).toList();
  }
}
