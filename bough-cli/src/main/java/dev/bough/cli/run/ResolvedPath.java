package dev.bough.cli.run;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where a name leads, as the system resolves it. Nothing is simplified by its text: after a link,
 * ".." leads to the parent of the link's target.
 *
 * @param path the real folder and a last name that is no link, unless it is a descriptor's
 * @param descriptor the number of the open file that it names, as /dev/stdout does, or else -1
 */
record ResolvedPath(Path path, int descriptor) {
  /** As many as Linux follows. */
  private static final int MAX_LINKS = 40;

  /** Follows links, also to a file that does not exist yet. */
  static ResolvedPath of(Path name) throws IOException {
    Path path = name.toAbsolutePath();
    for (int links = 0; links < MAX_LINKS && path.getParent() != null; links++) {
      Path folder = path.getParent().toRealPath();
      path = folder.resolve(path.getFileName());
      if (path.toString()
          .matches("(/dev|/proc/" + ProcessHandle.current().pid() + "(/task/\\d+)?)/fd/\\d{1,9}")) {
        return new ResolvedPath(path, Integer.parseInt(path.getFileName().toString()));
      }
      if (!Files.isSymbolicLink(path)) {
        return new ResolvedPath(path, -1);
      }
      path = folder.resolve(Files.readSymbolicLink(path));
    }
    throw new FileSystemException(name.toString(), null, "its links lead in a circle");
  }

  /** Tells whether it is written in place, as a device or pipe must be. */
  boolean isStream() {
    return descriptor >= 0 || (Files.exists(path) && !Files.isRegularFile(path));
  }

  /** Tells whether writing here would destroy a file that has another name. */
  boolean overwrites(Path other) throws IOException {
    return (Files.exists(path) && Files.exists(other))
        ? (Files.isRegularFile(path) && Files.isSameFile(path, other))
        : (!Files.exists(other) && path.equals(of(other).path));
  }
}
