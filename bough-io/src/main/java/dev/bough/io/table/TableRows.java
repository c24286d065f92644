package dev.bough.io.table;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.columns.Columns;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.report.RowTally;
import dev.bough.io.report.Setting;
import dev.bough.io.report.SkippedRows;
import dev.bough.io.rows.Dialect;
import dev.bough.io.rows.MergedCells;
import dev.bough.io.rows.PlainRows;
import dev.bough.io.rows.Rows;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.Separator;
import dev.bough.io.rows.TrackLines;
import dev.bough.io.sniff.RowShape;
import dev.bough.io.sniff.SampledTable;
import dev.bough.io.sniff.TotalRows;
import dev.bough.io.where.RowFilter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The rows of data of a sampled table. It passes over titles, units, comments, blank lines and a
 * footer, and accounts for each.
 */
public final class TableRows {
  /** Without a header, a table this narrow has no room for cells that some rows leave off. */
  private static final int NARROW = 3;

  private final SampledTable table;
  private final Dialect dialect;
  private final int width;
  private final Report report;
  private final Rows row;
  private final RowFilter filter;
  private final TotalRows totals;
  private final @Nullable AlignedCells aligned;
  private final RowTally tally = new RowTally();
  private final SkippedRows rowLikeComments = new SkippedRows();

  /** The line from which no row is data. */
  private final long footerLine;

  /** Worked out at the first comment. */
  private @Nullable RowShape shape;

  /** Moves to the data of a table, as it was sampled. */
  public TableRows(SampledTable table, Report report) throws IOException {
    this(table, table.dialect(), table.columns(), report);
  }

  /** Does the same for a format that has a dialect and names of its own. */
  public TableRows(SampledTable table, Dialect dialect, Columns columns, Report report)
      throws IOException {
    this.table = table;
    this.dialect = dialect;
    this.report = report;
    width = columns.width();
    row = new Rows(table.cursor(), dialect.separator(), dialect.comments(), report);
    filter = new RowFilter(columns, report);
    filter.preview(table.body());
    totals = new TotalRows(report);
    aligned = dialect.separator().is(Separator.SPACES) ? new AlignedCells(width, report) : null;
    footerLine =
        report.givenLine(Setting.FOOTER) > 0 ? report.givenLine(Setting.FOOTER) : Long.MAX_VALUE;
    skipToData();
  }

  /** Takes the rows above the data, split as the sample split them. */
  private void skipToData() throws IOException {
    Sample.SampledRow names = table.header().row();
    Rows above =
        new Rows(table.cursor(), table.dialect().separator(), table.dialect().comments(), report);
    SkippedRows units = new SkippedRows();
    while (table.cursor().line() <= table.lastLineAboveData() && above.next()) {
      if (names != null && above.line() == names.line()) {
        skip(RowTally.RowKind.HEADER);
      } else if (above.isComment()) {
        skipComment(above);
      } else if (above.line() > table.header().lastLine()) {
        units.add(above.line());
      } else {
        skip(RowTally.RowKind.TITLE);
      }
    }
    tally.add(RowTally.RowKind.TITLE, table.skippedLines());
    tally.add(RowTally.RowKind.UNITS, units.count());
    tally.add(RowTally.RowKind.BLANK, above.blankLines());
    if (units.count() > 0) {
      report.note("units", "skipped " + units.describe("row", report) + " of units or types");
    }
  }

  /** Returns the row in hand, which is the same object throughout. */
  public Rows row() {
    return row;
  }

  public RowFilter filter() {
    return filter;
  }

  public TotalRows totals() {
    return totals;
  }

  /** Returns the shortcut for plain rows, unless an option needs a look at each. */
  public @Nullable PlainRows plain(CellNumbers numbers) {
    return filter.isEmpty() && !report.isGiven(Setting.MISSING) && footerLine == Long.MAX_VALUE
        ? new PlainRows(table.cursor(), dialect, width, numbers::knowsPoint, report.threads())
        : null;
  }

