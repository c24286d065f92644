package dev.bough.io.table;

import dev.bough.Decimals;
import dev.bough.Sequence;
import dev.bough.io.model.Dataset;
import dev.bough.io.model.DatasetReader;
import dev.bough.io.model.ParsedSequence;
import dev.bough.io.model.Settings;
import dev.bough.io.text.CellNumbers;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.NameTable;
import dev.bough.io.text.Report;
import dev.bough.io.text.Rows;
import dev.bough.io.text.Sample;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Queue;

/** Reads one column of a table as a sequence, with one item a row. */
public final class SeriesTable {
  private SeriesTable() {}

  public static DatasetReader read(Cursor cursor, Sample sample, Settings settings, Report report) {
    settings.allowOnly("a series", "--series", "--label", "--gaps", "--decimal-mark");
    TableLayout layout = LayoutFinder.find(sample, settings, report);
    int column = layout.resolve(settings.series, "--series");
    int labelColumn =
        settings.label == null && column != 0 ? 0 : layout.resolve(settings.label, "--label");
    report.fact("series column", layout.describe(column));
    report.fact("label column", labelColumn < 0 ? "none" : layout.describe(labelColumn));

    Decimals.Builder values = Decimals.builder(0);
    NameTable labels = new NameTable();
    BitSet gaps = new BitSet();
    CellNumbers numbers = new CellNumbers(settings.decimalMark);
    Rows row = layout.open(cursor, report);
    int width = layout.width();
    long previousLine = 0;
    for (int item = 0; row.next(); previousLine = row.line()) {
      if (!layout.isData(row, width, report)) {
        continue;
      }
      if (width == 1 && item > 0 && row.line() > previousLine + 1) {
        report.note(
            "blank",
            "the empty line "
                + (previousLine + 1)
                + " was skipped; write NA there if it is a missing value");
      }
      if (column != 0
          && row.end(0) > row.start(0)
          && Character.isLetter(row.bytes()[row.start(0)])) {
        TableLayout.refuseTotal(row.text(0), row.line());
      }
      DecimalParser value = numbers.read(row, column);
      if (value == null) {
        values.addScaled(0, 0);
        gaps.set(item);
        if (settings.zeroGaps == null) {
          report.note(
              "gaps",
              "line "
                  + row.line()
                  + " has no value; no segment spans a missing value, unless --gaps zero makes it"
                  + " 0");
        }
      } else {
        value.addTo(values);
      }
      if (labelColumn >= 0) {
        labels.append(row.label(labelColumn));
      }
      item++;
    }
    numbers.finish(report);
    Sequence sequence = Sequence.of(values.build());
    Queue<Dataset> only = new ArrayDeque<>();
    if (sequence.size() > 0) {
      only.add(
          new ParsedSequence(
              "1",
              settings.gapsAreItems() ? sequence : sequence.withGaps(gaps),
              ParsedSequence.Kind.ROWS,
              boundary -> boundary,
              labelColumn < 0 ? null : labels::get,
              gaps));
    }
    return only::poll;
  }
}
