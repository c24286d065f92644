package dev.bough.cli.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.cli.option.Arguments;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.result.Subject;
import dev.bough.io.Decision;
import dev.bough.io.EdgeArrays;
import dev.bough.io.Entry;
import dev.bough.io.Format;
import dev.bough.io.Input;
import dev.bough.io.InputException;
import dev.bough.io.ReadOptions;
import dev.bough.io.TreeEntry;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * Makes trees or sequences of what a package sends: a file's "path" or "content", a "table" of
 * series, or edges between "nodes".
 */
public final class Loader {
  private final Message message;
  private final String name;
  private final ReadOptions options;
  private final List<String> notes = new ArrayList<>();
  private List<String> columns = List.of();

  public Loader(Message message) {
    this.message = message;
    name = message.text("name");
    options = new Request("read", Arguments.parse(message.list("words")).options()).reading();
  }

  /** Returns at least one, or throws a {@link UsageException}. */
  public List<Subject> load() {
    try {
      return message.has("nodes") ? fromEdges() : fromBytes();
    } catch (InputException fault) {
      notes.addAll(fault.notes());
      columns = fault.columns();
      throw new UsageException(String.valueOf(fault.getMessage()));
    } catch (IOException failure) {
      throw UsageException.unreadable(name, failure);
    }
  }

  /** Returns what a user should know, even if loading failed. */
  public List<String> notes() {
    return notes.stream().distinct().map(note -> name + ": " + note).toList();
  }

  /** Returns the columns that options can name, even if loading failed. */
  public List<String> columns() {
    return columns;
  }

  private List<Subject> fromBytes() throws IOException {
    List<Subject> subjects = new ArrayList<>();
    try (Input input = open()) {
      columns = input.columns();
      for (Optional<Entry> entry = input.next(); entry.isPresent(); entry = input.next()) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
        subjects.add(new Subject(name, subjects.size(), entry.get()));
      }
      notes.addAll(input.notes());
      Map<String, Decision> decisions = input.decisionsByKey();
      List<String> pinned = input.pinnedOptions().arguments();
      subjects.replaceAll(
          subject -> new Subject(name, subject.ordinal(), subject.data(), decisions, pinned));
    }
    return subjects;
  }

  private Input open() throws IOException {
    if (message.has("path")) {
      File file = new File(message.text("path"));
      return Input.open(new FileInputStream(file), name, file.length(), options);
    }
    byte[] bytes =
        message.has("table") ? asText(message.objects("table")) : message.buffer("content").array();
    ReadOptions pinned =
        message.has("table")
            ? options
                .inputFormat(Format.TABLE)
                .encoding(UTF_8)
                .separator(',')
                .comment("none")
                .header(1)
                .noFooter()
                .decimalMark('.')
            : options;
    return Input.open(new ByteArrayInputStream(bytes), name, bytes.length, pinned);
  }

  /**
   * A table goes the way of a file, with nothing left to guess, so that every option on series
   * serves it.
   */
  private static byte[] asText(List<Message> table) {
    List<SentColumn> columns = table.stream().map(SentColumn::new).toList();
    List<List<String>> cells = columns.stream().map(SentColumn::texts).toList();
    StringBuilder text = new StringBuilder();
    for (int row = -1; row < columns.get(0).size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        String cell = row < 0 ? columns.get(column).name() : cells.get(column).get(row);
        // A row of empty cells would be skipped, and close its gap.
        text.append(cell.isEmpty() && column == 0 ? "NA" : quoted(cell))
            .append(column + 1 < columns.size() ? ',' : '\n');
      }
    }
    return text.toString().getBytes(UTF_8);
  }

  private static String quoted(String cell) {
    boolean plain = cell.chars().allMatch(character -> character > ',');
    return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }

  private List<Subject> fromEdges() throws InputException {
    EdgeArrays edges =
        new EdgeArrays(
            name,
            column("nodes").texts(),
            column("sources").ints(),
            column("targets").ints(),
            options);
    if (message.has("weights")) {
      BitSet missing = new BitSet();
      edges.weights(column("weights").decimals(missing), missing);
    }
    if (message.has("lengths")) {
      BitSet missing = new BitSet();
      edges.lengths(column("lengths").decimals(missing));
      if (!missing.isEmpty()) {
        throw new UsageException(
            name + ", row " + (missing.nextSetBit(0) + 1) + ": the edge has no length; fill it in");
      }
    }
    if (message.is("undirected")) {
      edges.undirected();
    }
    List<TreeEntry> trees =
        message.is("phylogeny")
            ? List.of(
                edges.toPhylogeny(message.has("supports") ? column("supports").texts() : List.of()))
            : edges.toForest();
    notes.addAll(edges.notes());
    return IntStream.range(0, trees.size())
        .mapToObj(tree -> new Subject(name, tree, trees.get(tree)))
        .toList();
  }

  private SentColumn column(String key) {
    return new SentColumn(message.object(key));
  }
}
