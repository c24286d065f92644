package dev.bough.cli;

import dev.bough.cli.args.Command;
import dev.bough.cli.args.Completions;
import dev.bough.cli.args.Help;
import dev.bough.cli.args.Option;
import dev.bough.cli.args.Request;
import dev.bough.cli.args.UsageException;
import dev.bough.cli.args.Words;
import dev.bough.cli.run.Console;
import dev.bough.cli.run.OutputException;
import dev.bough.cli.run.Run;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** The {@code bough} command. */
public final class Main {
  private static final int ANSWERED = 0;
  private static final int FAILED = 1;
  private static final int REFUSED = 2;

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), Console.ofProcess()));
  }

  /** Runs a command line, and returns its exit status. */
  static int run(List<String> arguments, Console console) {
    try {
      dispatch(Words.parse(arguments), console);
      return ANSWERED;
    } catch (UsageException fault) {
      console.say(String.valueOf(fault.getMessage()));
      return REFUSED;
    } catch (IOException failure) {
      if (failure instanceof OutputException output && output.readerLeft()) {
        return ANSWERED;
      }
      console.say(String.valueOf(failure.getMessage()));
    } catch (OutOfMemoryError | InterruptedException exhausted) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      String larger = "-Xmx" + Math.max(1, megabytes / 256) + "g";
      console.say(
          "out of memory with a heap of "
              + megabytes
              + " MB; raise it with BOUGH_JAVA_OPTS="
              + larger
              + " (or java "
              + larger
              + " -jar), or use fewer --threads");
    } catch (RuntimeException | LinkageError | AssertionError bug) {
      console.say("internal error (" + bug + "); please report it, with the command and the file");
    }
    return FAILED;
  }

  private static void dispatch(Words words, Console console)
      throws IOException, InterruptedException {
    Command command = words.command();
    if (words.has(Option.HELP)) {
      console.show(Help.of(command));
    } else if (words.has(Option.VERSION)) {
      console.show("bough " + version() + "\n");
    } else if (words.has(Option.COMPLETION)) {
      console.show(Completions.of(words));
    } else if (command == null) {
      throw new UsageException(
          "no command was given; try 'bough longest FILE', 'bough info FILE' or 'bough --help'");
    } else {
      Request request = new Request(command, words);
      // Reading, building and searching share the common pool, which is not made until first used.
      System.getProperties()
          .putIfAbsent(
              "java.util.concurrent.ForkJoinPool.common.parallelism",
              Integer.toString(request.threads - 1));
      Run.execute(request, console);
    }
  }

  /** The jar has it in its manifest, and the runtime of the standalone archive in the module. */
  private static String version() {
    Module module = Main.class.getModule();
    String version =
        module.isNamed()
            ? module.getDescriptor().rawVersion().orElse(null)
            : Main.class.getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "(unpackaged)");
  }
}
