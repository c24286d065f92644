package dev.bough.io.track;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Text;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.columns.NumberCells;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Report;
import dev.bough.io.report.RowTally;
import dev.bough.io.rows.CellType;
import dev.bough.io.rows.Dialect;
import dev.bough.io.rows.PlainBlock;
import dev.bough.io.rows.PlainRows;
import dev.bough.io.rows.Rows;
import dev.bough.io.rows.TrackLines;
import dev.bough.io.sniff.FormatFinder;
import dev.bough.io.sniff.RowFormat;
import dev.bough.io.sniff.SampledTable;
import dev.bough.io.sniff.TrackColumns;
import dev.bough.io.table.TableRows;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The stage from text to the checked rows of a track, one in hand at a time. */
final class TrackRows {
  private final SampledTable table;
  private final TrackColumns columns;
  private final Report report;
  private final TableRows rows;
  private final CellNumbers numbers;
  private final NumberCells values;
  private final @Nullable PlainRows plain;
  private final DecimalParser parser = new DecimalParser();

  private long count;
  private long valueCount;
  private int trackCount;
  private @Nullable String track;

  // The plain rows that have been taken from the cursor, and how many of them are used.
  private @Nullable PlainBlock block;
  private int usedRows;

  // The row in hand.
  private byte[] nameBytes = {};
  private String name = "";
  private boolean renamed;
  private boolean isTotal;
  private long line;
  private long start;
  private long end;
  private @Nullable DecimalParser value;

  TrackRows(SampledTable table, TrackColumns columns, Report report) throws IOException {
    this.table = table;
    this.columns = columns;
    this.report = report;
    Dialect dialect =
        columns.columns().width() <= TrackColumns.BEDGRAPH_WIDTH
            ? table.dialectWithMixedBlanks()
            : table.dialect();
    rows =
        new TableRows(
            table,
            new Dialect(dialect.separator(), dialect.comments().withTrackLines()),
            columns.columns(),
            report);
    numbers = new CellNumbers(report);
    values = new NumberCells(columns.value(), numbers);
    plain = rows.plain(numbers);
    if (plain != null) {
      plain.assign(0, CellType.TEXT);
      plain.assign(1, CellType.ID);
      plain.assign(columns.coordinates(), CellType.ID);
      plain.assign(columns.value(), CellType.NUMBER);
    }
    for (String line : table.trackLines()) {
      announce(line);
    }
  }

  /** Moves to the next row that is wanted, or returns false after the last. */
  boolean next() throws IOException {
    renamed = false;
    do {
      if (plain != null && count > 0 && (block == null || usedRows == block.rows())) {
        block = plain.take();
        usedRows = 0;
      }
      if (block != null) {
        take(block, usedRows++);
      } else if (!nextInGeneral()) {
        return false;
      }
    } while (isTotal);
    rows.totals().requireNoneAbove();
    count++;
    valueCount += value == null ? 0 : 1;
    return true;
  }

  private void take(PlainBlock cells, int row) throws InputException {
    int first = row * cells.width();
    line = cells.firstLine() + row;
    rename(cells.bytes(), cells.start(first), cells.end(first));
    start = cells.digits(first + 1);
    end = cells.digits(first + columns.coordinates());
    long digits = cells.digits(first + columns.value());
    int scale = cells.scale(first + columns.value());
    parser.set(digits, scale);
    values.watch(digits, scale, line);
    value = parser;
  }

  private void rename(byte[] bytes, int from, int to) throws InputException {
    boolean same = to - from == nameBytes.length && count > 0;
    for (int at = 0; same && at < nameBytes.length; at++) {
      same = bytes[from + at] == nameBytes[at];
    }
    isTotal = false;
    if (!same) {
      String other = Text.trim(Text.decode(bytes, from, to, line, report));
      if (other.isEmpty() || Text.isTooLong(other)) {
        throw new InputException(
            line,
            other.isEmpty() ? "the row names no chromosome; fill it in" : Text.LABEL_TOO_LONG);
      }
      isTotal = rows.totals().isTotal(other, true, line);
      if (!isTotal) {
        FormatFinder.checkChromosome(other, line, table, report);
        nameBytes = Arrays.copyOfRange(bytes, from, to);
        renamed |= !other.equals(name);
        name = other;
      }
    }
  }

