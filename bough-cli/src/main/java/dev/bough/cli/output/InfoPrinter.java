package dev.bough.cli.output;

import dev.bough.cli.answer.Answer;
import dev.bough.cli.answer.Ranges;
import dev.bough.cli.answer.Subject;
import dev.bough.cli.answer.Wording;
import dev.bough.io.Decision;
import dev.bough.io.Messages;
import dev.bough.io.TreeEntry;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The text of {@code info}: for each file, how it was read, a row for each tree, the totals, and
 * the options that pin the reading down.
 */
final class InfoPrinter implements Printer {
  private static final Set<String> NUMERIC =
      Set.of("nodes", "leaves", "depth", "items", "missing", "negative");
  private static final int NAME_WIDTH = 15;

  private final Writer out;
  private @Nullable Subject file;
  private @Nullable Table table;
  private @Nullable Ranges ranges;
  private long count;
  private long size;

  InfoPrinter(Writer out) {
    this.out = out;
  }

  @Override
  public void print(Answer answer) throws IOException {
    Answer.Description description = (Answer.Description) answer;
    Subject subject = description.subject();
    if (table == null || file == null || !file.file().equals(subject.file())) {
      table = startFile(description);
    }
    List<String> row = new ArrayList<>(List.of(subject.data().name()));
    description.counts().values().forEach(value -> row.add(value.toString()));
    Ranges own = description.ranges();
    row.addAll(
        own == null
            ? List.of("none", "none")
            : List.of(own.lengths().toString(), own.sums().toString()));
    table.add(row);
    ranges = own == null ? ranges : own.union(ranges);
    count++;
    size += subject.data().size();
    file = subject;
  }

  private Table startFile(Answer.Description description) throws IOException {
    finish();
    out.write(file == null ? "" : "\n");
    file = description.subject();
    ranges = null;
    count = 0;
    size = 0;
    out.write(Messages.escape(file.file()) + "\n");
    for (Decision decision : file.decisions()) {
      out.write(
          "  "
              + decision.name()
              + " ".repeat(NAME_WIDTH - decision.name().length())
              + Messages.escape(decision.value() + grounds(decision))
              + "\n");
    }
    out.write("\n");
    List<String> header =
        new ArrayList<>(List.of(file.data() instanceof TreeEntry ? "tree" : "sequence"));
    header.addAll(description.counts().keySet());
    header.addAll(List.of("path lengths", "path sums"));
    return new Table(out, header, NUMERIC);
  }

  @Override
  public void finish() throws IOException {
    if (table == null || file == null) {
      return;
    }
    table.flush();
    boolean trees = file.data() instanceof TreeEntry;
    String totals =
        Wording.count(count, trees ? "tree" : "sequence")
            + ", "
            + Wording.count(size, trees ? "node" : "item");
    out.write(
        "\n"
            + totals
            + (ranges == null || count == 1
                ? ""
                : "; path lengths " + ranges.lengths() + ", path sums " + ranges.sums())
            + "\n");
    out.write(
        "\nThese options pin the reading down:\n  "
            + Messages.escape(Fields.shellWords(file.pinned()))
            + "\n");
  }

  private static String grounds(Decision decision) {
    return switch (decision.basis()) {
      case CERTAIN -> "";
      case GIVEN -> " (given)";
      case GUESSED ->
          decision.alternatives().stream()
              .map("; or "::concat)
              .collect(Collectors.joining("", " (guessed", ")"));
    };
  }
}