  /** Moves to the next row or comment, or returns false at the end of the data. */
  public boolean nextLine() throws IOException {
    while (row.next()) {
      if (row.line() >= footerLine) {
        skipFooter();
        return false;
      }
      if (row.filledSize() == 0 && width > 1) {
        skip(RowTally.RowKind.BLANK);
        continue;
      }
      if (aligned != null && !row.isComment()) {
        aligned.restoreBlanks(row);
      }
      return true;
    }
    return false;
  }

  /** Moves to the next row that is no comment. */
  public boolean next() throws IOException {
    while (nextLine()) {
      if (!row.isComment()) {
        return true;
      }
      skipComment(row);
    }
    return false;
  }

  /** Moves to the next row that passes {@code --where}, and refuses one with too many cells. */
  public boolean nextWanted() throws IOException {
    while (next()) {
      refuseExtraCells();
      if (isWanted()) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the row in hand passes {@code --where}. */
  public boolean isWanted() throws InputException {
    return filter.keeps(row, row.line());
  }

  /** Tells whether the row in hand, which cannot be data, is a total, and accounts for it if so. */
  public boolean skipsTotal() throws InputException {
    return TotalRows.hasSummaryWord(row.text(0))
        && (!isWanted() || totals.isTotal(row.text(0), false, row.line()));
  }

  /** Tells whether text ends before so many cells. Other sources leave empty cells off. */
  public boolean hasFewerCells(int count) {
    return row.size() < count && report.origin() == Origin.TEXT;
  }

  /** Accounts for a comment. */
  public void skipComment(Rows comment) throws IOException {
    skip(RowTally.RowKind.COMMENT);
    if (shape == null) {
      shape = RowShape.of(table.body());
    }
    if (!TrackLines.isSurelyOne(comment.commentText())
        && shape.fits(
            Sample.uncomment(comment.commentText(), comment.line(), dialect.separator()))) {
      rowLikeComments.add(comment.line());
    }
  }

  /** Accounts for a row as something other than data. */
  public void skip(RowTally.RowKind kind) {
    tally.add(kind, 1);
  }

  /** What stands there may be anything. */
  private void skipFooter() throws IOException {
    long lines = 1;
    for (; table.cursor().peek() != Cursor.END; lines++) {
      table.cursor().skipLine();
    }
    tally.add(RowTally.RowKind.FOOTER, lines);
    report.decide(Setting.FOOTER, "from line " + row.line());
    report.note(
        "footer",
        "--footer left out "
            + lines
            + (lines == 1 ? " line" : " lines")
            + ", from "
            + report.place(row.line()));
  }

  /** A row with too many cells would put values in the wrong columns. */
  private void refuseExtraCells() throws InputException {
    boolean headed = table.header().row() != null;
    if (row.size() > width
        && row.filledSize() > width
        && width > 0
        && !row.text(width).startsWith("#")
        && (headed || width <= NARROW)) {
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

  /**
   * Enters the tally, after the last row.
   *
   * @param kept the rows that were taken as data
   */
  public void finish(long kept) throws InputException {
    if (rowLikeComments.count() > 0) {
      RowShape.tellSkipped(rowLikeComments, report);
    }
    for (MergedCells.CellRange range : table.merged().all()) {
      if (range.firstLine() > table.lastLineAboveData() && range.firstLine() < footerLine) {
        report.note(
            "merged",
            "the merged cells "
                + range.name()
                + " have their value in the first cell only, unless it is an end of edges, which"
                + " counts in each row");
      }
    }
    filter.finish(tally);
    tally.add(RowTally.RowKind.FOOTER, totals.finish());
    tally.add(RowTally.RowKind.DATA, kept);
    tally.add(RowTally.RowKind.BLANK, row.blankLines());
    tally.enter(report);
  }
}
