package dev.bough.cli.run;

import dev.bough.cli.option.Option;
import dev.bough.cli.option.UsageException;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An output that an option names. A file appears whole or not at all; anything else is a stream.
 */
final class OutputFile implements AutoCloseable {
  private final String name;
  private final CheckedOutput stream;
  private @Nullable AtomicFile file;
  private OutputStream device = OutputStream.nullOutputStream();

  /**
   * Opens an output, where "-" is standard output.
   *
   * @param taken files that it must not replace, where "-" is standard input
   */
  OutputFile(String name, Option<?> option, List<String> taken, Console console) {
    this.name = name;
    try {
      stream = name.equals("-") ? console.out() : open(taken, console);
    } catch (IOException | InvalidPathException unusable) {
      close();
      String cause =
          unusable instanceof NoSuchFileException
              ? "its folder does not exist"
              : unusable instanceof FileSystemException fault && fault.getReason() != null
                  ? fault.getReason()
                  : "that place cannot be written to";
      throw new UsageException(
          option.flag() + " " + name + ": " + cause + "; choose another place");
    }
  }

  private CheckedOutput open(List<String> taken, Console console) throws IOException {
    Path typed = Path.of(name);
    // A path forgets the slash or dot that says that its last name is a folder's.
    if (name.isEmpty()
        || name.endsWith("/")
        || name.endsWith(File.separator)
        || name.endsWith("/.")
        || Files.isDirectory(typed)) {
      throw refusal("it names a folder");
    }
    ResolvedPath place = ResolvedPath.of(typed);
    for (String other : taken) {
      if (place.overwrites(Path.of(other.equals("-") ? "/dev/stdin" : other))) {
        throw refusal("it would overwrite an input or another output");
      }
    }
    if (place.descriptor() == 1 || place.descriptor() == 2) {
      // Opened anew, a file would not share its position with the shell that redirected it.
      return place.descriptor() == 1 ? console.out() : console.err();
    }
    if (place.isStream()) {
      device = Files.newOutputStream(place.path(), StandardOpenOption.APPEND);
      return new CheckedOutput(device, name, () -> CheckedOutput.isPipe(place.path()));
    }
    if (Files.exists(place.path()) && !Files.isWritable(place.path())) {
      throw refusal("it is read-only");
    }
    file = new AtomicFile(place.path());
    return new CheckedOutput(file.open(), name, () -> false);
  }

  private IOException refusal(String reason) {
    return new FileSystemException(name, null, reason);
  }

  CheckedOutput stream() {
    return stream;
  }

  boolean replacesAFile() {
    return file != null;
  }

  /** Puts a file in its place. */
  void commit() throws OutputException {
    try {
      if (file != null) {
        file.commit();
      }
      device.close();
    } catch (IOException failure) {
      throw new OutputException(name, failure, false);
    }
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
    try {
      device.close();
    } catch (IOException ignored) {
      // Either it was committed, or an earlier fault matters more.
    }
  }
}
