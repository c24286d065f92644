package dev.bough.cli.output;

import dev.bough.cli.answer.Answer;
import dev.bough.cli.answer.Ranges;
import dev.bough.cli.answer.Subject;
import dev.bough.cli.answer.Wording;
import dev.bough.io.model.ParsedTree;
import dev.bough.io.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The text of {@code info}: for each file, how it was read, a row for each tree, and the totals.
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
    row.addAll(own == null ? List.of("none", "none") : List.of(lengths(own), sums(own)));
    table.add(row);
    ranges = own == null ? ranges : own.union(ranges);
    count++;
    size += subject.data().size();
  }

  private Table startFile(Answer.Description description) throws IOException {
    finish();
    out.write(file == null ? "" : "\n");
    file = description.subject();
    ranges = null;
    count = 0;
    size = 0;
    out.write(Text.escape(file.file()) + "\n");
    for (Map.Entry<String, String> fact : file.facts().entrySet()) {
      out.write(
          "  "
              + fact.getKey()
              + " ".repeat(NAME_WIDTH - fact.getKey().length())
              + Text.escape(fact.getValue())
              + "\n");
    }
    out.write("\n");
    List<String> header =
        new ArrayList<>(List.of(file.data() instanceof ParsedTree ? "tree" : "sequence"));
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
    boolean trees = file.data() instanceof ParsedTree;
    String totals =
        Wording.count(count, trees ? "tree" : "sequence")
            + ", "
            + Wording.count(size, trees ? "node" : "item");
    out.write(
        "\n"
            + totals
            + (ranges == null || count == 1
                ? ""
                : "; path lengths " + lengths(ranges) + ", path sums " + sums(ranges))
            + "\n");
  }

  private static String lengths(Ranges ranges) {
    return ranges.minLength().toPlainString() + " to " + ranges.maxLength().toPlainString();
  }

  private static String sums(Ranges ranges) {
    return ranges.minSum().toPlainString() + " to " + ranges.maxSum().toPlainString();
  }
}
