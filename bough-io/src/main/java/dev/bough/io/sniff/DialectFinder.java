package dev.bough.io.sniff;

import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.Missing;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.CommentMarks;
import dev.bough.io.rows.Dialect;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.Separator;
import dev.bough.io.rows.TrackLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a table's separator and its marks of comments. A separator under which a row holds names
 * that are known or asked for wins. Failing that, the one that splits rows most evenly does.
 */
public final class DialectFinder {
  private final Sample sample;
  private final Report report;

  private DialectFinder(Sample sample, Report report) {
    this.sample = sample;
    this.report = report;
  }

  public static Dialect find(Sample first, Report report) throws IOException {
    if (report.origin() != Origin.TEXT) {
      return new Dialect(Separator.CELLS, new CommentMarks(givenMarks(report)));
    }
    CommentMarks found = new CommentMarks(commentMarks(first, report));
    Sample sample = first.with(hasTrackLine(first) ? found.withTrackLines() : found);
    Separator separator = new DialectFinder(sample, report).separator();
    if (!report.isGiven(Setting.COMMENT) && hasHashNames(sample, separator, report)) {
      sample = sample.with(spacedHash(sample.commentMarks()));
      separator = new DialectFinder(sample, report).separator();
    }
    List<String> marks = sample.commentMarks().marks();
    report.decide(
        Setting.COMMENT,
        marks.isEmpty() ? Setting.NONE : String.join(" ", marks).replace("  ", " ").strip(),
        marks);
    return new Dialect(separator, sample.commentMarks());
  }

  /** Besides '#', a mark counts if it stands on its own at the start of a line above the rows. */
  private static List<String> commentMarks(Sample sample, Report report) throws IOException {
    if (report.isGiven(Setting.COMMENT)) {
      return givenMarks(report);
    }
    Set<String> marks = new LinkedHashSet<>(CommentMarks.HASH.marks());
    for (Sample.SampledRow line : sample.split(Separator.LINES).rows()) {
      String text = line.cell(0) + " ";
      String mark = text.startsWith("%%") ? "%%" : text.startsWith("%") ? "%" : "//";
      if (!text.startsWith(mark)) {
        break;
      }
      if (mark.equals("%%") || text.charAt(mark.length()) <= ' ') {
        marks.add(mark.equals("%%") ? mark : mark + " ");
      }
    }
    return List.copyOf(marks);
  }

  private static boolean hasTrackLine(Sample sample) throws IOException {
    for (Sample.SampledRow line : sample.split(Separator.LINES).rows()) {
      if (TrackLines.isSurelyOne(line.cell(0))) {
        return true;
      }
    }
    return false;
  }

  private static List<String> givenMarks(Report report) {
    return report.isOff(Setting.COMMENT) ? List.of() : report.allGiven(Setting.COMMENT);
  }

  private static CommentMarks spacedHash(CommentMarks comments) {
    List<String> marks = new ArrayList<>(comments.marks());
    marks.set(0, "# ");
    return new CommentMarks(marks);
  }

  /**
   * A name that starts with '#' in the second column shows that those in the first are no comments.
   */
  private static boolean hasHashNames(Sample sample, Separator separator, Report report)
      throws IOException {
    Sample.Split split = sample.split(separator);
    if (!split.comments().isEmpty()) {
      split = sample.with(spacedHash(sample.commentMarks())).split(separator);
    }
    for (Sample.SampledRow row : split.rows()) {
      String name = row.cell(1);
      if (name.length() > 1
          && name.charAt(0) == '#'
          && Character.isLetterOrDigit(name.charAt(1))
          && !Missing.isUsual(name)) {
        return !report.isGiven(Setting.SERIES);
      }
    }
    return false;
  }

  /** A row that starts like a comment of some other program is data here, unless told otherwise. */
  static void tellMarkedRows(List<Sample.SampledRow> body, Report report) {
    for (String mark : report.origin() == Origin.TEXT ? List.of("%", "//") : List.<String>of()) {
      long firstLine = 0;
      boolean elsewhere = false;
      for (Sample.SampledRow row : body) {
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

  private Separator separator() throws IOException {
    String given = report.given(Setting.SEPARATOR);
    Separator named = given == null ? underNamedHeader() : Separator.of(given);
    named = named == null ? underPositions() : named;
    if (named != null) {
      report.decide(Setting.SEPARATOR, named.name());
      return named;
    }
    SeparatorEvidence evidence = new SeparatorEvidence(sample, report);
    Separator best = evidence.best();
    report.decide(Setting.SEPARATOR, best.name());
    List<String> rivals = evidence.rivalsOf(best);
    if (!rivals.isEmpty()) {
      report.guess("the separator was taken to be " + best.name(), rivals, Setting.SEPARATOR);
    }
    return best;
  }

  /** Returns the separator that gives the widest header of telling names, if any gives one. */
  private @Nullable Separator underNamedHeader() throws IOException {
    Separator best = null;
    int widest = 0;
    for (Separator separator : Separator.USUAL) {
      // Spaces split the names of any other header too. Only a series may have a single column.
      if (sample.holds(separator)
          ? best == null || !separator.is(Separator.SPACES)
          : best == null && report.isGiven(Setting.SERIES)) {
        Sample.Split split = sample.split(separator);
        Sample.SampledRow header = new HeaderFinder(split, report).byNames();
        int width =
            header == null || SeparatorEvidence.leavesSeparators(header) ? 0 : header.size();
        if (width > widest) {
          best = separator;
          widest = width;
        }
      }
    }
    return best;
  }

  /** Returns the blank after which rows have a position, whatever signs their other cells hold. */
  private @Nullable Separator underPositions() throws IOException {
    for (Separator blank :
        report.isGiven(Setting.SERIES)
            ? List.<Separator>of()
            : List.of(Separator.TAB, Separator.SPACES)) {
      List<Sample.SampledRow> rows = sample.split(blank).rows();
      boolean placed = !rows.isEmpty() && RowShape.usualWidth(rows) > 2;
      for (Sample.SampledRow row : rows) {
        placed =
            placed
                && row.size() == rows.get(0).size()
                && PlainIntegers.parse(row.cell(1)) >= 0
                && DecimalParser.isNumber(row.cell(2))
                && !row.cell(0).contains(" ")
                && (blank.is(Separator.TAB) || PlacedRows.isChromosome(row.cell(0)));
      }
      if (placed) {
        return blank;
      }
    }
    return null;
  }
}
