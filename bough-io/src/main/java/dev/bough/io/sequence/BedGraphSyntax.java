package dev.bough.io.sequence;

import dev.bough.io.model.DataRows;
import dev.bough.io.model.EntryReader;
import dev.bough.io.model.Probe;
import dev.bough.io.model.RowFilter;
import dev.bough.io.model.Syntax;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.report.Tally;
import dev.bough.io.text.CommentMarks;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.Dialect;
import dev.bough.io.text.Sample;
import dev.bough.io.text.Separator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Rows of chromosome, start, end and value. */
public final class BedGraphSyntax implements Syntax {
  private static final List<String> SUFFIXES = List.of(".bedgraph.", ".bdg.", ".bg.", ".bed.");

  @Override
  public Evidence byRows(Sample sample, String name, Report report) throws IOException {
    boolean announced = false;
    for (String suffix : SUFFIXES) {
      announced |= name.contains(suffix);
    }
    if (!announced && (report.weightName() != null || report.isGiven(Setting.LENGTH))) {
      return Evidence.NONE;
    }
    List<Sample.Row> rows = new ArrayList<>();
    for (Sample.Row row : sample.split(separator(report)).rows()) {
      if (DecimalParser.isNumber(row.cell(1))
          || !BedGraphReader.isPreamble(row.cell(0), row.cell(1), rows.isEmpty())) {
        if (!announced && rows.isEmpty() && start(row) < 0) {
          return Evidence.NONE;
        }
        rows.add(row);
      } else {
        announced |=
            row.cell(1).contains("=")
                || row.cell(0).equals("browser")
                || row.cell(0).toLowerCase(Locale.ROOT).startsWith("chr");
      }
    }
    if (announced) {
      return rows.isEmpty() || rows.stream().anyMatch(row -> start(row) >= 0)
          ? Evidence.STRONG
          : Evidence.NONE;
    }
    return rows.isEmpty() ? Evidence.NONE : byShape(rows);
  }

  /** Such rows could be edges with an id or two attributes, unless they march along chromosomes. */
  private static Evidence byShape(List<Sample.Row> rows) {
    int intervals = 0;
    int named = 0;
    int following = 0;
    int chromosomal = 0;
    Sample.Row last = rows.get(0);
    for (Sample.Row row : rows) {
      if (start(row) >= 0) {
        boolean forwards = start(row) < coordinate(row, 2);
        intervals++;
        named += DecimalParser.isNumber(row.cell(0)) || !forwards ? 0 : 1;
        chromosomal += row.cell(0).regionMatches(true, 0, "chr", 0, 3) ? 1 : 0;
        following +=
            row.cell(0).equals(last.cell(0)) && coordinate(last, 2) <= start(row) && forwards
                ? 1
                : 0;
        last = row;
      }
    }
    boolean marching = 2 * following >= intervals;
    if (2 * intervals <= rows.size()
        || !(marching || 2 * named > intervals || 2 * chromosomal > intervals)) {
      return Evidence.NONE;
    }
    if (2 * chromosomal > intervals || (marching && named > 0)) {
      return Evidence.STRONG;
    }
    return areEdgesWithIds(rows) ? Evidence.NONE : Evidence.DOUBTFUL;
  }

  /** Tells whether each row has a name of its own, and some row starts where another ends. */
  private static boolean areEdgesWithIds(List<Sample.Row> rows) {
    List<Set<String>> columns = List.of(new HashSet<>(), new HashSet<>(), new HashSet<>());
    for (Sample.Row row : rows) {
      for (int column = 0; column < columns.size(); column++) {
        columns.get(column).add(row.cell(column));
      }
    }
    return columns.get(0).size() == rows.size()
        && !Collections.disjoint(columns.get(1), columns.get(2));
  }

  /** Returns the start of a row that has the form of an interval, or else -1. */
  private static long start(Sample.Row row) {
    return row.size() == BedGraphReader.COLUMNS.width() && coordinate(row, 2) >= 0
        ? coordinate(row, 1)
        : -1;
  }

  private static long coordinate(Sample.Row row, int column) {
    DecimalParser parser = new DecimalParser();
    return parser.parse(row.cell(column)) && parser.isWhole() ? parser.whole() : -1;
  }

  private static Separator separator(Report report) {
    String given = report.given(Setting.SEPARATOR);
    return given == null ? Separator.SPACES : Separator.of(given);
  }

  @Override
  public EntryReader open(Probe text, Report report) throws IOException {
    report.allowOnly(
        "bedGraph",
        Setting.GAPS,
        Setting.DECIMAL_MARK,
        Setting.SEPARATOR,
        Setting.WHERE,
        Setting.MISSING);
    DataRows rows =
        new DataRows(
            text.cursor(),
            new Dialect(separator(report), CommentMarks.HASH),
            text.sample().split(separator(report)).rows(),
            new RowFilter(BedGraphReader.COLUMNS, report),
            new Tally(),
            report);
    return new BedGraphReader(rows, report);
  }
}
