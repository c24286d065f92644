package dev.bough.cli.output;

import static java.util.Objects.requireNonNull;

import dev.bough.cli.result.Field;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.Ranges;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import dev.bough.cli.result.Wording;
import dev.bough.io.Decision;
import dev.bough.io.Messages;
import dev.bough.io.TreeEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The text of {@code info}: for each file, how it was read, a row for each tree, the totals, and
 * the options that pin the reading down.
 */
public final class InfoPrinter implements Printer {
  private static final int NAME_WIDTH = 15;

  private final List<Field<Long>> counts;
  private final Utf8Writer out;
  private @Nullable Subject file;
  private @Nullable TextTable table;
  private @Nullable Ranges ranges;
  private long count;
  private long size;

  /** Takes the counts that rows may have, in the order of their columns. */
  public InfoPrinter(List<Field<Long>> counts, Utf8Writer out) {
    this.counts = counts;
    this.out = out;
  }

  @Override
  public void print(ResultRow description) throws IOException {
    Subject subject = requireNonNull(description.subject());
    if (table == null || file == null || !file.file().equals(subject.file())) {
      table = startFile(description);
    }
    List<String> row = new ArrayList<>(List.of(subject.data().name()));
    countsOf(description).forEach(count -> row.add(description.require(count).toString()));
    Ranges own = description.get(Fields.RANGES);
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

  private List<Field<Long>> countsOf(ResultRow description) {
    return counts.stream().filter(count -> description.get(count) != null).toList();
  }

  private TextTable startFile(ResultRow description) throws IOException {
    finish();
    out.write(file == null ? "" : "\n");
    file = requireNonNull(description.subject());
    ranges = null;
    count = 0;
    size = 0;
    out.write(Messages.escape(file.file()) + "\n");
    for (Decision decision : file.decisions().values()) {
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
    List<String> numeric = countsOf(description).stream().map(Field::name).toList();
    header.addAll(numeric);
    header.addAll(List.of("path lengths", "path sums"));
    return new TextTable(out, header, Set.copyOf(numeric));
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
            + Messages.escape(ShellSyntax.usual().line(file.pinned()))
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
