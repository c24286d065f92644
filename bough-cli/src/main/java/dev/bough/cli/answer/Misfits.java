package dev.bough.cli.answer;

import dev.bough.cli.args.Option;
import dev.bough.cli.args.OutputFormat;
import dev.bough.cli.args.Request;
import dev.bough.cli.args.UsageException;
import dev.bough.io.SequenceEntry;

/** Refuses what a request cannot mean for a kind of data. */
final class Misfits {
  private Misfits() {}

  static void refuse(Request request, Subject subject) {
    SequenceEntry sequence = subject.data() instanceof SequenceEntry parsed ? parsed : null;
    if (request.format == OutputFormat.BED
        && (sequence == null || sequence.kind() == SequenceEntry.Kind.ROWS)) {
      throw new UsageException(
          subject.file() + ": --format bed is for FASTA and tracks; use text, json or tsv");
    }
    if (sequence == null) {
      return;
    }
    if (request.command.isOfManyPaths()) {
      throw new UsageException(
          subject.file()
              + ": "
              + request.command.word()
              + " is for trees, and this is a sequence; use count, or a goal with --all");
    }
    for (Option option : request.words.options().keySet()) {
      if (option == Option.ENGINE ? request.usesKim() : option.isForTrees()) {
        throw new UsageException(
            subject.file()
                + ": "
                + option.flag()
                + (option == Option.ENGINE ? " kim" : "")
                + " means nothing for a sequence; leave it out");
      }
    }
  }
}
