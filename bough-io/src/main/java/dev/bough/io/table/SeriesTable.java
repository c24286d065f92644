package dev.bough.io.table;

import dev.bough.Sequence;
import dev.bough.io.model.Columns;
import dev.bough.io.model.EntryReader;
import dev.bough.io.model.Gaps;
import dev.bough.io.model.Sink;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.text.CellNumbers;
import dev.bough.io.text.NameTable;
import dev.bough.io.text.Rows;
import java.io.IOException;

/** Reads one column of a table as a sequence, with one item a row. */
final class SeriesTable {
  private SeriesTable() {}

  static EntryReader read(Table table, Report report) throws IOException {
    Columns columns = table.columns();
    int column = columns.given(Setting.SERIES, report);
    int label =
        report.isGiven(Setting.LABEL) || column == 0 ? columns.given(Setting.LABEL, report) : 0;
    columns.enter(column, Setting.SERIES, report);
    columns.enter(label, Setting.LABEL, report);

    CellNumbers numbers = new CellNumbers(report);
    NumberColumn values = new NumberColumn(column, numbers, 0);
    NameTable labels = new NameTable();
    Rows row = table.row();
    long blanksAbove = -1;
    while (table.nextRow()) {
      if (columns.width() == 1 && blanksAbove >= 0 && row.blankLines() > blanksAbove) {
        report.note(
            "blank",
            "an empty line above line "
                + row.line()
                + " was skipped; write NA there if it is a missing value");
      }
      blanksAbove = row.blankLines();
      if (column != 0
          && row.end(0) > row.start(0)
          && Character.isLetter(row.bytes()[row.start(0)])) {
        Totals.refuse(row.text(0), row.line());
      }
      if (values.add(row) == null && !report.isGiven(Setting.GAPS)) {
        report.note(
            "gaps",
            "line "
                + row.line()
                + " has no value; no segment spans a missing value, unless --gaps zero makes it 0");
      }
      if (label != Columns.NONE) {
        labels.append(row.label(label));
      }
    }
    numbers.finish(report);
    Sequence sequence = Gaps.apply(Sequence.of(values.finish(report)), values.missing, report);
    table.finish(sequence.size());
    return new EntryReader() {
      private boolean taken = sequence.size() == 0;

      @Override
      public boolean readNext(Sink sink) {
        if (taken) {
          return false;
        }
        taken = true;
        sink.rows("1", sequence, values.missing, label == Columns.NONE ? null : labels::get);
        return true;
      }
    };
  }
}
