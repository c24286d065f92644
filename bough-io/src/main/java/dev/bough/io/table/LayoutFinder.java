package dev.bough.io.table;

import dev.bough.io.model.Settings;
import dev.bough.io.text.CellNumbers;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.Missing;
import dev.bough.io.text.Report;
import dev.bough.io.text.Sample;
import dev.bough.io.text.Sample.Row;
import dev.bough.io.text.Separator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a table's separator, header and first row of data in a sample.
 *
 * <p>A row that holds the names the user asked for, or a well-known pair, settles all three.
 * Failing that, the separator is the one that splits rows most evenly, the data starts at the first
 * row that looks like the later ones, and the header is the row of words above it.
 */
final class LayoutFinder {
  private final Sample sample;
  private final Settings settings;
  private final boolean hashNames;
  private final List<String> wanted = new ArrayList<>();

  private LayoutFinder(Sample sample, Settings settings, boolean hashNames) {
    this.sample = sample;
    this.settings = settings;
    this.hashNames = hashNames;
    for (String name :
        Arrays.asList(
            settings.source,
            settings.target,
            settings.weightName(),
            settings.length,
            settings.series,
            settings.label)) {
      if (name != null && !DecimalParser.isNumber(name)) {
        wanted.add(EndNames.key(name));
      }
    }
  }

  static TableLayout find(Sample sample, Settings settings, Report report) {
    TableLayout layout = new LayoutFinder(sample, settings, false).find();
    if (settings.series == null && hasHashNames(sample, layout.separator())) {
      layout = new LayoutFinder(sample.withHashNames(), settings, true).find();
    }
    List<Row> rows = sample.split(layout.separator()).rows();
    if (layout.names().isEmpty() && !rows.isEmpty() && rows.get(0).line() < layout.firstLine()) {
      report.note("title", "the text above line " + layout.firstLine() + " was skipped as a title");
    }
    return layout;
  }

  /**
   * A name that starts with '#' in the second column shows that those in the first are no comments.
   */
  private static boolean hasHashNames(Sample sample, Separator separator) {
    Sample.Split split = sample.split(separator);
    List<Row> rows =
        split.comments().isEmpty() ? split.rows() : sample.withHashNames().split(separator).rows();
    for (Row row : rows) {
      String name = row.cell(1);
      if (name.length() > 1
          && name.charAt(0) == '#'
          && Character.isLetterOrDigit(name.charAt(1))
          && !Missing.isValue(name)) {
        return true;
      }
    }
    return false;
  }

  private TableLayout find() {
    TableLayout best = null;
    for (Separator separator : Separator.values()) {
      TableLayout layout =
          separator == Separator.SPACES && best != null
              ? null
              : underKnownHeader(sample.split(separator));
      if (layout != null && (best == null || layout.width() > best.width())) {
        best = layout;
      }
    }
    return best != null ? best : byShape(sample.split(Separators.guess(sample, settings)));
  }

