package dev.bough.cli.command;

import dev.bough.cli.option.UsageException;
import dev.bough.io.Messages;
import java.util.ArrayList;
import java.util.List;

/** Every command, in the order of the help. */
public final class Commands {
  public static final List<Command> ALL =
      List.of(
          GoalCommand.LONGEST,
          GoalCommand.SHORTEST,
          GoalCommand.HEAVIEST,
          GoalCommand.LIGHTEST,
          GoalCommand.DENSEST,
          GoalCommand.SPARSEST,
          new CountCommand(),
          new ListCommand(),
          new SummaryCommand(),
          new HistogramCommand(),
          new ClustersCommand(),
          new MatrixCommand(),
          new InfoCommand(),
          new ViewCommand());

  private Commands() {}

  /** Returns those that the packages and the page ask. */
  public static List<Command> withRows() {
    return ALL.stream().filter(Command::givesRows).toList();
  }

  /** Returns the command of a name, or throws a {@link UsageException}. */
  public static Command named(String typed) {
    List<String> names = new ArrayList<>();
    for (Command command : ALL) {
      if (command.name().equals(typed)) {
        return command;
      }
      names.add(command.name());
    }
    throw new UsageException(
        "there is no command "
            + Messages.quote(typed)
            + Messages.hint(typed, names)
            + "; start with one of "
            + String.join(", ", names));
  }
}
