package dev.bough.cli.output;

import dev.bough.Segment;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.PathRow;
import dev.bough.cli.result.ResultRow;
import dev.bough.io.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** BED6, with the sum and the mean as two more columns, in order of position within each record. */
public final class BedPrinter implements Printer {
  private final String name;

  /** With --overall, records come mixed, so nothing can be printed before the end. */
  private final boolean mixed;

  private final Utf8Writer out;
  private final List<PathRow> held = new ArrayList<>();

  public BedPrinter(Request request, Utf8Writer out) {
    name = request.command();
    mixed = request.has(Options.OVERALL);
    this.out = out;
  }

  @Override
  public void print(ResultRow row) throws IOException {
    if (row instanceof PathRow found) {
      if (!mixed && found.rank() == 1) {
        finish();
      }
      held.add(found);
    }
  }

  @Override
  public void finish() throws IOException {
    held.sort(
        Comparator.comparingLong((PathRow found) -> found.subject().ordinal())
            .thenComparingInt(found -> ((Segment) found.result()).start()));
    for (PathRow found : held) {
      out.write(
          String.join(
                  "\t",
                  Messages.escape(found.require(Fields.TREE)),
                  Long.toString(found.require(Fields.START)),
                  Long.toString(found.require(Fields.END)),
                  name + "_" + found.rank(),
                  "0",
                  ".",
                  found.require(Fields.SUM).toPlainString(),
                  found.require(Fields.MEAN).toPlainString())
              + "\n");
    }
    held.clear();
  }
}
