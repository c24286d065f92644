package dev.bough.io.cells;

import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Probe;
import dev.bough.io.entries.Syntax;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.rows.CellSource;
import dev.bough.io.rows.CellText;
import dev.bough.io.table.NodeList;
import dev.bough.io.table.TableSyntax;
import dev.bough.io.track.TrackSyntax;
import java.io.IOException;

/**
 * Reads rows of cells as a track if their names say that they are one, and otherwise as a table.
 */
public final class CellTable {
  private CellTable() {}

  /** Starts to read. The nodes need be listed only once the rows have ended. */
  public static EntryReader open(CellSource source, Origin origin, NodeList nodes, Report report)
      throws IOException {
    report.takeCellsFrom(origin);
    // Keys stand on line 0, which leaves each object the line of its number.
    Probe text = new Probe(CellText.of(source, origin == Origin.OBJECTS ? 0 : 1), report);
    for (TrackSyntax.Form form : TrackSyntax.Form.values()) {
      TrackSyntax track = new TrackSyntax(form);
      if (track.byRows(text.sample(), "", report) == Syntax.Evidence.CERTAIN
          && !TableSyntax.namesEnds(text.sample())) {
        return track.open(text, report);
      }
    }
    return TableSyntax.open(text, nodes, report);
  }
}
