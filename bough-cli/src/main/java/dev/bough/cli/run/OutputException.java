package dev.bough.cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Says that output could not be written. */
public final class OutputException extends IOException {
  private static final long serialVersionUID = 1;

  private static final int FILE_TYPE = 0xf000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xc000;

  private final boolean readerLeft;

  /** Makes the failure of a file, or of standard output for null. */
  public OutputException(@Nullable String file, IOException cause) {
    super(
        "cannot write "
            + (file == null ? "standard output" : file)
            + " ("
            + cause.getMessage()
            + "); free some space, or write somewhere else",
        cause);
    readerLeft = isPipe(file == null ? "/dev/stdout" : file, cause);
  }

  /** The system's message is in the user's language, so the kind of file is the surer sign. */
  private static boolean isPipe(String file, IOException cause) {
    String message = String.valueOf(cause.getMessage());
    if (message.contains("pipe") || message.contains("No space")) {
      return message.contains("pipe");
    }
    try {
      int type = (int) Files.getAttribute(Path.of(file), "unix:mode") & FILE_TYPE;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException unknown) {
      return false;
    }
  }

  /** Tells whether the output was a pipe whose reader has had enough, which is no fault. */
  public boolean readerLeft() {
    return readerLeft;
  }
}
