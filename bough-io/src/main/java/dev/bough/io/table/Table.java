package dev.bough.io.table;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.columns.Columns;
import dev.bough.io.columns.RowFilter;
import dev.bough.io.entries.Probe;
import dev.bough.io.report.Omission;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.report.Tally;
import dev.bough.io.rows.Dialect;
import dev.bough.io.rows.PlainRows;
import dev.bough.io.rows.Rows;
import dev.bough.io.rows.Sample;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table whose dialect and header are known, and whose rows of data are still to be read. */
final class Table {
  /** Without a header, a table this narrow has no room for cells that some rows leave off. */
  private static final int NARROW = 3;

  private final Cursor cursor;
  private final Dialect dialect;
  private Header header;
  private final boolean sampledWhole;
  private final RowFilter filter;
  private final DataRows rows;
  private final Tally tally;
  private final Report report;

  /** The line from which no row is data. */
  private final long footerLine;

  private Table(Cursor cursor, Sample sample, Tally tally, Report report) throws IOException {
    this.cursor = cursor;
    this.tally = tally;
    this.report = report;
    String footer = report.isOff(Setting.FOOTER) ? null : report.given(Setting.FOOTER);
    footerLine = footer == null ? Long.MAX_VALUE : Long.parseLong(footer);
    dialect = DialectFinder.find(sample, report);
    Sample.Split split = sample.with(dialect.comments()).split(dialect.separator());
    header = new HeaderFinder(split, report).find();
    sampledWhole = sample.isWhole();
    filter = new RowFilter(header.columns(), report);
    rows = new DataRows(cursor, dialect, header.body(), filter, tally, report);
    skipToData();
    if (report.origin() == Origin.TEXT) {
      tellMarkedNames(report);
    }
  }

  static Table open(Probe text, Report report) throws IOException {
    Tally tally = new Tally();
    Cursor cursor = text.cursor();
    String given = report.given(Setting.HEADER);
    if (given == null || report.isOff(Setting.HEADER)) {
      return new Table(cursor, text.sample(), tally, report);
    }
    // What stands above a given header may be anything, and any length.
    for (long line = Long.parseLong(given); cursor.line() < line && cursor.peek() != Cursor.END; ) {
      cursor.skipLine();
      tally.add(Tally.Fate.TITLE, 1);
    }
    return new Table(cursor, Sample.of(cursor, report), tally, report);
  }

  /** Takes the rows through the header, which the sample has already split in the same way. */
  private void skipToData() throws IOException {
    Sample.Row names = header.row();
    Rows row = rows.row();
    while (cursor.line() <= header.lastLine() && row.next()) {
      if (names != null && row.line() == names.line()) {
        rows.skip(Tally.Fate.HEADER);
      } else if (row.isComment()) {
        rows.skipComment();
      } else {
        rows.skip(Tally.Fate.TITLE);
      }
    }
  }

  /** A row that starts like a comment of some other program is data here, unless told otherwise. */
  private void tellMarkedNames(Report report) {
    for (String mark : List.of("%", "//")) {
      long firstLine = 0;
      boolean elsewhere = false;
      for (Sample.Row row : header.body()) {
        firstLine =
            firstLine == 0 && row.cell(0).startsWith(mark) && !row.quoted()
                ? row.line()
                : firstLine;
        elsewhere |= row.cell(1).startsWith(mark);
      }
      if (firstLine > 0 && !elsewhere) {
        report.guess(
            "line " + firstLine + " starts with " + mark + ", and was read as data",
            List.of("a comment, under --comment " + mark),
            Setting.COMMENT);
      }
    }
  }

  Header header() {
    return header;
  }

  Columns columns() {
    return header.columns();
  }

  Dialect dialect() {
    return dialect;
  }

  Cursor cursor() {
    return cursor;
  }

  RowFilter filter() {
    return filter;
  }

  /** Tells whether the header's body is all the data. */
  boolean isSampledWhole() {
    return sampledWhole;
  }

  /** Returns the row in hand, which is the same object throughout. */
  Rows row() {
    return rows.row();
  }

  /** Moves to the next row of data that is wanted, or returns false at the end. */
  boolean nextRow() throws IOException {
    while (rows.next()) {
      if (row().line() >= footerLine) {
        skipFooter();
        return false;
      }
      refuseExtraCells(row());
      if (row().filledSize() == 0 && columns().width() > 1) {
        rows.skip(Tally.Fate.BLANK);
      } else if (rows.isWanted()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the shortcut for plain rows, unless an option needs a look at each. */
  @Nullable PlainRows plain(CellNumbers numbers) {
    return filter.isEmpty() && !report.isGiven(Setting.MISSING) && !hasFooter()
        ? rows.plain(columns().width(), numbers)
        : null;
  }

  private boolean hasFooter() {
    return footerLine < Long.MAX_VALUE;
  }

  /** What stands there may be anything. */
  private void skipFooter() throws IOException {
    long first = row().line();
    long lines = 1;
    for (; cursor.peek() != Cursor.END; lines++) {
      cursor.skipLine();
    }
    leaveOutFooter(lines);
    report.decide(Setting.FOOTER, "from line " + first);
    report.note(
        "footer",
        "--footer left out " + lines + (lines == 1 ? " line" : " lines") + ", from line " + first);
  }

  /** Accounts for lines at the end that are no data. */
  void leaveOutFooter(long lines) {
    tally.add(Tally.Fate.FOOTER, lines);
  }

  /** Passes over the first rows under the header, which hold units or types. */
  void skipUnits(int count) throws IOException {
    if (count == 0 || header.row() == null) {
      return;
    }
    Omission units = new Omission();
    while (units.count() < count && rows.next()) {
      rows.skip(Tally.Fate.UNITS);
      units.add(row().line());
    }
    report.note("units", "skipped " + units.describe("row") + " of units or types");
    header =
        new Header(
            header.row(),
            header.columns(),
            header.titles(),
            header.body().subList(count, header.body().size()));
  }

  /** A row with too many cells would put values in the wrong columns. */
  private void refuseExtraCells(Rows row) throws InputException {
    int width = columns().width();
    boolean headed = header.row() != null;
    if (row.size() <= width
        || row.filledSize() <= width
        || width == 0
        || row.text(width).startsWith("#")) {
      return;
    }
    if (headed || width <= NARROW) {
      throw new InputException(
          row.line(),
          "the row has "
              + row.filledSize()
              + " cells, but "
              + (headed
                  ? "the header has " + width + ";"
                  : "most have " + width + "; add a header, and")
              + " put quotes around any name or number that holds the separator");
    }
  }

  /** Accounts for all rows, after the last. */
  void finish(long dataRows) throws InputException {
    rows.finish(dataRows);
  }
}
