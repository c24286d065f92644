package dev.bough.cli.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file that is written beside its place, and either moved there whole or removed. */
final class AtomicFile implements AutoCloseable {
  private final Path target;
  private final Path path;

  /** Ctrl-C runs this hook, and no finally block. */
  private final Thread cleaner = new Thread(this::discard);

  private @Nullable OutputStream stream;
  private boolean discarded;

  AtomicFile(Path target) {
    this.target = target;
    path = target.resolveSibling(".bough-" + Long.toHexString(System.nanoTime()) + ".part");
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  /** Creates the file. No one may read it who may not read the one that it replaces. */
  synchronized OutputStream open() throws IOException {
    refuseIfDiscarded();
    if (!Files.exists(target)
        || !target.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      stream = Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
      return stream;
    }
    stream =
        Channels.newOutputStream(
            Files.newByteChannel(
                path,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
                PosixFilePermissions.asFileAttribute(Set.of())));
    copyOwnerAndMode();
    return stream;
  }

  private void copyOwnerAndMode() throws IOException {
    try {
      Files.setAttribute(path, "unix:gid", Files.getAttribute(target, "unix:gid"));
      Files.setAttribute(path, "unix:uid", Files.getAttribute(target, "unix:uid"));
    } catch (IOException notOursToGive) {
      // Only root may give a file away, and only a member may give it to a group.
    }
    Files.setAttribute(path, "unix:mode", Files.getAttribute(target, "unix:mode"));
  }

  synchronized void commit() throws IOException {
    refuseIfDiscarded();
    requireNonNull(stream).close();
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  private void refuseIfDiscarded() throws IOException {
    if (discarded) {
      throw new IOException("the run was stopped");
    }
  }

  /** Removes the file, unless it was committed. */
  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and does the same.
    }
  }

  private synchronized void discard() {
    discarded = true;
    try (OutputStream unfinished = stream) {
      if (unfinished != null) {
        Files.deleteIfExists(path);
      }
    } catch (IOException ignored) {
      // The fault that led here matters more, and the target is untouched.
    }
  }
}
