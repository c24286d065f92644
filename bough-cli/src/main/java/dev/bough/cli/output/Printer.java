package dev.bough.cli.output;

import dev.bough.cli.answer.Answer;
import dev.bough.cli.args.Command;
import dev.bough.cli.args.Request;
import java.io.IOException;
import java.io.Writer;

/** Prints answers as they come. */
public interface Printer {
  void print(Answer answer) throws IOException;

  /** Prints whatever was held back. */
  default void finish() throws IOException {}

  static Printer of(Request request, Writer out) {
    return switch (request.format) {
      case TEXT ->
          request.command == Command.INFO ? new InfoPrinter(out) : new TextPrinter(request, out);
      case JSON -> new JsonPrinter(out);
      case TSV -> new TsvPrinter(request.command, out);
      case BED -> new BedPrinter(request, out);
    };
  }
}
