package dev.bough.io.table;

import static dev.bough.io.report.Setting.COMMENT;
import static dev.bough.io.report.Setting.DATE_ORDER;
import static dev.bough.io.report.Setting.DECIMAL_MARK;
import static dev.bough.io.report.Setting.FOOTER;
import static dev.bough.io.report.Setting.GAPS;
import static dev.bough.io.report.Setting.GROUP;
import static dev.bough.io.report.Setting.HEADER;
import static dev.bough.io.report.Setting.LABEL;
import static dev.bough.io.report.Setting.LENGTH;
import static dev.bough.io.report.Setting.LITERAL_ENDS;
import static dev.bough.io.report.Setting.MISSING;
import static dev.bough.io.report.Setting.MISSING_WEIGHT;
import static dev.bough.io.report.Setting.OUTLET;
import static dev.bough.io.report.Setting.SEPARATOR;
import static dev.bough.io.report.Setting.SERIES;
import static dev.bough.io.report.Setting.SOURCE;
import static dev.bough.io.report.Setting.SPANNING;
import static dev.bough.io.report.Setting.TARGET;
import static dev.bough.io.report.Setting.TIME;
import static dev.bough.io.report.Setting.WEIGHT;
import static dev.bough.io.report.Setting.WHERE;

import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Probe;
import dev.bough.io.entries.Syntax;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.Separator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Delimited text, which is read in stages: dialect, header, the columns' roles, and rows. */
public final class TableSyntax implements Syntax {
  @Override
  public Evidence byRows(Sample sample, String name, Report report) throws IOException {
    if (report.isGiven(SOURCE) || report.isGiven(TARGET) || report.isGiven(SERIES)) {
      return Evidence.CERTAIN;
    }
    if (namesEnds(sample)) {
      return Evidence.CERTAIN;
    }
    return report.isGiven(HEADER) ? Evidence.STRONG : Evidence.POSSIBLE;
  }

  /** Tells whether a header has a well-known pair of ends, other than those of SWC. */
  public static boolean namesEnds(Sample sample) throws IOException {
    for (Separator separator :
        List.of(
            Separator.CELLS,
            Separator.TAB,
            Separator.SEMICOLON,
            Separator.BAR,
            Separator.COMMA,
            Separator.SPACES)) {
      for (Sample.Row row : sample.split(separator).rows()) {
        List<String> keys = EndNames.keys(row.cells());
        if (!EndNames.known(keys).isEmpty()) {
          return !keys.containsAll(List.of("x", "y", "z"));
        }
        if (RowEvidence.hasNumber(row)) {
          break;
        }
      }
    }
    return false;
  }

  @Override
  public EntryReader open(Probe text, Report report) throws IOException {
    return open(text, new NodeList(), report);
  }

  /** Starts to read a table whose edges may come with a list of nodes. */
  public static EntryReader open(Probe text, NodeList nodes, Report report) throws IOException {
    boolean series = report.isGiven(SERIES);
    if (series) {
      report.allowOnly(
          "a series", ofAnyTableAnd(SERIES, GAPS, LENGTH, GROUP, TIME, DATE_ORDER, FOOTER));
    } else {
      report.allowOnly(
          "a table of edges (a table of values needs --series)",
          ofAnyTableAnd(
              SOURCE, TARGET, WEIGHT, LENGTH, MISSING_WEIGHT, OUTLET, LITERAL_ENDS, SPANNING));
    }
    Table table = Table.open(text, report);
    if (table.columns().width() == 0) {
      // Either there is nothing but comments, or the first row has a fault to report.
      table.nextRow();
      return sink -> false;
    }
    return series ? SeriesTable.read(table, report) : EdgeTable.read(table, nodes, report);
  }

  private static Setting[] ofAnyTableAnd(Setting... own) {
    List<Setting> usable =
        new ArrayList<>(List.of(SEPARATOR, COMMENT, HEADER, DECIMAL_MARK, WHERE, MISSING, LABEL));
    usable.addAll(List.of(own));
    return usable.toArray(new Setting[0]);
  }
}
