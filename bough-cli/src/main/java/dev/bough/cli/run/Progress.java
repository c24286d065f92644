package dev.bough.cli.run;

import dev.bough.cli.result.Wording;
import dev.bough.io.Messages;
import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;

/** Shows on a terminal, once work has lasted two seconds, how far it has come. */
final class Progress implements AutoCloseable {
  private static final long DELAY_MILLIS = 2000;
  private static final long INTERVAL_MILLIS = 250;
  private static final int NAME_LENGTH = 30;

  private final Console console;
  private final Thread ticker = new Thread(this::tick, "bough-progress");
  private final AtomicLong bytesRead = new AtomicLong();
  private final AtomicLong results = new AtomicLong();
  private volatile String file = "";
  private volatile long fileSize;

  Progress(Console console, boolean quiet) {
    this.console = console;
    if (!quiet && console.errorIsTerminal()) {
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  /** Returns a stream whose reading counts as progress. Its size is 0 if it is not known. */
  InputStream watch(InputStream in, String name, long size) {
    file = Messages.escape(Messages.shorten(new File(name).getName(), NAME_LENGTH));
    fileSize = size;
    bytesRead.set(0);
    return new FilterInputStream(in) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        bytesRead.addAndGet(Math.max(0, count));
        return count;
      }
    };
  }

  void addResults(int count) {
    results.addAndGet(count);
  }

  private void tick() {
    try {
      Thread.sleep(DELAY_MILLIS);
      for (long millis = DELAY_MILLIS; ; millis += INTERVAL_MILLIS) {
        long size = fileSize;
        String read =
            size > 0
                ? Math.min(100, 100 * bytesRead.get() / size) + "%"
                : bytesRead.get() / 1_000_000 + " MB";
        console.progress(
            file
                + ": "
                + read
                + " read, "
                + Wording.count(results.get(), "result")
                + ", "
                + millis / 1000
                + " s");
        Thread.sleep(INTERVAL_MILLIS);
      }
    } catch (InterruptedException done) {
      console.progress("");
    }
  }

  @Override
  public void close() {
    ticker.interrupt();
    try {
      ticker.join();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
