package dev.bough.cli.run;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.locks.LockSupport;

/**
 * Writes to a descriptor that another program may have made non-blocking. A full pipe then takes no
 * bytes, which a plain stream would report in the same way as a reader that has left.
 */
final class RetryingOutput extends OutputStream {
  private static final long PAUSE_NANOS = 1_000_000;

  /** A pipe takes this many bytes whole or not at all, on every system. */
  private static final int ATOMIC_BYTES = 512;

  private final FileOutputStream plain;

  RetryingOutput(FileDescriptor descriptor) {
    plain = new FileOutputStream(descriptor);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (length <= ATOMIC_BYTES && writesAtOnce(bytes, offset, length)) {
      return;
    }
    for (ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length); rest.hasRemaining(); ) {
      if (plain.getChannel().write(rest) == 0) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }

  /** Most answers are short, and are spared the milliseconds that a channel takes to start. */
  private boolean writesAtOnce(byte[] bytes, int offset, int length) {
    try {
      plain.write(bytes, offset, length);
      return true;
    } catch (IOException fullOrFailed) {
      // The channel tells the two apart.
      return false;
    }
  }
}
