package dev.bough.io.sniff;

import static java.util.Objects.requireNonNull;

import dev.bough.io.InputException;
import dev.bough.io.columns.ColumnNames;
import dev.bough.io.columns.Columns;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Purpose;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.report.SkippedRows;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.Separator;
import dev.bough.io.rows.TrackLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a table's header. It is the row that holds the names which the user asked for, or
 * well-known ones. Failing that, the data starts at the first row that looks like the later ones,
 * and the header is the row of words above it.
 */
final class HeaderFinder {
  private static final List<Setting> NAMING =
      List.of(
          Setting.SOURCE,
          Setting.TARGET,
          Setting.WEIGHT,
          Setting.LENGTH,
          Setting.SERIES,
          Setting.LABEL,
          Setting.GROUP,
          Setting.TIME);

  /** Under a wrong separator, even a small number is past the last column. */
  private static final int MAX_COLUMN_NUMBER = 99;

  private final Sample.Split split;
  private final List<Sample.SampledRow> rows;
  private final Report report;
  private final boolean series;
  private final int width;
  private final RowEvidence evidence;

  /** The keys of the columns that options name. */
  private final List<String> wanted = new ArrayList<>();

  HeaderFinder(Sample.Split split, Report report) {
    this.split = split;
    this.report = report;
    rows = split.rows();
    series = report.isGiven(Setting.SERIES);
    width = RowShape.usualWidth(rows);
    evidence =
        new RowEvidence(
            rows,
            width,
            series,
            series ? PlainIntegers.parse(requireNonNull(report.given(Setting.SERIES))) - 1L : -1);
    for (Setting option : NAMING) {
      String name = option == Setting.WEIGHT ? report.weightName() : report.given(option);
      // A number past the last column can only be a name, such as a year.
      if (name != null
          && (!DecimalParser.isNumber(name)
              || PlainIntegers.parse(name) > Math.max(width, MAX_COLUMN_NUMBER))) {
        wanted.add(ColumnNames.key(name));
      }
    }
  }

  /** Finds the header, and enters it. */
  Header find() throws IOException {
    if (report.origin().isJson() && !rows.isEmpty()) {
      return under(rows.get(0));
    }
    Header header =
        report.isGiven(Setting.HEADER)
            ? asGiven()
            : report.isFor(Purpose.METADATA) ? atTop() : asFound();
    Sample.SampledRow row = header.row();
    report.decide(
        Setting.HEADER,
        row == null ? "no" : "yes",
        List.of(row == null ? Setting.NONE : Long.toString(row.line())));

    return header;
  }

  /** With a given line, the sample starts there. */
  private Header asGiven() throws IOException {
    if (report.isOff(Setting.HEADER)) {
      int first = 0;
      while (first < evidence.firstDataRow()
          && (rows.get(first).filled() < Math.min(2, width) || rows.get(first).size() < width)) {
        first++;
      }
      return header(null, first);
    }
    long line = report.givenLine(Setting.HEADER);
    if (!rows.isEmpty() && rows.get(0).line() == line) {
      return under(rows.get(0));
    }
    if (!split.comments().isEmpty() && split.comments().get(0).line() == line) {
      return under(uncommented(split.comments().get(0)));
    }
    throw new InputException(
        line, "there is no header here; give --header the line of the names, or none");
  }

  /**
   * Facts are mostly words, like their names. So the header is the first full row, even if it is
   * marked as QIIME does: #SampleID.
   */
  private Header atTop() throws IOException {
    for (Sample.SampledRow row : rows) {
      if (row.filled() >= Math.min(2, width - 1)
          && Math.abs(row.size() - width) <= 1
          && (row.size() > 1 || hasRowNames(row, rows.subList(1, rows.size())) || width == 1)) {
        for (Sample.SampledRow comment : split.comments()) {
          if (comment.line() < row.line()
              && comment.cell(0).matches("#\\p{L}.*")
              && width > 1
              && !split.separator().is(Separator.SPACES)
              && uncommented(comment).size() == width) {
            return under(uncommented(comment));
          }
        }
        return under(row);
      }
    }
    return header(null, 0);
  }

