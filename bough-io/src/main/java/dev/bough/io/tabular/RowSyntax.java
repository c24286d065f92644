package dev.bough.io.tabular;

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
import static dev.bough.io.report.Setting.PER_BASE;
import static dev.bough.io.report.Setting.SEPARATOR;
import static dev.bough.io.report.Setting.SERIES;
import static dev.bough.io.report.Setting.SOURCE;
import static dev.bough.io.report.Setting.SPANNING;
import static dev.bough.io.report.Setting.TARGET;
import static dev.bough.io.report.Setting.TIME;
import static dev.bough.io.report.Setting.WEIGHT;
import static dev.bough.io.report.Setting.WHERE;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.edges.EdgeTable;
import dev.bough.io.edges.NodeList;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Syntax;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.CellSource;
import dev.bough.io.series.SeriesTable;
import dev.bough.io.sniff.FormatFinder;
import dev.bough.io.sniff.RowFormat;
import dev.bough.io.sniff.SampledTable;
import dev.bough.io.swc.SwcReader;
import dev.bough.io.table.TableRows;
import dev.bough.io.track.Tracks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A format that is rows of cells. Those have no signature, and compete for a sampled table. */
public final class RowSyntax implements Syntax {
  private final RowFormat format;

  public RowSyntax(RowFormat format) {
    this.format = format;
  }

  @Override
  public Evidence recognise(String head, Report report) {
    return Evidence.NONE;
  }

  @Override
  public EntryReader open(Cursor text, Report report) throws IOException {
    return open(format, SampledTable.of(text, report), new NodeList(), report);
  }

  /** Starts to read a sheet or JSON. The nodes need be listed only once the rows have ended. */
  public static EntryReader open(CellSource cells, Origin origin, NodeList nodes, Report report)
      throws IOException {
    SampledTable table = SampledTable.of(cells, origin, report);
    return open(FormatFinder.find(table, "", report), table, nodes, report);
  }

  /** Refuses the options that mean nothing for a format, and starts its reader. */
  public static EntryReader open(
      RowFormat format, SampledTable table, NodeList nodes, Report report) throws IOException {
    boolean edges = format == RowFormat.TABLE && !report.isGiven(SERIES);
    table.tellDoubts(edges);
    if (format == RowFormat.SWC) {
      allow("SWC", report, WEIGHT, LABEL);
      return SwcReader.read(table, report);
    }
    if (format != RowFormat.TABLE) {
      allow(format.title(), report, WEIGHT, MISSING, GAPS, PER_BASE);
      return Tracks.open(format, table, report);
    }
    if (edges) {
      allow(
          "a table of edges (a table of values needs --series)",
          report,
          SOURCE,
          TARGET,
          WEIGHT,
          LENGTH,
          LABEL,
          MISSING,
          MISSING_WEIGHT,
          OUTLET,
          LITERAL_ENDS,
          SPANNING);
    } else {
      allow(
          "a series",
          report,
          SERIES,
          LENGTH,
          LABEL,
          MISSING,
          GAPS,
          GROUP,
          TIME,
          DATE_ORDER,
          Setting.PERIOD,
          Setting.YEAR_STARTS,
          Setting.CUMULATIVE);
    }
    if (table.columns().width() == 0) {
      // Either there is nothing but comments, or the first row has a fault to report.
      new TableRows(table, report).next();
      return sink -> false;
    }
    return edges ? EdgeTable.read(table, nodes, report) : SeriesTable.read(table, report);
  }

  private static void allow(String format, Report report, Setting... own) throws InputException {
    List<Setting> usable =
        new ArrayList<>(List.of(SEPARATOR, COMMENT, HEADER, FOOTER, DECIMAL_MARK, WHERE));
    usable.addAll(List.of(own));
    usable.addAll(report.isGiven(WHERE) ? List.of(DATE_ORDER) : List.of());
    report.allowOnly(format, usable.toArray(new Setting[0]));
  }
}
