package dev.bough.io.track;

import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.Separator;
import dev.bough.io.table.RowShape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The first rows of a text, as a track would have them.
 *
 * @param announced whether a {@code track} or {@code browser} line is among them
 * @param above the rows above the data: titles, and perhaps a header
 * @param names the header's, or none
 * @param width the usual number of cells
 */
record TrackSample(
    Separator separator,
    boolean announced,
    List<Sample.Row> above,
    List<String> names,
    List<Sample.Row> rows,
    int width) {
  private static final List<Separator> SIGNS =
      List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.BAR);

  static TrackSample of(Sample first, Report report) throws IOException {
    if (report.origin() != Origin.TEXT) {
      return under(first.split(Separator.CELLS), report);
    }
    boolean announced = false;
    for (Sample.Row line : first.split(Separator.LINES).rows()) {
      announced |= TrackLine.isTrackOrBrowser(line.cell(0));
    }
    // Under the usual marks, the splits are shared with the other formats.
    Sample sample = announced ? first.with(TrackLine.MARKS) : first;
    String given = report.given(Setting.SEPARATOR);
    TrackSample best =
        under(sample.split(given == null ? Separator.SPACES : Separator.of(given)), report);
    for (Separator sign : given == null ? SIGNS : List.<Separator>of()) {
      TrackSample other = sample.holds(sign) ? under(sample.split(sign), report) : best;
      best = other.isBetterThan(best) ? other : best;
    }
    return best;
  }

  /** Plain bedGraph may mix tabs and spaces, so there a sign must do better than blanks. */
  private boolean isBetterThan(TrackSample other) {
    int lead = evenRows() - other.evenRows();
    boolean plain =
        width == other.width
            && width <= TrackColumns.BEDGRAPH_WIDTH
            && names.size() <= other.names.size();
    return lead > 0
        || (lead == 0 && !plain && evenRows() > 0 && other.separator.is(Separator.SPACES));
  }

  private int evenRows() {
    int count = 0;
    for (Sample.Row row : rows) {
      count +=
          row.size() >= width && (row.size() == width || row.cell(width).isEmpty()) && isPlaced(row)
              ? 1
              : 0;
    }
    return count;
  }

  private static TrackSample under(Sample.Split split, Report report) throws IOException {
    boolean announced = false;
    for (Sample.Row comment : split.comments()) {
      announced |= TrackLine.isTrackOrBrowser(comment.cell(0));
    }
    String given = report.isOff(Setting.HEADER) ? null : report.given(Setting.HEADER);
    List<Sample.Row> above = new ArrayList<>();
    List<Sample.Row> rows = new ArrayList<>();
    for (Sample.Row row : split.rows()) {
      boolean precedes =
          given != null ? row.line() <= Long.parseLong(given) : rows.isEmpty() && !couldBeData(row);
      if (isAnnouncement(row.cell(0), row.cell(1))) {
        announced = true;
      } else {
        (precedes ? above : rows).add(row);
      }
    }
    int width = width(rows);
    List<String> names =
        report.isOff(Setting.HEADER) || rows.isEmpty()
            ? List.of()
            : names(split, above, rows.get(0), width);
    return new TrackSample(
        split.separator(), announced, above, names, rows, Math.max(width, names.size()));
  }

  /** A spreadsheet saves the line as a cell, or as several. */
  static boolean isAnnouncement(String first, String second) {
    return TrackLine.isTrackOrBrowser(first) && !DecimalParser.isNumber(second);
  }

  /** An empty last column is padding, unless it is where the value would be. */
  private static int width(List<Sample.Row> rows) {
    int width = RowShape.usualWidth(rows);
    int filled = 0;
    for (Sample.Row row : rows) {
      for (int column = filled; column < width; column++) {
        filled = row.cell(column).isEmpty() ? filled : column + 1;
      }
    }
    return filled;
  }

  private static List<String> names(
      Sample.Split split, List<Sample.Row> above, Sample.Row first, int width) throws IOException {
    List<Sample.Row> candidates = new ArrayList<>();
    for (Sample.Row comment : split.comments()) {
      if (comment.line() < first.line() && comment.cell(0).startsWith("#")) {
        Sample.Row row = Sample.uncomment(comment.cell(0), comment.line(), split.separator());
        candidates.addAll(TrackWords.namesAPosition(row.cell(1)) ? List.of(row) : List.of());
      }
    }
    candidates.addAll(above);
    Sample.Row last = candidates.isEmpty() ? null : candidates.get(candidates.size() - 1);
    return last == null || last.filled() < 3 || last.size() < width || last.filled() > first.size()
        ? List.of()
        : last.cells().subList(0, Math.max(width, last.filled()));
  }

  /** A faulty first row must be refused, not passed over as a title. */
  private static boolean couldBeData(Sample.Row row) {
    return row.size() > 2
        && (DecimalParser.isNumber(row.cell(1))
            || (DecimalParser.isNumber(row.cell(2)) && !TrackWords.namesAPosition(row.cell(1))));
  }

  /** Tells whether a row has a name, a position and more. */
  static boolean isPlaced(Sample.Row row) {
    return row.size() > 2 && coordinate(row, 1) >= 0;
  }

  /**
   * Returns a whole number from 0, or else a negative one. Marks of thousands are passed over on a
   * chromosome, so that such rows are refused as a track's and not read as edges.
   */
  static long coordinate(Sample.Row row, int column) {
    DecimalParser parser = new DecimalParser();
    String cell = row.cell(column);
    if (parser.parse(cell) && parser.isWhole()) {
      return parser.whole();
    }
    return TrackWords.isChromosome(row.cell(0))
            && cell.matches("[1-9]\\d{0,2}([,.'\\h]\\d{3}){1,3}")
        ? Long.parseLong(cell.replaceAll("\\D", ""))
        : -1;
  }
}
