package dev.bough.cli.service;

import dev.bough.cli.answer.Answerer;
import dev.bough.cli.answer.NameSource;
import dev.bough.cli.command.Command;
import dev.bough.cli.command.Commands;
import dev.bough.cli.option.Arguments;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/** A command and its options, as a package or the page sends them. */
public record Question(Command command, Request request) {
  /** Parses the words of a command line with no files, for rows in some format. */
  public static Question of(List<String> words, String format) {
    Arguments arguments = Arguments.parse(words);
    Command command =
        Commands.named(arguments.operands().isEmpty() ? "" : arguments.operands().get(0));
    arguments.options().put(Options.FORMAT, List.of(format));
    return new Question(command, command.request(arguments.options()));
  }

  public Iterator<ResultRow> answer(
      List<Subject> subjects, NameSource names, Consumer<String> notes) {
    return new Answerer(command, request, names).answer(subjects, notes);
  }
}
