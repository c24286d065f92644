package dev.bough.cli;

import dev.bough.cli.command.Command;
import dev.bough.cli.command.Commands;
import dev.bough.cli.help.Completions;
import dev.bough.cli.help.Help;
import dev.bough.cli.help.ManPage;
import dev.bough.cli.option.Arguments;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.run.Console;
import dev.bough.cli.run.Failures;
import dev.bough.cli.run.OutputException;
import dev.bough.cli.run.Run;
import dev.bough.cli.service.Service;
import dev.bough.cli.view.PageServer;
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
      dispatch(Arguments.parse(arguments), console);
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
      console.say(Failures.outOfMemory());
    } catch (RuntimeException | LinkageError | AssertionError bug) {
      console.say(Failures.internal(bug));
    }
    return FAILED;
  }

  private static void dispatch(Arguments arguments, Console console)
      throws IOException, InterruptedException {
    List<String> operands = arguments.operands();
    Command command = operands.isEmpty() ? null : Commands.named(operands.get(0));
    List<String> shell = arguments.options().get(Options.COMPLETION);
    if (arguments.has(Options.HELP)) {
      console.show(Help.of(command));
    } else if (arguments.has(Options.VERSION)) {
      console.show("bough " + version() + "\n");
    } else if (shell != null) {
      console.show(Completions.of(Options.COMPLETION.parse(shell.get(0))));
    } else if (arguments.has(Options.MAN)) {
      console.show(ManPage.text());
    } else if (arguments.has(Options.SERVICE)) {
      Service.run(console.in(), console.rawOut(), version());
    } else if (command == null) {
      throw new UsageException(
          "no command was given; try 'bough longest FILE', 'bough info FILE' or 'bough --help'");
    } else {
      Request request = command.request(arguments.options());
      // Reading, building and searching share the common pool, which is not made until first used.
      System.getProperties()
          .putIfAbsent(
              "java.util.concurrent.ForkJoinPool.common.parallelism",
              Integer.toString(request.threads() - 1));
      List<String> files = operands.subList(1, operands.size());
      if (command.givesRows()) {
        Run.execute(command, request, files, console);
      } else {
        PageServer.serve(request, files, console);
      }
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