  private Header asFound() throws IOException {
    Sample.SampledRow named = byNames();
    if (named != null) {
      return under(named);
    }
    int first = evidence.firstDataRow();
    if (first < rows.size()
        && (isNumberedHeader(rows.get(first)) || evidence.headsByNumbers(first))) {
      return under(rows.get(first));
    }
    while (first > 1 && isUnitsUnderNames(first - 1)) {
      first--;
    }
    boolean headed =
        first > 0
            && !evidence.countsNodesAndEdges(rows.get(first - 1))
            && rows.get(first - 1).filled() >= Math.min(2, width)
            && Math.abs(rows.get(first - 1).size() - width) <= 1;
    return headed ? under(rows.get(first - 1)) : header(null, first);
  }

  /** Tells whether a row of units stands right under a full one, which then has the names. */
  private boolean isUnitsUnderNames(int index) {
    Sample.SampledRow above = rows.get(index - 1);
    Sample.SampledRow row = rows.get(index);
    return width > 1
        && above.size() == width
        && above.filled() >= width - 1
        && above.lastLine() + 1 == row.line()
        && UnitRows.namesUnits(row);
  }

  /** Returns the row, or the comment above the rows, whose names show that it is the header. */
  Sample.@Nullable SampledRow byNames() throws IOException {
    Sample.SampledRow found = null;
    boolean isFirstOfItsWidth = true;
    for (int index = 0; index < rows.size(); index++) {
      Sample.SampledRow row = rows.get(index);
      boolean repeats = found != null && row.cells().equals(found.cells());
      if (couldHead(row) && !repeats && isNamed(row, isFirstOfItsWidth)) {
        found = row;
      } else if (row.size() == width
          && RowEvidence.hasNumber(row)
          && (found != null || (width > 2 && !evidence.isSetApart(index)))) {
        break;
      }
      isFirstOfItsWidth &= row.filled() < width;
    }
    return found != null || width < 2 ? found : commentedHeader();
  }

  /** Spaces split any title into words, and any separator leaves a title of one word whole. */
  private boolean couldHead(Sample.SampledRow row) {
    return split.separator().is(Separator.SPACES)
        ? row.size() == width || row.size() == width - 1
        : width > 1 || row.size() == 1 || rows.size() < 3;
  }

  private Sample.@Nullable SampledRow commentedHeader() throws IOException {
    for (int index = split.comments().size() - 1; index >= 0; index--) {
      if (split.comments().get(index).line() < rows.get(0).line()) {
        Sample.SampledRow header = uncommented(split.comments().get(index));
        boolean named =
            isNamed(header, true) || (width > 2 && Vocabulary.namesAPosition(header.cell(1)));
        if (header.size() == width && named && !isProse(header) && evidence.firstDataRow() == 0) {
          return header;
        }
      }
    }
    return null;
  }

  /** Such as "converted from bam to bedgraph". */
  private boolean isProse(Sample.SampledRow comment) {
    int from = comment.cells().indexOf("from");
    return !series
        && split.separator().is(Separator.SPACES)
        && from >= 0
        && comment.cells().indexOf("to") > from + 1;
  }

  private Sample.SampledRow uncommented(Sample.SampledRow comment) throws IOException {
    return Sample.uncomment(comment.cell(0), comment.line(), split.separator());
  }

  /** Names that are only worded like ends could be those of nodes, and so count only at the top. */
  private boolean isNamed(Sample.SampledRow row, boolean atTop) {
    List<String> keys = ColumnNames.keys(row.cells());
    List<EndNames.EndPair> pairs = series ? List.of() : EndNames.known(keys);
    if (!pairs.isEmpty()) {
      return !isEdge(row, pairs.get(0));
    }
    if (SwcShape.isHeader(row) || TrackShape.isHeader(row)) {
      return true;
    }
    if (!wanted.isEmpty() && keys.containsAll(wanted)) {
      return row.size() > 1 || series;
    }
    pairs =
        series || !atTop || RowEvidence.hasNumber(row) ? List.of() : EndNames.worded(row.cells());
    return !pairs.isEmpty() && !evidence.isLinked(row) && !isEdge(row, pairs.get(0));
  }

