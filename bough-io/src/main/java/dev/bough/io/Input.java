package dev.bough.io;

import static java.util.Objects.requireNonNull;

import dev.bough.io.model.Dataset;
import dev.bough.io.model.ParsedSequence;
import dev.bough.io.model.ParsedTree;
import dev.bough.io.open.OpenFile;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.Report;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
  private final Report report = new Report();
  private final OpenFile file;

  private Input(InputStream stream, long size, String name, ReadOptions options)
      throws IOException {
    this.stream = stream;
    this.name = name;
    try {
      file = new OpenFile(stream, size, name, options.format, options.settings, report);
    } catch (BadInput | UncheckedIOException fault) {
      stream.close();
      throw checked(name, fault);
    }
  }

  /** Opens a file. */
  public static Input open(Path file, ReadOptions options) throws IOException {
    long size = Files.size(file);
    return new Input(Files.newInputStream(file), size, file.toString(), options);
  }

  /** Opens a stream, which is closed with this input. The name appears in error messages. */
  public static Input open(InputStream stream, String name, ReadOptions options)
      throws IOException {
    return new Input(stream, 0, name, options);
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
          throw new InputException(file.toString(), new BadInput("the file holds " + otherwise));
        }
        entries.add(kind.cast(entry.get()));
      }
    }
    return List.copyOf(entries);
  }

  /** Returns the next tree or sequence, or nothing after the last. */
  public Optional<Entry> next() throws IOException {
    try {
      Dataset next = file.next();
      if (next instanceof ParsedTree tree) {
        return Optional.of(new TreeEntry(tree));
      }
      return next instanceof ParsedSequence sequence
          ? Optional.of(new SequenceEntry(sequence))
          : Optional.empty();
    } catch (BadInput | UncheckedIOException fault) {
      throw checked(name, fault);
    }
  }

  /** Returns the format that the file is read as. */
  public Format format() {
    return Format.valueOf(file.format().name());
  }

  /**
   * Returns what a user should know about the reading so far, such as that edges had no weights.
   */
  public List<String> notes() {
    return report.notes();
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  private static IOException checked(String name, RuntimeException fault) {
    return fault instanceof BadInput bad
        ? new InputException(name, bad)
        : (IOException) requireNonNull(fault.getCause());
  }
}
