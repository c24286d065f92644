package dev.bough.io.sequence;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.model.Columns;
import dev.bough.io.model.DataRows;
import dev.bough.io.model.EntryReader;
import dev.bough.io.model.Sink;
import dev.bough.io.report.Report;
import dev.bough.io.report.Tally;
import dev.bough.io.text.CellNumbers;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.NameTable;
import dev.bough.io.text.Rows;
import dev.bough.io.text.Sentinels;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;

/** Reads bedGraph: a chromosome, a start, an end and a value on each row, in any order. */
final class BedGraphReader implements EntryReader {
  static final Columns COLUMNS = new Columns(List.of("chrom", "start", "end", "value"), 4);

  private final Queue<Chromosome> chromosomes = new ArrayDeque<>();
  private final DecimalParser coordinate = new DecimalParser();
  private final Report report;

  BedGraphReader(DataRows rows, Report report) throws IOException {
    this.report = report;
    NameTable names = new NameTable();
    List<Chromosome> found = new ArrayList<>();
    CellNumbers values = new CellNumbers(report);
    Sentinels sentinels = new Sentinels();
    Rows row = rows.row();
    long kept = 0;
    while (rows.next()) {
      if (!startsWithDigit(row, 1) && isPreamble(row.text(0), row.text(1), found.isEmpty())) {
        rows.skip(Tally.Fate.HEADER);
        continue;
      }
      if (row.size() != COLUMNS.width()) {
        throw new InputException(
            row.line(),
            "the row has "
                + row.size()
                + " fields; bedGraph has 4: chromosome, start, end and value");
      }
      if (!rows.isWanted()) {
        continue;
      }
      long start = coordinate(row, 1);
      long end = coordinate(row, 2);
      if (end <= start) {
        throw new InputException(
            row.line(),
            "the interval ends at "
                + end
                + ", which is not after its start "
                + start
                + "; bedGraph is zero-based and leaves out the end");
      }
      String name = row.label(0);
      int number = names.intern(name);
      if (number == found.size()) {
        found.add(new Chromosome(name));
      }
      DecimalParser value = values.read(row, 3);
      if (value != null) {
        value.showTo(sentinels, row.line());
      }
      found.get(number).add(start, end, value, row.line());
      kept++;
    }
    values.finish(report);
    sentinels.tell(report);
    rows.finish(kept);
    for (Chromosome chromosome : found) {
      chromosome.sort();
      chromosomes.add(chromosome);
    }
  }

  static boolean isPreamble(String first, String second, boolean beforeData) {
    return first.equals("track")
        || first.equals("browser")
        || (beforeData && second.toLowerCase(Locale.ROOT).endsWith("start"));
  }

  private static boolean startsWithDigit(Rows row, int cell) {
    return row.end(cell) > row.start(cell) && Character.isDigit(row.bytes()[row.start(cell)]);
  }

  private long coordinate(Rows row, int cell) throws InputException {
    if (!coordinate.parse(row.bytes(), row.start(cell), row.end(cell))
        || !coordinate.isWhole()
        || coordinate.signum() < 0) {
      throw new InputException(
          row.line(),
          "the coordinate "
              + Messages.quote(row.text(cell))
              + " is not a whole number from 0; correct it");
    }
    return coordinate.whole();
  }

  @Override
  public boolean readNext(Sink sink) {
    Chromosome next = chromosomes.poll();
    if (next != null) {
      next.handTo(sink, report);
    }
    return next != null;
  }
}