  private @Nullable TableLayout underKnownHeader(Sample.Split split) {
    List<Row> rows = split.rows();
    int width = Separators.usualWidth(rows);
    int found = -1;
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      // Spaces split any title into words, and any separator leaves a one-word title whole.
      boolean fits =
          split.separator() == Separator.SPACES
              ? row.size() == width || row.size() == width - 1
              : width > 1 || row.size() == 1 || rows.size() < 3;
      boolean repeats = found >= 0 && row.cells().equals(rows.get(found).cells());
      if (fits && !repeats && isKnownHeader(row, rows)) {
        found = index;
      } else if (row.size() == width && hasNumber(row) && (found >= 0 || width > 2)) {
        break;
      }
    }
    if (found >= 0) {
      return layout(split, rows.get(found), found + 1);
    }
    for (int index = split.comments().size() - 1; index >= 0 && width > 1; index--) {
      Row comment = split.comments().get(index);
      Row header =
          comment.line() < rows.get(0).line() ? sample.uncomment(comment, split.separator()) : null;
      if (header != null
          && header.size() == width
          && isKnownHeader(header, rows)
          && firstDataRow(rows) == 0) {
        return layout(split, header, 0);
      }
    }
    return null;
  }

  private boolean isKnownHeader(Row row, List<Row> rows) {
    List<String> keys = EndNames.keys(row.cells());
    EndNames ends = settings.series == null ? EndNames.among(keys) : null;
    if (ends == null) {
      return !wanted.isEmpty()
          && keys.containsAll(wanted)
          && (row.size() > 1 || settings.series != null);
    }
    // An edge from a node called u to one called v is no header.
    boolean isEdge =
        Cells.recurs(row.cell(keys.indexOf(ends.source())), row, rows)
            && Cells.recurs(row.cell(keys.indexOf(ends.target())), row, rows);
    boolean terse = ends.source().length() <= 2 && ends.target().length() <= 2;
    return !isEdge
        && !(terse
            && (hasNumber(row)
                || Cells.recurs(row.cell(0), row, rows)
                || Cells.recurs(row.cell(1), row, rows)));
  }

  private static boolean hasNumber(Row row) {
    for (String cell : row.cells()) {
      if (CellNumbers.isNumber(cell)) {
        return true;
      }
    }
    return false;
  }

  private TableLayout byShape(Sample.Split split) {
    List<Row> rows = split.rows();
    int first = firstDataRow(rows);
    if (first < rows.size() && isNumberedHeader(rows.get(first))) {
      return layout(split, rows.get(first), first + 1);
    }
    int width = Separators.usualWidth(rows);
    boolean headed =
        first > 0
            && rows.get(first - 1).filled() >= Math.min(2, width)
            && Math.abs(rows.get(first - 1).size() - width) <= 1;
    return layout(split, headed ? rows.get(first - 1) : null, first);
  }

  /** pandas heads a table that has no names with ",0,1,2". */
  private static boolean isNumberedHeader(Row row) {
    for (int column = 1; column < row.size(); column++) {
      if (!row.cell(column).equals(Integer.toString(column - 1))) {
        return false;
      }
    }
    return row.cell(0).isEmpty() && row.size() > 1 && row.size() != 3;
  }

  /**
   * Returns the first row that is like the later ones, or that names a node which they name too.
   */
  private int firstDataRow(List<Row> rows) {
    List<Row> later = rows.subList(rows.size() / 2, rows.size());
    int width = Separators.usualWidth(rows);
    List<Integer> numeric = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      if (Cells.isNumeric(later, column)) {
        numeric.add(column);
      }
    }
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      int numbers = 0;
      int words = 0;
      for (int column : numeric) {
        boolean isNumber = Cells.isMeantAsNumber(row.cell(column));
        numbers += isNumber ? 1 : 0;
        words += isNumber || Missing.isValue(row.cell(column)) ? 0 : 1;
      }
      boolean linked =
          settings.series == null
              && row.size() > 1
              && (Cells.recurs(row.cell(0), row, rows) || Cells.recurs(row.cell(1), row, rows));
      boolean alike =
          row.size() >= width
              && row.filled() >= Math.min(2, width)
              && (words == 0 || numbers > words);
      if (linked || alike || (numbers > 0 && words == 0 && row.size() > 1)) {
        return index;
      }
    }
    return Math.min(1, rows.size());
  }

  private TableLayout layout(Sample.Split split, @Nullable Row header, int first) {
    List<Row> body = split.rows().subList(first, split.rows().size());
    List<String> names = new ArrayList<>(header == null ? List.of() : header.cells());
    if (header != null && hasRowNames(split.separator(), header, body)) {
      names.add(0, "");
    }
    long firstLine = header == null ? 1 : header.line() + 1 + lineBreaks(header);
    if (header == null && !body.isEmpty()) {
      firstLine =
          first == 0
                  && split.comments().stream().allMatch(comment -> comment.cell(0).startsWith("#"))
              ? 1
              : body.get(0).line();
    }
    return new TableLayout(split.separator(), names, body, firstLine, hashNames, sample.isWhole());
  }

  private static long lineBreaks(Row row) {
    return String.join(",", row.cells()).lines().count() - 1;
  }

  /**
   * R names every column but that of its row names. An unquoted decimal comma must not pass for it.
   */
  private static boolean hasRowNames(Separator separator, Row header, List<Row> body) {
    boolean numbered = true;
    for (int index = 0; index < body.size(); index++) {
      Row row = body.get(index);
      if (row.size() != header.size() + 1 || row.cell(header.size()).isEmpty()) {
        return false;
      }
      numbered &= row.cell(0).equals(Integer.toString(index + 1));
    }
    return !body.isEmpty()
        && (header.quoted()
            ? body.get(0).quoted() && (numbered || separator != Separator.COMMA)
            : numbered && separator != Separator.COMMA && body.size() > 1);
  }
}
