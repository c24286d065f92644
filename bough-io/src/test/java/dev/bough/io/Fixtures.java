package dev.bough.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bough.Goal;
import dev.bough.Query;
import dev.bough.Segment;
import dev.bough.Tree;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads text as a file, and describes what came of it in a line. */
final class Fixtures {
  static final ReadOptions DEFAULTS = ReadOptions.defaults();

  private Fixtures() {}

  static List<Entry> read(byte[] bytes, ReadOptions options) throws IOException {
    return read(new ByteArrayInputStream(bytes), options);
  }

  static List<Entry> read(InputStream stream, ReadOptions options) throws IOException {
    try (Input input = Input.open(stream, "test", options)) {
      return entries(input);
    }
  }

  static Input open(String text, ReadOptions options) throws IOException {
    return Input.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "test", options);
  }

  static List<Entry> entries(Input input) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (Optional<Entry> entry = input.next(); entry.isPresent(); entry = input.next()) {
      entries.add(entry.get());
    }
    return entries;
  }

  static String describe(String text) throws IOException {
    return describe(text, DEFAULTS);
  }

  static String describe(String text, ReadOptions options) throws IOException {
    return describe(read(text.getBytes(UTF_8), options));
  }

  /** A tree is its edges in order, as "source>target=weight"; a sequence is its runs of weights. */
  static String describe(List<Entry> entries) {
    return entries.stream()
        .map(
            entry ->
                entry instanceof TreeEntry tree ? edges(tree.tree()) : runs((SequenceEntry) entry))
        .collect(Collectors.joining(" | "));
  }

  private static String edges(Tree<String, Integer> tree) {
    return tree.edges().isEmpty()
        ? tree.nodes().get(0)
        : tree.findDisjoint(Goal.SHORTEST, Query.anyPath().directed())
            .sorted(Comparator.comparing(path -> path.edges().get(0)))
            .map(
                path ->
                    String.join(">", path.nodes())
                        + "="
                        + path.sum().toPlainString()
                        + (path.length().compareTo(BigDecimal.ONE) == 0 ? "" : "/" + path.length()))
            .collect(Collectors.joining(" "));
  }

  private static String runs(SequenceEntry entry) {
    return entry.name()
        + entry
            .sequence()
            .findDisjoint(Goal.LONGEST, Query.anyPath())
            .sorted(Comparator.comparing(Segment::start))
            .map(run -> " " + entry.start(run) + "-" + entry.end(run) + run.weights())
            .collect(Collectors.joining());
  }

  static List<String> notes(String text, ReadOptions options) throws IOException {
    try (Input input = open(text, options)) {
      entries(input);
      return input.notes();
    }
  }

  static void assertRefused(String text, String... words) {
    assertRefused(text, DEFAULTS, words);
  }

  static void assertRefused(String text, ReadOptions options, String... words) {
    assertThatThrownBy(() -> describe(text, options))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test")
        .hasMessageContainingAll(words);
  }
}
