package dev.bough.io.series;

import static java.util.Objects.requireNonNull;

import dev.bough.Decimals;
import dev.bough.io.InputException;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.columns.Columns;
import dev.bough.io.columns.NumberColumn;
import dev.bough.io.items.Gaps;
import dev.bough.io.lists.Lines;
import dev.bough.io.lists.NameTable;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.CellType;
import dev.bough.io.rows.PlainBlock;
import dev.bough.io.rows.PlainRows;
import dev.bough.io.rows.Rows;
import dev.bough.io.rows.Sample;
import dev.bough.io.sniff.SampledTable;
import dev.bough.io.sniff.SeriesColumns;
import dev.bough.io.sniff.TotalRows;
import dev.bough.io.table.TableRows;
import dev.bough.io.time.DateParser;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a series as they stand, before they are grouped or sorted. */
final class SeriesRows {
  final SeriesColumns columns;
  final Lines lines = new Lines();
  final Decimals values;
  final Decimals lengths;
  final BitSet missing;

  /** Those of the missing rows whose values failed {@code --where}. */
  final BitSet failed = new BitSet();

  private final NumberColumn valueCells;
  private final NumberColumn lengthCells;
  private final int[] textColumns;
  private final NameTable[] texts;
  private final Report report;

  SeriesRows(SampledTable table, SeriesColumns columns, Report report) throws IOException {
    this.columns = columns;
    this.report = report;
    CellNumbers numbers = new CellNumbers(report);
    // Stored numbers have a point, whatever the mark in the text beside them.
    if (report.origin() == Origin.TEXT) {
      for (Sample.SampledRow row : table.body()) {
        numbers.learnFrom(row.cell(columns.value()));
      }
    }
    TableRows rows = new TableRows(table, report);
    rows.filter().makeGapsOf(columns.value());
    int expected = table.cursor().expectedRows();
    valueCells = new NumberColumn(columns.value(), numbers, expected);
    lengthCells = new NumberColumn(columns.length(), numbers, expected);
    missing = valueCells.missing;
    textColumns = columns.texts();
    texts = new NameTable[textColumns.length];
    for (int index = 0; index < texts.length; index++) {
      texts[index] = new NameTable();
    }
    readAll(rows, plainRows(rows, numbers), table.columns().width());
    numbers.finish();
    valueCells.finish(report);
    lengthCells.finish(report);
    leaveOutTotals(rows.totals());
    values = valueCells.values();
    lengths = lengthCells.values();
    rows.finish(size());
  }

  private @Nullable PlainRows plainRows(TableRows rows, CellNumbers numbers) {
    PlainRows plain = columns.time() == SeriesColumns.JOINED ? null : rows.plain(numbers);
    if (plain != null) {
      plain.assign(columns.value(), CellType.NUMBER);
      plain.assign(columns.length(), CellType.UNSIGNED);
      for (int column : textColumns) {
        plain.assign(column, CellType.TEXT);
      }
    }
    return plain;
  }

  private void readAll(TableRows rows, @Nullable PlainRows plain, int width) throws IOException {
    Rows row = rows.row();
    for (long blanksAbove = 0; rows.nextWanted(); blanksAbove = row.blankLines()) {
      if (width == 1 && size() > 0 && row.blankLines() > blanksAbove) {
        report.note(
            "blank",
            "an empty line above line "
                + row.line()
                + " was skipped; write NA there if it is a missing value");
      }
      if (!rows.filter().isGap() || hasPlace(row)) {
        add(row, rows.filter().isGap());
      }
      if (plain != null) {
        plain.takeAll(this::addAll);
      }
    }
  }

  /**
   * A row that fails {@code --where} may be no data at all, such as a repeated header. It is then
   * no gap either.
   */
  private boolean hasPlace(Rows row) throws InputException {
    String time = columns.time() == Columns.NONE ? "0" : label(row, columns.time());
    return (CellNumbers.isNumber(time) || time.contains(":") || DateParser.isDate(time))
        && (columns.group() == Columns.NONE || !row.text(columns.group()).isEmpty());
  }

  private String label(Rows row, int column) throws InputException {
    return column == SeriesColumns.JOINED
        ? requireNonNull(columns.spread()).join(row)
        : row.label(column);
  }

  private void addAll(PlainBlock rows) {
    valueCells.addAll(rows);
    lengthCells.addAll(rows);
    for (int index = 0; index < texts.length; index++) {
      rows.appendAll(textColumns[index], texts[index]);
    }
    lines.addRun(rows.firstLine(), rows.rows());
  }

  private void add(Rows row, boolean fails) throws InputException {
    failed.set(size(), fails);
    if (fails) {
      valueCells.addMissing();
    } else {
      valueCells.add(row);
    }
    // Such a row may be anything, so its length is read only if it is needed.
    boolean needsLength = lengthCells.exists() && (!fails || Gaps.of(report) == Gaps.ZERO);
    if (lengthCells.exists() && !needsLength) {
      lengthCells.addMissing();
    }
    DecimalParser length = needsLength ? lengthCells.add(row) : null;
    if (length != null && length.signum() < 0 && !report.isGiven(Setting.CUMULATIVE)) {
      throw new InputException(
          row.line(),
          "the length "
              + length.value().toPlainString()
              + " is negative; correct it, or name it with --missing if it means \"no value\"");
    }
    for (int index = 0; index < texts.length; index++) {
      texts[index].append(label(row, textColumns[index]));
    }
    lines.add(row.line());
  }

  int size() {
    return valueCells.size();
  }

  private void leaveOutTotals(TotalRows totals) throws InputException {
    NameTable groups = columns.group() == Columns.NONE ? null : text(columns.group());
    NameTable first = texts.length > 0 && textColumns[0] == 0 ? texts[0] : null;
    int data = size() - totals.inSeries(valueCells, lines, List.of(texts), first, groups);
    valueCells.truncate(data);
    lengthCells.truncate(data);
  }

  /** Throws if a row has a value and lacks its length. */
  void requireLengths() throws InputException {
    BitSet lacking = (BitSet) lengthCells.missing.clone();
    if (Gaps.of(report) != Gaps.ZERO) {
      lacking.andNot(missing);
    }
    if (!lacking.isEmpty()) {
      throw new InputException(
          lines.get(lacking.nextSetBit(0)),
          "the row has no length; fill it in, or leave the row out with --where");
    }
  }

  /** Returns the cells of one of the {@linkplain SeriesColumns#texts kept columns}. */
  NameTable text(int column) {
    int index = 0;
    while (textColumns[index] != column) {
      index++;
    }
    return texts[index];
  }
}
