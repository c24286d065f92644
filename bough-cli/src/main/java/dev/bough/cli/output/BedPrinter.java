package dev.bough.cli.output;

import dev.bough.Segment;
import dev.bough.cli.answer.Answer;
import dev.bough.cli.args.Option;
import dev.bough.cli.args.Request;
import dev.bough.io.Messages;
import dev.bough.io.SequenceEntry;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** BED6, with the sum and the mean as two more columns, in order of position within each record. */
final class BedPrinter implements Printer {
  private final String name;

  /** With --overall, records come mixed, so nothing can be printed before the end. */
  private final boolean mixed;

  private final Writer out;
  private final List<Answer.Found> held = new ArrayList<>();

  BedPrinter(Request request, Writer out) {
    name = request.command.word();
    mixed = request.words.has(Option.OVERALL);
    this.out = out;
  }

  @Override
  public void print(Answer answer) throws IOException {
    if (answer instanceof Answer.Found found) {
      if (!mixed && found.rank() == 1) {
        finish();
      }
      held.add(found);
    }
  }

  @Override
  public void finish() throws IOException {
    held.sort(
        Comparator.comparingLong((Answer.Found found) -> found.subject().ordinal())
            .thenComparingInt(found -> ((Segment) found.result()).start()));
    for (Answer.Found found : held) {
      SequenceEntry sequence = (SequenceEntry) found.subject().data();
      Segment segment = (Segment) found.result();
      out.write(
          String.join(
                  "\t",
                  Messages.escape(sequence.name()),
                  Long.toString(sequence.start(segment)),
                  Long.toString(sequence.end(segment)),
                  name + "_" + found.rank(),
                  "0",
                  ".",
                  segment.sum().toPlainString(),
                  segment.mean().orElseThrow().toPlainString())
              + "\n");
    }
    held.clear();
  }
}
