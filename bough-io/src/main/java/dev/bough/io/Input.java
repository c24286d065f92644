package dev.bough.io;

import dev.bough.io.bytes.Source;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the trees or sequences of a file, one at a time. Format, compression and encoding are told
 * from the content. An input is not thread-safe, but its entries are.
 *
 * <pre>{@code
 * try (Input input = Input.open(Path.of("posterior.trees.gz"), ReadOptions.defaults())) {
 *   for (Optional<Entry> entry = input.next(); entry.isPresent(); entry = input.next()) {
 *     ...
 *   }
 * }
 * }</pre>
 *
 * <p>A fault in the content is an {@link InputException}, after which the input can only be closed.
 */
public final class Input implements Closeable {
  private final InputStream stream;
  private final String name;
  private final Report report;
  private final Source source;
  private final Format format;
  private final EntryReader reader;
  private boolean any;

  private Input(InputStream stream, String name, long size, ReadOptions options)
      throws IOException {
    this.stream = stream;
    this.name = name;
    report = options.startReport();
    source = new Source(stream, size, report);
    try {
      Recogniser.Opened opened = Recogniser.open(source.open(), name, report);
      format = opened.format();
      reader = opened.reader();
    } catch (IOException failure) {
      IOException told = failure instanceof InputException fault ? located(fault) : failure;
      stream.close();
      throw told;
    }
  }

  /** Opens a file. */
  public static Input open(Path file, ReadOptions options) throws IOException {
    long size = Files.size(file);
    return new Input(Files.newInputStream(file), file.toString(), size, options);
  }

  /** Opens a stream, which is closed with this input. The name appears in error messages. */
  public static Input open(InputStream stream, String name, ReadOptions options)
      throws IOException {
    return new Input(stream, name, 0, options);
  }

  /** Opens a stream of about so many bytes. Knowing that, a large table takes less memory. */
  public static Input open(InputStream stream, String name, long size, ReadOptions options)
      throws IOException {
    return new Input(stream, name, Math.max(0, size), options);
  }

  /**
   * Reads all the trees of a file, of which there is at least one.
   *
   * @throws InputException if the content is wrong, or is sequences
   */
  public static List<TreeEntry> readTrees(Path file, ReadOptions options) throws IOException {
    return readAll(file, options, TreeEntry.class, "sequences, not trees; use readSequences");
  }

  /**
   * Reads all the sequences of a file, of which there is at least one.
   *
   * @throws InputException if the content is wrong, or is trees
   */
  public static List<SequenceEntry> readSequences(Path file, ReadOptions options)
      throws IOException {
    return readAll(file, options, SequenceEntry.class, "trees, not sequences; use readTrees");
  }

  private static <T extends Entry> List<T> readAll(
      Path file, ReadOptions options, Class<T> kind, String otherwise) throws IOException {
    List<T> entries = new ArrayList<>();
    try (Input input = open(file, options)) {
      for (Optional<Entry> entry = input.next(); entry.isPresent(); entry = input.next()) {
        if (!kind.isInstance(entry.get())) {
          throw input.located(new InputException("the file holds " + otherwise));
        }
        entries.add(kind.cast(entry.get()));
      }
    }
    return List.copyOf(entries);
  }

  /** Returns the next tree or sequence, or nothing after the last. */
  public Optional<Entry> next() throws IOException {
    try {
      Entry next = EntryMaker.next(reader);
      if (next == null && !any) {
        throw new InputException(
            "read as "
                + format.label()
                + ", the input holds no tree, edge or sequence; check that it is whole, or name its"
                + " format with --input-format");
      }
      any = true;
      return Optional.ofNullable(next);
    } catch (InputException fault) {
      throw located(fault);
    }
  }

  /** Returns the format that the file is read as. */
  public Format format() {
    return format;
  }

  /**
   * Returns what a user should know about the reading so far: each guess that could change an
   * answer, rows that were left out, and values that look wrong. Later calls only add to the list.
   */
  public List<String> notes() {
    return report.notes();
  }

  /** Returns what has been settled about the file so far. */
  public List<Decision> decisions() {
    return List.copyOf(report.decisions().values());
  }

  /**
   * Returns the same decisions by keys such as {@code "weight_column"}. Those never change, while a
   * decision's name is for people.
   */
  public Map<String, Decision> decisionsByKey() {
    return report.decisions();
  }

  /** Returns options under which the file would be read as it has been, with nothing to guess. */
  public ReadOptions pinnedOptions() {
    return new ReadOptions(report.pins(), Set.of(), report.threads());
  }

  /**
   * Returns the first 200 columns or attributes that options can name, each as an option takes it.
   * Other formats have none.
   */
  public List<String> columns() {
    return List.copyOf(report.columns());
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  private InputException located(InputException fault) {
    InputException damage = source.findDamage();
    return damage != null
        ? damage.in(name, "", List.of(), Origin.TEXT.placeNoun())
        : fault
            .in(name, report.hint(), report.notes(), report.origin().placeNoun())
            .among(report.columns());
  }
}
