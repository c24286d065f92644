package dev.bough.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.cli.args.UsageException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all: it is written beside its place, and moved there at the
 * end.
 */
final class OutputFile implements AutoCloseable {
  private final String name;
  private final Path target;

  /** Absent for a device or pipe, which is written directly. */
  private final @Nullable Path draft;

  private final Thread cleaner = new Thread(this::discard);
  private final OutputStream stream;

  /**
   * Starts a file.
   *
   * @param taken files that it must not replace
   */
  OutputFile(String name, String option, List<String> taken) {
    this.name = name;
    try {
      Path path = Path.of(name);
      if (Files.isDirectory(path)) {
        throw new UsageException(option + " " + name + " is a folder; name a file");
      }
      boolean direct = Files.exists(path) && (!Files.isRegularFile(path) || isDescriptor(path));
      target = direct ? path : resolve(path);
      for (String other : taken) {
        if (isSame(target, Path.of(other.equals("-") ? "/dev/stdin" : other))) {
          throw new UsageException(
              option
                  + " "
                  + name
                  + " would overwrite an input or another output; choose another name");
        }
      }
      draft =
          direct
              ? null
              : target.resolveSibling(".bough-" + Long.toHexString(System.nanoTime()) + ".part");
      // Ctrl-C runs this hook, and no finally block.
      Runtime.getRuntime().addShutdownHook(cleaner);
      stream =
          draft == null
              ? Files.newOutputStream(target, StandardOpenOption.APPEND)
              : Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    } catch (IOException | InvalidPathException unusable) {
      String cause =
          unusable instanceof NoSuchFileException
              ? "its folder does not exist"
              : "that place cannot be written to";
      throw new UsageException(option + " " + name + ": " + cause + "; choose another place");
    }
  }

  private static boolean isDescriptor(Path path) {
    return path.startsWith("/dev/fd")
        || path.startsWith("/dev/stdout")
        || path.startsWith("/dev/stderr")
        || path.startsWith("/proc");
  }

  /** Follows links, so that a link's target is replaced and not the link. */
  private static Path resolve(Path path) throws IOException {
    return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
  }

  private static boolean isSame(Path one, Path other) throws IOException {
    return (Files.exists(one) && Files.exists(other))
        ? Files.isRegularFile(one) && Files.isSameFile(one, other)
        : one.equals(other.toAbsolutePath().normalize());
  }

  OutputStream stream() {
    return stream;
  }

  void write(String text) throws OutputException {
    try {
      stream.write(text.getBytes(UTF_8));
    } catch (IOException failure) {
      throw new OutputException(name, failure);
    }
  }

  /** Puts the file in its place, with the permissions of any that it replaces. */
  void commit() throws OutputException {
    try {
      stream.close();
      if (draft != null) {
        if (Files.exists(target)
            && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException failure) {
      throw new OutputException(name, failure);
    }
  }

  /** Removes the draft, unless it was committed. */
  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and does the same.
    }
  }

  private void discard() {
    try {
      if (draft != null) {
        if (stream != null) {
          stream.close();
        }
        Files.deleteIfExists(draft);
      }
    } catch (IOException ignored) {
      // The fault that led here matters more, and the target is untouched.
    }
  }
}
