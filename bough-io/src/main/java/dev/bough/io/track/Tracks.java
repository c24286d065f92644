package dev.bough.io.track;

import dev.bough.io.entries.EntryReader;
import dev.bough.io.report.Report;
import dev.bough.io.sniff.RowFormat;
import dev.bough.io.sniff.SampledTable;
import dev.bough.io.sniff.TrackColumns;
import java.io.IOException;

/** Starts the reader of bedGraph, BED or depth. */
public final class Tracks {
  private Tracks() {}

  public static EntryReader open(RowFormat format, SampledTable table, Report report)
      throws IOException {
    TrackRows rows = new TrackRows(table, TrackColumns.find(format, table, report), report);
    return format == RowFormat.DEPTH
        ? new DepthReader(rows, report)
        : new IntervalReader(rows, report);
  }
}
