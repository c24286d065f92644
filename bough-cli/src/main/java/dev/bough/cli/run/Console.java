package dev.bough.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.cli.result.Wording;
import dev.bough.io.Messages;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The three standard streams. Progress is one line of standard error, which is wiped before
 * anything else is written.
 */
public class Console {
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private int progressWidth;

  /** Makes a console whose streams are neither terminals nor pipes. */
  public Console(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
  }

  /** Returns the console of this process. */
  public static Console ofProcess() {
    return new Console(
        new FileInputStream(FileDescriptor.in),
        new RetryingOutput(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err)) {
      @Override
      protected boolean isTerminal(int stream) {
        return isProcessTerminal(stream);
      }

      @Override
      protected boolean isPipe(int stream) {
        return CheckedOutput.isPipe(Path.of("/dev/fd/" + stream));
      }
    };
  }

  /** Tells whether a stream, by its number from 0 to 2, is a terminal. */
  protected boolean isTerminal(int stream) {
    return false;
  }

  protected boolean isPipe(int stream) {
    return false;
  }

  /** Java cannot ask about one stream, so the launcher says which are terminals. */
  private static boolean isProcessTerminal(int stream) {
    String told = System.getProperty("bough.terminals");
    if (told != null) {
      return told.contains(Integer.toString(stream));
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + stream)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return false;
    }
  }

  public InputStream in() {
    return in;
  }

  boolean inputIsTerminal() {
    return isTerminal(0);
  }

  boolean errorIsTerminal() {
    return isTerminal(2);
  }

  /** Returns standard output. Closing it leaves the real stream open. */
  CheckedOutput out() {
    OutputStream afterProgress =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            synchronized (Console.this) {
              progress("");
              out.write(bytes, offset, length);
            }
          }
        };
    return new CheckedOutput(afterProgress, "standard output", () -> isPipe(1));
  }

  /** Returns standard output with nothing added, for a program to read. */
  public OutputStream rawOut() {
    return out;
  }

  CheckedOutput err() {
    return new CheckedOutput(err, "standard error", () -> isPipe(2));
  }

  /** Prints text on standard output. */
  public void show(String text) throws OutputException {
    out().write(text);
  }

  /** Prints a line of standard error, after the program's name. */
  public synchronized void say(String message) {
    progress("");
    err.print("bough: " + Messages.escape(message) + "\n");
  }

  /** Replaces the progress line; an empty one wipes it. */
  synchronized void progress(String line) {
    if (progressWidth > 0 || !line.isEmpty()) {
      err.print("\r" + " ".repeat(progressWidth) + "\r" + line);
      progressWidth = Wording.width(line);
    }
  }
}
