package dev.bough.io.table;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.columns.RowFilter;
import dev.bough.io.report.Omission;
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

/**
 * The stage from text to rows of data. It passes over comments and blank lines, accounts for each,
 * and tells of comments that look like rows.
 */
public final class DataRows {
  private final Rows rows;
  private final Cursor cursor;
  private final Dialect dialect;
  private final List<Sample.Row> sampled;
  private final Report report;
  private final Tally tally;
  private final RowFilter filter;

  private final Omission rowLikeComments = new Omission();

  /** Worked out at the first comment. */
  private @Nullable RowShape shape;

  /**
   * Takes rows from the cursor on. The tally has those that came before, and the sampled ones show
   * what they look like.
   */
  public DataRows(
      Cursor cursor,
      Dialect dialect,
      List<Sample.Row> sampled,
      RowFilter filter,
      Tally tally,
      Report report) {
    rows = new Rows(cursor, dialect.separator(), dialect.comments(), report);
    this.cursor = cursor;
    this.dialect = dialect;
    this.sampled = sampled;
    this.filter = filter;
    this.tally = tally;
    this.report = report;
  }

  /** Returns the row in hand, which is the same object throughout. */
  public Rows row() {
    return rows;
  }

  /** Returns a shortcut past this stage, for rows with no names that need not be filtered. */
  public PlainRows plain(int width, CellNumbers numbers) {
    return new PlainRows(cursor, dialect, width, numbers::knowsPoint, report.threads());
  }

  /** Moves to the next row that is no comment, or returns false at the end. */
  public boolean next() throws IOException {
    while (rows.next()) {
      if (!rows.isComment()) {
        return true;
      }
      skipComment();
    }
    return false;
  }

  /** Accounts for the row in hand, which is a comment. */
  public void skipComment() throws IOException {
    skip(Tally.Fate.COMMENT);
    if (shape == null) {
      shape = RowShape.of(sampled);
    }
    if (shape.fits(Sample.uncomment(rows.commentText(), rows.line(), dialect.separator()))) {
      rowLikeComments.add(rows.line());
    }
  }

  /** Accounts for the row in hand as something other than data. */
  public void skip(Tally.Fate fate) {
    tally.add(fate, 1);
  }

  /** Tells whether the row in hand passes {@code --where}. */
  public boolean isWanted() throws InputException {
    return filter.keeps(rows, rows.line());
  }

  /**
   * Enters the tally, after the last row.
   *
   * @param kept the rows that were taken as data
   */
  public void finish(long kept) throws InputException {
    if (rowLikeComments.count() > 0) {
      String skipped = "skipped " + rowLikeComments.describe("comment") + " that could be data";
      if (report.decided(Setting.COMMENT).isEmpty()) {
        report.note("comments", skipped);
      } else {
        report.guess(skipped, List.of("no comments, under --comment none"), Setting.COMMENT);
      }
    }
    filter.finish(tally);
    tally.add(Tally.Fate.DATA, kept);
    tally.add(Tally.Fate.BLANK, rows.blankLines());
    tally.enter(report);
  }
}
