package dev.bough.bench;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The JVM flags under which a search is timed. */
enum Flags {
  /** Those that the launcher gives a long job. */
  LAUNCHER,
  /** None, as in a program that uses the library. */
  DEFAULT;

  /** A benchmark sizes its own heap, and has other classes than the archive. */
  private static final Pattern LEFT_OUT = Pattern.compile("HeapSize|RAM|Archive|Print|DisplayVM");

  List<String> words() throws IOException, InterruptedException {
    if (this == DEFAULT) {
      return List.of();
    }
    String printed =
        Timed.command(
                "env",
                "BOUGH_JAVA_OPTS=-XX:+DisplayVMOutputToStdout -XX:+PrintCommandLineFlags",
                "./bough",
                "--version")
            .output();
    Stream<String> given =
        Stream.of(printed.lines().findFirst().orElseThrow().strip().split(" (?=-XX:)"));
    // The JVM wants this one before any that it unlocks.
    return Stream.concat(
            Stream.of("-XX:+UnlockDiagnosticVMOptions"),
            given.filter(LEFT_OUT.asPredicate().negate()))
        .toList();
  }
}
