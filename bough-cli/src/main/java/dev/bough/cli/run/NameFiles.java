package dev.bough.cli.run;

import dev.bough.cli.answer.NameSource;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.UsageException;
import dev.bough.io.InputException;
import dev.bough.io.Metadata;
import dev.bough.io.NameFile;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Reads the files about nodes that options give, and remembers them, so that no output replaces
 * one.
 */
public final class NameFiles implements NameSource {
  final Set<String> files = ConcurrentHashMap.newKeySet();
  private final int threads;

  private final String folder;

  /** Takes the folder from which relative names start, or nothing for the current one. */
  public NameFiles(String folder, int threads) {
    this.folder = folder;
    this.threads = threads;
  }

  @Override
  public boolean has(String value) {
    return locate(value).exists();
  }

  private File locate(String name) {
    return new File(name).isAbsolute() || folder.isEmpty()
        ? new File(name)
        : new File(folder, name);
  }

  @Override
  public NameFile names(Option<?> option, String file) {
    files.add(file);
    return option == Options.PAIRS
        ? read(option, file, NameFile::readPairs, "a table of two names a row")
        : read(
            option,
            file,
            NameFile::readNames,
            "leaves, tips, root, a test such as 'host=bat', or a file with one name a line");
  }

  @Override
  public Supplier<Metadata> metadata(String file) {
    files.add(file);
    Supplier<Metadata> reader =
        () ->
            read(
                Options.METADATA,
                file,
                Metadata::read,
                "a table with a header, and a row for each node");
    // A slip in the name is told at once, and not after a large tree has been read.
    if (threads == 1 || !has(file)) {
      Metadata table = reader.get();
      return () -> table;
    }
    CompletableFuture<Metadata> table =
        CompletableFuture.supplyAsync(
            reader,
            task -> {
              Thread helper = new Thread(task, "bough-metadata");
              helper.setDaemon(true);
              helper.start();
            });
    return () -> {
      try {
        return table.join();
      } catch (CompletionException failure) {
        Batch.rethrow(failure.getCause());
        throw failure;
      }
    };
  }

  /** Reads a stream, whose name appears in messages. */
  public interface Parser<T> {
    T read(InputStream stream, String name) throws IOException;
  }

  private <T> T read(Option<?> option, String file, Parser<T> parser, String wanted) {
    try (InputStream stream = new FileInputStream(locate(file))) {
      return parser.read(stream, file);
    } catch (InputException fault) {
      throw new UsageException(String.valueOf(fault.getMessage()));
    } catch (IOException failure) {
      throw new UsageException(
          option.flag()
              + " "
              + file
              + (has(file) ? ": cannot be read (" + failure.getMessage() + ")" : ": no such file")
              + "; give "
              + wanted);
    }
  }
}
