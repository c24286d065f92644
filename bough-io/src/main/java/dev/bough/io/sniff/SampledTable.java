package dev.bough.io.sniff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.columns.Columns;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Purpose;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.CellSource;
import dev.bough.io.rows.CellText;
import dev.bough.io.rows.Dialect;
import dev.bough.io.rows.MergedCells;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.Separator;
import dev.bough.io.rows.TrackLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the first rows of a text show, whichever format they turn out to be: the dialect, the
 * header, any rows of units, and a profile of each column. Taking it consumes no data.
 */
public final class SampledTable {
  private final Cursor cursor;
  private final Report report;
  private final MergedCells merged;
  private final Dialect dialect;
  private final HeaderFinder headerFinder;
  private final Header header;
  private final List<Sample.SampledRow> units;
  private final List<String> trackLines = new ArrayList<>();
  private final Map<Integer, ColumnProfile> profiles = new HashMap<>();
  private boolean hasTrackLine;
  private long skippedLines;
  private List<Sample.SampledRow> body = List.of();
  private boolean whole;
  private boolean widened;

  private SampledTable(Cursor cursor, MergedCells merged, Report report) throws IOException {
    this.cursor = cursor;
    this.merged = merged;
    this.report = report;
    skipToGivenHeader();
    Sample sample = Sample.of(cursor, report);
    dialect = DialectFinder.find(sample, report);
    Sample.Split split = sample.with(dialect.comments()).split(dialect.separator());
    headerFinder = new HeaderFinder(split, report);
    header = headerFinder.find();
    report.seeColumns(header.columns().arguments());
    units = report.isFor(Purpose.METADATA) ? List.of() : UnitRows.find(header, report);
    keepData(split);
    keepTrackLines(split);
  }

  /** Samples delimited text. */
  public static SampledTable of(Cursor text, Report report) throws IOException {
    return new SampledTable(text, new MergedCells(), report);
  }

  /** Samples rows whose cells are already apart. */
  public static SampledTable of(CellSource cells, Origin origin, Report report) throws IOException {
    report.takeCellsFrom(origin);
    // Keys stand on line 0, which leaves each object the line of its number.
    return new SampledTable(CellText.of(cells, origin.isJson() ? 0 : 1), cells.merged(), report);
  }

  /** What stands above a given header may be anything, and any length. */
  private void skipToGivenHeader() throws IOException {
    for (long line = report.givenLine(Setting.HEADER);
        cursor.line() < line && cursor.peek() != Cursor.END;
        skippedLines++) {
      if (cursor.peek() == 't') {
        String head = new String(cursor.head(TrackLines.LONGEST).getBytes(ISO_8859_1), UTF_8);
        trackLines.addAll(head.lines().limit(1).filter(TrackLines::startsTrack).toList());
      }
      cursor.skipLine();
    }
  }

  private void keepData(Sample.Split split) {
    body = new ArrayList<>(split.rows());
    body.removeIf(row -> row.line() <= lastLineAboveData());
    whole = split.whole();
    profiles.clear();
  }

  /** A spreadsheet saves such a line as a cell, or as several. */
  private void keepTrackLines(Sample.Split split) {
    hasTrackLine = !trackLines.isEmpty();
    for (Sample.SampledRow row : split.all()) {
      if (!TrackLines.isOne(row.cell(0), row.cell(1))) {
        continue;
      }
      String line = String.join(" ", row.cells());
      boolean above = row.line() <= lastLineAboveData();
      // The words of an edge or a header are as many as those of the other rows.
      boolean apart = above && !body.isEmpty() && row.filled() != body.get(0).filled();
      hasTrackLine |=
          TrackLines.isSurelyOne(line)
              || (apart && !row.equals(header.row()))
              || (apart && row.size() != body.get(0).size());
      if (above && (!row.equals(header.row()) || header.isTrackLine())) {
        trackLines.add(line);
      }
    }
  }

  boolean hasTrackLine() {
    return hasTrackLine;
  }

  /** Takes more rows for a choice that the first do not settle, or returns false if it cannot. */
  boolean widen() throws IOException {
    if (whole || widened) {
      return false;
    }
    widened = true;
    keepData(Sample.wide(cursor, report).with(dialect.comments()).split(dialect.separator()));
    return true;
  }

  /** Returns the text, from which no data has been taken. */
  public Cursor cursor() {
    return cursor;
  }

  public Dialect dialect() {
    return dialect;
  }

  /** Returns the dialect for a format whose writers mix tabs and spaces, if no cell holds one. */
  public Dialect dialectWithMixedBlanks() {
    boolean mixable =
        dialect.separator().is(Separator.TAB)
            && !report.isGiven(Setting.SEPARATOR)
            && header.titles().isEmpty();
    for (Sample.SampledRow row : body) {
      mixable &= !String.join("", row.cells()).contains(" ") && !row.cell(0).isEmpty();
    }
    if (mixable) {
      report.decide(Setting.SEPARATOR, Separator.SPACES.name());
    }
    return mixable ? new Dialect(Separator.SPACES, dialect.comments()) : dialect;
  }

  public Header header() {
    return header;
  }

  public Columns columns() {
    return header.columns();
  }

  /** Returns how many lines above a given header the text has already passed. */
  public long skippedLines() {
    return skippedLines;
  }

  /** Returns the line on which the titles, the header and the units end, or 0. */
  public long lastLineAboveData() {
    return units.isEmpty() ? header.lastLine() : units.get(units.size() - 1).lastLine();
  }

  /** Returns the track and browser lines up to {@link #lastLineAboveData}. */
  public List<String> trackLines() {
    return trackLines;
  }

  /** Returns the merged cells of a sheet, which are known once its rows have ended. */
  public MergedCells merged() {
    return merged;
  }

  /** Returns the sampled rows of data. */
  public List<Sample.SampledRow> body() {
    return body;
  }

  /** Tells whether those are all the data. */
  public boolean isWhole() {
    return whole;
  }

  ColumnProfile profile(int column) {
    return profiles.computeIfAbsent(
        column,
        any -> new ColumnProfile(body, column, columns().name(column), new Missing(report)));
  }

  /** Tells the doubts about the first lines, which depend on whether rows are edges. */
  public void tellDoubts(boolean edges) {
    headerFinder.tellDoubts(header, edges);
    DialectFinder.tellMarkedRows(body, report);
  }
}
