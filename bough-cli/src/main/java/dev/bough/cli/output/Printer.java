package dev.bough.cli.output;

import dev.bough.cli.answer.Answer;
import dev.bough.cli.args.Command;
import dev.bough.cli.args.Request;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Prints answers as they come. */
public interface Printer {
  void print(Answer answer) throws IOException;

  /** Prints whatever was held back. */
  default void finish() throws IOException {}

  /** Says what can only be said after a run that went well, such as that there was no answer. */
  default void conclude() throws IOException {}

  /** Returns the printer of a request whose rows, if it gives any, have some columns. */
  static Printer of(Request request, List<String> columns, Writer out) throws IOException {
    return switch (request.format) {
      case TEXT ->
          request.command == Command.INFO
              ? new InfoPrinter(out)
              : columns.isEmpty()
                  ? new TextPrinter(request, out)
                  : new RowTextPrinter(request, columns, out);
      case JSON -> new JsonPrinter(columns, out);
      case TSV -> new TsvPrinter(request.command, columns, out);
      case BED -> new BedPrinter(request, out);
    };
  }
}
