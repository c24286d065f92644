package dev.bough.io.track;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.items.Gaps;
import dev.bough.io.items.RowOrder;
import dev.bough.io.lists.IntList;
import dev.bough.io.lists.NameTable;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads intervals with values, in any order. */
final class IntervalReader implements EntryReader {
  private final Report report;
  private final List<String> names = new ArrayList<>();
  private final List<@Nullable String> tracks = new ArrayList<>();
  private final Intervals intervals = new Intervals();
  private final RowOrder order;
  private int next;

  IntervalReader(TrackRows rows, Report report) throws IOException {
    this.report = report;
    IntList chromosomes = new IntList(0);
    NameTable ofTrack = new NameTable();
    int trackCount = 0;
    int chromosome = 0;
    while (rows.next()) {
      if (rows.isRenamed()) {
        ofTrack = trackCount == rows.trackCount() ? ofTrack : new NameTable();
        trackCount = rows.trackCount();
        chromosome = names.size() - ofTrack.size() + ofTrack.intern(rows.name());
        if (chromosome == names.size()) {
          names.add(rows.name());
          tracks.add(rows.track());
        }
      }
      chromosomes.add(chromosome);
      intervals.add(rows);
    }
    rows.finish();
    order = new RowOrder(chromosomes.size(), names.size(), chromosomes::get);
    order.sortBy(intervals::start);
    checkNeighbours();
  }

  private void checkNeighbours() throws InputException {
    long pairs = 0;
    long oneApart = 0;
    long firstAfterHole = 0;
    for (int chromosome = 0; chromosome < order.groups(); chromosome++) {
      for (int place = order.start(chromosome) + 1; place < order.end(chromosome); place++) {
        int earlier = order.row(place - 1);
        int later = order.row(place);
        if (intervals.start(later) < intervals.end(earlier)) {
          throw new InputException(
              intervals.line(later),
              "the interval "
                  + show(chromosome, later)
                  + " overlaps "
                  + show(chromosome, earlier)
                  + " on "
                  + report.place(intervals.line(earlier))
                  + "; a base can have only one value, so trim them, or keep one sample with"
                  + " --where");
        }
        pairs++;
        firstAfterHole =
            firstAfterHole == 0 && intervals.start(later) > intervals.end(earlier)
                ? intervals.line(later)
                : firstAfterHole;
        oneApart += intervals.start(later) == intervals.end(earlier) + 1 ? 1 : 0;
      }
    }
    if (pairs > 0 && oneApart == pairs) {
      report.note(
          "1-based",
          "each interval starts one past the end of the last, so the track looks 1-based; it was"
              + " read as 0-based, with a gap of one base between intervals. If it is 1-based,"
              + " subtract 1 from each start");
    } else if (firstAfterHole > 0 && !intervals.hasZero() && !report.isGiven(Setting.GAPS)) {
      report.note(
          "absent",
          "the track has no row of zero, and leaves out a stretch before "
              + report.place(firstAfterHole)
              + "; "
              + Gaps.CHOICES);
    }
  }

  private String show(int chromosome, int row) {
    return Messages.escape(names.get(chromosome))
        + ":"
        + intervals.start(row)
        + "-"
        + intervals.end(row);
  }

  @Override
  public boolean readNext(EntrySink sink) throws InputException {
    if (next == names.size()) {
      return false;
    }
    int[] rows = new int[order.end(next) - order.start(next)];
    Arrays.setAll(rows, index -> order.row(order.start(next) + index));
    Gaps gaps = Gaps.of(report);
    gaps.tellIfLate(names.get(next), intervals.start(rows[0]), report);
    sink.intervals(
        names.get(next),
        tracks.get(next),
        report.isGiven(Setting.PER_BASE)
            ? intervals.asBases(rows, gaps)
            : intervals.asWholes(rows, gaps));
    next++;
    return true;
  }
}
