package dev.bough.io.sequence;

import dev.bough.io.model.Dataset;
import dev.bough.io.model.DatasetReader;
import dev.bough.io.model.Settings;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.CellNumbers;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.NameTable;
import dev.bough.io.text.Report;
import dev.bough.io.text.Rows;
import dev.bough.io.text.Sample;
import dev.bough.io.text.Separator;
import dev.bough.io.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Reads bedGraph: a chromosome, a start, an end and a value on each row, in any order. */
public final class BedGraphReader implements DatasetReader {
  private static final int COLUMNS = 4;

  private final Queue<Chromosome> chromosomes = new ArrayDeque<>();
  private final DecimalParser coordinate = new DecimalParser();
  private final boolean gapsAreItems;

  public BedGraphReader(Cursor cursor, Settings settings, Report report) {
    settings.allowOnly("bedGraph", "--gaps", "--decimal-mark");
    gapsAreItems = settings.gapsAreItems();
    NameTable names = new NameTable();
    List<Chromosome> found = new ArrayList<>();
    CellNumbers values = new CellNumbers(settings.decimalMark);
    Rows row = new Rows(cursor, Separator.SPACES, report);
    while (row.next()) {
      if (row.isComment()
          || (!startsWithDigit(row, 1) && isPreamble(row.text(0), row.text(1), found.isEmpty()))) {
        continue;
      }
      if (row.size() != COLUMNS) {
        throw new BadInput(
            row.line(),
            "the row has "
                + row.size()
                + " fields; bedGraph has 4: chromosome, start, end and value");
      }
      long start = coordinate(row, 1);
      long end = coordinate(row, 2);
      if (end <= start) {
        throw new BadInput(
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
      found.get(number).add(start, end, values.read(row, 3), row.line());
    }
    values.finish(report);
    for (Chromosome chromosome : found) {
      chromosome.sort();
      chromosomes.add(chromosome);
    }
  }

  /**
   * Tells whether a sample is bedGraph.
   *
   * @param announced whether the file's name says so, which settles a doubt
   */
  public static boolean recognises(Sample sample, boolean announced) {
    DecimalParser parser = new DecimalParser();
    int rows = 0;
    int intervals = 0;
    int named = 0;
    int following = 0;
    boolean headed = false;
    String chromosome = "";
    long end = 0;
    for (Sample.Row row : sample.split(Separator.SPACES).rows()) {
      if (!DecimalParser.isNumber(row.cell(1)) && isPreamble(row.cell(0), row.cell(1), rows == 0)) {
        headed |=
            row.cell(1).contains("=")
                || row.cell(0).equals("browser")
                || row.cell(0).toLowerCase(Locale.ROOT).startsWith("chr");
        continue;
      }
      long start = parser.parse(row.cell(1)) && parser.isWhole() ? parser.whole() : -1;
      if (row.size() == COLUMNS && start >= 0 && parser.parse(row.cell(2)) && parser.isWhole()) {
        intervals++;
        named += DecimalParser.isNumber(row.cell(0)) ? 0 : 1;
        following +=
            row.cell(0).equals(chromosome) && end <= start && start < parser.whole() ? 1 : 0;
        chromosome = row.cell(0);
        end = parser.whole();
      } else if (rows == 0 && !headed && !announced) {
        return false;
      }
      rows++;
    }
    // Four numbers could be an edge with two attributes, unless the rows march along a chromosome.
    return (announced || headed)
        ? intervals > 0 || rows == 0
        : 2 * intervals > rows && (2 * named > intervals || 2 * following >= intervals);
  }

  private static boolean isPreamble(String first, String second, boolean beforeData) {
    return first.equals("track")
        || first.equals("browser")
        || (beforeData && second.toLowerCase(Locale.ROOT).endsWith("start"));
  }

  private static boolean startsWithDigit(Rows row, int cell) {
    return row.end(cell) > row.start(cell) && Character.isDigit(row.bytes()[row.start(cell)]);
  }

  private long coordinate(Rows row, int cell) {
    if (!coordinate.parse(row.bytes(), row.start(cell), row.end(cell))
        || !coordinate.isWhole()
        || coordinate.signum() < 0) {
      throw new BadInput(
          row.line(),
          "the coordinate "
              + Text.quote(row.text(cell))
              + " is not a whole number from 0; correct it");
    }
    return coordinate.whole();
  }

  @Override
  public @Nullable Dataset next() {
    Chromosome next = chromosomes.poll();
    return next == null ? null : next.toSequence(gapsAreItems);
  }
}
