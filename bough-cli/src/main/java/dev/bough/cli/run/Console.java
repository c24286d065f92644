package dev.bough.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.cli.answer.Wording;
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
import java.util.function.IntPredicate;

/**
 * The three standard streams. Progress is one line of standard error, which is wiped before
 * anything else is written.
 */
public final class Console {
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final IntPredicate isTerminal;
  private final IntPredicate isPipe;
  private int progressWidth;

  /**
   * Makes a console that asks predicates whether a stream, by its number, is a terminal or a pipe.
   */
  public Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      IntPredicate isTerminal,
      IntPredicate isPipe) {
    this.isPipe = isPipe;
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.isTerminal = isTerminal;
  }

  /** Returns the console of this process. */
  public static Console ofProcess() {
    return new Console(
        new FileInputStream(FileDescriptor.in),
        new PatientStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Console::isProcessTerminal,
        stream -> Outlet.isPipe(Path.of("/dev/fd/" + stream)));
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

  InputStream in() {
    return in;
  }

  boolean inputIsTerminal() {
    return isTerminal.test(0);
  }

  boolean errorIsTerminal() {
    return isTerminal.test(2);
  }

  /** Returns standard output. Closing it leaves the real stream open. */
  Outlet out() {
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
    return new Outlet(afterProgress, "standard output", () -> isPipe.test(1));
  }

  Outlet err() {
    return new Outlet(err, "standard error", () -> isPipe.test(2));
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