  private boolean nextInGeneral() throws IOException {
    Rows row = rows.row();
    while (rows.nextLine()) {
      line = row.line();
      if (isData(row) && isWanted(row)) {
        rename(row.bytes(), row.start(0), row.end(0));
        start = coordinate(row, 1);
        end = coordinate(row, columns.coordinates());
        value = values.read(row);
        return true;
      }
    }
    return false;
  }

  /** Accounts for a row that is none. */
  private boolean isData(Rows row) throws IOException {
    if (row.isComment()) {
      if (TrackLines.isOne(row.commentText(), "")) {
        announce(row.commentText());
        rows.skip(RowTally.RowKind.HEADER);
      } else {
        rows.skipComment(row);
      }
      return false;
    }
    boolean placed = row.end(1) > row.start(1) && Character.isDigit(row.bytes()[row.start(1)]);
    if (placed && !rows.hasFewerCells(columns.columns().width())) {
      return true;
    }
    // Tracks that were joined end to end each bring their track line or header.
    boolean announces = TrackLines.isOne(row.text(0), row.text(1));
    if (announces) {
      announce(row.text(0) + " " + row.text(1) + " " + row.text(2));
    }
    if (announces
        || (row.text(0).equals(table.columns().name(0))
            && row.text(1).equals(table.columns().name(1))
            && table.header().row() != null)) {
      rows.skip(RowTally.RowKind.HEADER);
      return false;
    }
    return !rows.skipsTotal();
  }

  private void announce(String text) {
    if (TrackLines.startsTrack(text)) {
      String given = TrackLines.setting(text, "name");
      trackCount++;
      track = given.isEmpty() ? Integer.toString(trackCount) : given;
      renamed = true;
    }
  }

  private boolean isWanted(Rows row) throws InputException {
    int width = columns.columns().width();
    if (rows.hasFewerCells(width) || row.filledSize() > width) {
      throw new InputException(
          line,
          "the row has "
              + row.size()
              + " fields; "
              + (columns.format() == RowFormat.BEDGRAPH
                  ? "bedGraph has 4: chromosome, start, end and value"
                      + (row.size() > width ? ", and --input-format bed takes more" : "")
                  : "the others have " + width + ", so complete or correct it"));
    }
    if (table.cursor().line() > line + 1) {
      throw new InputException(line, "a quote opens here and runs into the next row; remove it");
    }
    return rows.isWanted();
  }

  private long coordinate(Rows row, int cell) throws InputException {
    if (!parser.parse(row.bytes(), row.start(cell), row.end(cell))
        || !parser.isWhole()
        || parser.signum() < 0) {
      throw new InputException(
          line,
          "the coordinate "
              + Messages.quote(row.text(cell))
              + " is not a whole number from 0; write it in digits alone");
    }
    return parser.whole();
  }

  /** Checks the values so far, before any is handed on. */
  void checkValues() throws InputException {
    numbers.finish();
    values.tell(report);
  }

  /** Accounts for all rows, after the last. */
  void finish() throws InputException {
    checkValues();
    rows.finish(count);
    if (valueCount == 0 && count > 0 && columns.format() == RowFormat.BED) {
      throw new InputException(
          "read as BED, no row has a value in "
              + columns.columns().show(columns.value())
              + "; choose a column of values with --weight");
    }
  }

  /** Tells whether the row has another chromosome or track than the one before it. */
  boolean isRenamed() {
    return renamed;
  }

  String name() {
    return name;
  }

  /** Returns the name of the row's track, if a line announced one. */
  @Nullable String track() {
    return track;
  }

  /** Returns how many tracks have been announced. */
  int trackCount() {
    return trackCount;
  }

  long line() {
    return line;
  }

  /** Returns the first coordinate, as written. */
  long start() {
    return start;
  }

  long end() {
    return end;
  }

  /** Returns the value, or null if it is missing. */
  @Nullable DecimalParser value() {
    return value;
  }
}
