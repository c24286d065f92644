package dev.bough.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;

/**
 * A stream whose failures say which output failed, and whether only because its reader left. That
 * is told from the kind of file: the system's message is in the user's language, and may quote a
 * path.
 */
final class CheckedOutput extends OutputStream {
  private static final int FILE_TYPE = 0xf000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xc000;

  private final OutputStream stream;
  private final String name;
  private final BooleanSupplier isPipe;
  private boolean outlivesReader;
  private boolean abandoned;

  CheckedOutput(OutputStream stream, String name, BooleanSupplier isPipe) {
    this.stream = stream;
    this.name = name;
    this.isPipe = isPipe;
  }

  static boolean isPipe(Path file) {
    try {
      int type = (int) Files.getAttribute(file, "unix:mode") & FILE_TYPE;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException unknown) {
      return false;
    }
  }

  /** Drops what is written once the reader has left, since the run has other files to finish. */
  void outliveReader() {
    outlivesReader = true;
  }

  @Override
  public void write(int value) throws OutputException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws OutputException {
    try {
      if (!abandoned) {
        stream.write(bytes, offset, length);
      }
    } catch (IOException failure) {
      abandoned = isPipe.getAsBoolean();
      if (!abandoned || !outlivesReader) {
        throw new OutputException(name, failure, abandoned);
      }
    }
  }

  void write(String text) throws OutputException {
    byte[] bytes = text.getBytes(UTF_8);
    write(bytes, 0, bytes.length);
  }
}
