package dev.bough.io.track;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.items.Gaps;
import dev.bough.io.items.UnitItems;
import dev.bough.io.lists.NameTable;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;

/** Reads a value for each position from 1, as samtools writes them, a chromosome at a time. */
final class DepthReader implements EntryReader {
  private final TrackRows rows;
  private final Report report;
  private NameTable finished = new NameTable();
  private int trackCount;
  private boolean hasRow;

  DepthReader(TrackRows rows, Report report) throws IOException {
    this.rows = rows;
    this.report = report;
    hasRow = rows.next();
    if (!hasRow) {
      rows.finish();
    }
  }

  @Override
  public boolean readNext(EntrySink sink) throws IOException {
    if (!hasRow) {
      return false;
    }
    String name = rows.name();
    String track = rows.track();
    requireNew(name);
    UnitItems items = new UnitItems(Gaps.of(report), 0);
    long last = 0;
    Gaps.of(report).tellIfLate(name, rows.start() - 1, report);
    do {
      long position = rows.start();
      if (position != last + 1) {
        checkLeap(last, position);
      }
      DecimalParser value = rows.value();
      if (value == null) {
        items.addGap(position - 1, 1);
      } else {
        items.add(position - 1, value);
      }
      last = position;
      hasRow = rows.next();
    } while (hasRow && !rows.isRenamed());
    if (hasRow) {
      rows.checkValues();
    } else {
      rows.finish();
    }
    sink.intervals(name, track, items.build());
    return true;
  }

  private void requireNew(String name) throws InputException {
    if (trackCount != rows.trackCount()) {
      trackCount = rows.trackCount();
      finished = new NameTable();
    }
    int known = finished.size();
    if (finished.intern(name) < known) {
      throw new InputException(
          rows.line(),
          Messages.quote(name)
              + " comes back after another chromosome; sort the rows with: sort -k1,1 -k2,2n");
    }
  }

  private void checkLeap(long last, long position) throws InputException {
    if (position == 0) {
      throw new InputException(
          rows.line(),
          "the position is 0, but depth counts from 1; add 1 to each, or use bedtools genomecov"
              + " -bga in place of -dz");
    }
    if (position <= last) {
      throw new InputException(
          rows.line(),
          "position "
              + position
              + " follows "
              + last
              + "; a base can have only one value, and they must rise, so keep one sample with"
              + " --where, or sort the rows with: sort -k1,1 -k2,2n");
    }
    if (last > 0 && !report.isGiven(Setting.GAPS) && !report.hasNote("absent")) {
      report.note(
          "absent",
          "positions are absent before "
              + report.place(rows.line())
              + ", as samtools depth leaves them without -a; "
              + Gaps.CHOICES);
    }
  }
}