  /** An edge from a node called u to one called v is no header. */
  private boolean isEdge(Sample.SampledRow row, EndNames.EndPair pair) {
    String source = row.cell(pair.source());
    String target = row.cell(pair.target());
    boolean terse = source.length() <= 2 && target.length() <= 2;
    return (evidence.recurs(source, row) && evidence.recurs(target, row))
        || (terse && (RowEvidence.hasNumber(row) || evidence.isLinked(row)));
  }

  /** pandas heads a table that has no names with ",0,1,2". */
  private static boolean isNumberedHeader(Sample.SampledRow row) {
    for (int column = 1; column < row.size(); column++) {
      if (!row.cell(column).equals(Integer.toString(column - 1))) {
        return false;
      }
    }
    return row.cell(0).isEmpty() && row.size() > 1 && row.size() != 3;
  }

  private Header under(Sample.SampledRow row) {
    int first = 0;
    while (first < rows.size() && rows.get(first).line() <= row.line()) {
      first++;
    }
    return header(row, first);
  }

  private Header header(Sample.@Nullable SampledRow row, int first) {
    List<Sample.SampledRow> body = rows.subList(first, rows.size());
    if (row == null) {
      return new Header(
          null,
          false,
          new Columns(List.of(), RowShape.usualWidth(body)),
          rows.subList(0, first),
          body);
    }
    List<String> names = new ArrayList<>(row.cells());
    boolean rowNames = report.origin() == Origin.TEXT && hasRowNames(row, body);
    if (rowNames) {
      names.add(0, "");
    }
    boolean isComment = first == 0 || rows.get(first - 1).line() != row.line();
    return new Header(
        row,
        isComment,
        new Columns(names, row.size() + (rowNames ? 1 : 0)),
        rows.subList(0, Math.max(0, first - 1)),
        body);
  }

  /**
   * R names every column but that of its row names. An unquoted decimal comma must not pass for it.
   */
  private boolean hasRowNames(Sample.SampledRow header, List<Sample.SampledRow> body) {
    boolean numbered = true;
    for (int index = 0; index < body.size(); index++) {
      Sample.SampledRow row = body.get(index);
      if (row.size() != header.size() + 1 || row.cell(header.size()).isEmpty()) {
        return false;
      }
      numbered &= row.cell(0).equals(Integer.toString(index + 1));
    }
    boolean commas = split.separator().is(Separator.COMMA);
    return !body.isEmpty()
        && (header.quoted()
            ? body.get(0).quoted() && (numbered || !commas)
            : numbered && !commas && body.size() > 1);
  }

  void tellDoubts(Header header, boolean edges) {
    Sample.SampledRow names = header.row();
    if (names != null && wanted.isEmpty() && evidence.headsByNumbers(rows.indexOf(names))) {
      report.guess(
          "line " + names.line() + " was read as a header of numbers",
          List.of("data, under --header none"),
          Setting.HEADER);
    }
    if (header.below().isEmpty() || (header.row() != null && header.titles().isEmpty())) {
      return;
    }
    RowShape shape = RowShape.of(header.below());
    SkippedRows rowLike = new SkippedRows();
    for (Sample.SampledRow title : header.titles()) {
      boolean couldBeData =
          shape.fits(title)
              || (header.row() == null && title.filled() > 1 && RowEvidence.hasNumber(title));
      if (couldBeData && (edges || !TrackLines.isOne(title.cell(0), title.cell(1)))) {
        rowLike.add(title.line());
      }
    }
    Sample.SampledRow first = header.below().get(0);
    String skipped = "skipped " + rowLike.describe("title", report) + " that could be data";
    if (rowLike.count() > 0 && report.isGiven(Setting.HEADER)) {
      report.note("titles", skipped);
    } else if (rowLike.count() > 0) {
      report.guess(skipped, List.of(), Setting.HEADER);
    } else if (header.row() == null
        && (edges
            ? !evidence.isLinked(first) && (!RowEvidence.hasNumber(first) || shape.words(first) > 0)
            : evidence.startsWithAYear(header.below()))) {
      report.guess(
          "line " + first.line() + " was read as " + (edges ? "an edge" : "data"),
          List.of("a header, under --header " + first.line()),
          Setting.HEADER);
    }
  }
}
