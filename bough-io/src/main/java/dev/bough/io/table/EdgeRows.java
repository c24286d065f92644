package dev.bough.io.table;

import dev.bough.Decimals;
import dev.bough.io.model.CodeList;
import dev.bough.io.model.Lengths;
import dev.bough.io.model.Lines;
import dev.bough.io.model.NodeCodes;
import dev.bough.io.model.Settings;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.CellNumbers;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.Missing;
import dev.bough.io.text.Report;
import dev.bough.io.text.Rows;
import dev.bough.io.text.Text;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The rows of an edge table as they stand, before it is known which ends mean "no such node".
 *
 * <p>A number that is missing is stored as zero and marked.
 */
final class EdgeRows {
  final NodeCodes codes = new NodeCodes();
  final Lines lines = new Lines();
  final int[] sources;
  final int[] targets;
  final Decimals weights;
  final Decimals lengths;
  final BitSet noWeight = new BitSet();
  final BitSet noLength = new BitSet();

  /** The rows whose weight was written as NaN. */
  final BitSet notANumber = new BitSet();

  private final EdgeColumns columns;
  private final CodeList sourceCodes;
  private final CodeList targetCodes;
  private final Decimals.Builder weightValues;
  private final Decimals.Builder lengthValues;

  EdgeRows(
      Cursor cursor, TableLayout layout, EdgeColumns columns, Settings settings, Report report) {
    Rows row = layout.open(cursor, report);
    int expected = expectedRows(cursor);
    this.columns = columns;
    sourceCodes = new CodeList(codes, expected);
    targetCodes = new CodeList(codes, expected);
    weightValues = Decimals.builder(columns.weight() < 0 ? 0 : expected);
    lengthValues = Decimals.builder(columns.length() < 0 ? 0 : expected);
    CellNumbers numbers = new CellNumbers(settings.decimalMark);
    int width = layout.width();
    PlainRow plain = new PlainRow(layout, columns, numbers);

    while (true) {
      while (takePlainRow(plain, cursor)) {}
      if (!row.next()) {
        break;
      }
      if (!layout.isData(row, width, report)) {
        continue;
      }
      // A root may leave out its parent's cell, but not where nothing says that the table has
      // parents.
      boolean mayBeShort =
          columns.style() == null
              ? sourceCodes.size() == 0
              : columns.style() != EndNames.Style.EDGES;
      if (row.size() <= Math.max(columns.source(), columns.target()) && !mayBeShort) {
        throw new BadInput(
            row.line(),
            "the row "
                + Text.quote(row.text(0))
                + " has too few cells to be an edge, so the file may be cut off; complete the row"
                + " or remove it");
      }
      int index = sourceCodes.size();
      sourceCodes.add(row, columns.source());
      targetCodes.add(row, columns.target());
      lines.add(row.line());
      if (columns.weight() >= 0 && !add(numbers.read(row, columns.weight()), weightValues)) {
        noWeight.set(index);
        notANumber.set(index, Missing.isNotANumber(row.text(columns.weight())));
      }
      if (columns.length() >= 0) {
        DecimalParser length = numbers.read(row, columns.length());
        noLength.set(
            index, !add(length == null ? null : Lengths.require(length, row.line()), lengthValues));
      }
    }
    numbers.finish(report);
    sources = sourceCodes.drain();
    targets = targetCodes.drain();
    weights = weightValues.build();
    lengths = lengthValues.build();
    if (columns.weight() < 0) {
      noWeight.set(0, sources.length);
    }
  }

  private boolean takePlainRow(PlainRow plain, Cursor cursor) {
    long line = cursor.line();
    if (!plain.take(cursor)) {
      return false;
    }
    lines.add(line);
    sourceCodes.add((int) plain.digits(columns.source()));
    targetCodes.add((int) plain.digits(columns.target()));
    if (columns.weight() >= 0) {
      weightValues.addScaled(plain.digits(columns.weight()), plain.scale(columns.weight()));
    }
    if (columns.length() >= 0) {
      lengthValues.addScaled(plain.digits(columns.length()), plain.scale(columns.length()));
    }
    return true;
  }

  private static boolean add(@Nullable DecimalParser number, Decimals.Builder values) {
    if (number == null) {
      values.addScaled(0, 0);
      return false;
    }
    number.addTo(values);
    return true;
  }

  /** Estimates the rows from those in the buffer, so that large arrays need not grow. */
  private static int expectedRows(Cursor cursor) {
    byte[] buffer = cursor.buffer();
    int end = Math.min(cursor.limit(), cursor.position() + (1 << 14));
    long lineEnds = 0;
    for (int at = cursor.position(); at < end; at++) {
      lineEnds +=
          buffer[at] == '\n' && at > 1 && buffer[at - 1] != '\n' && buffer[at - 2] != '\n' ? 1 : 0;
    }
    long rows = cursor.size() * (lineEnds + lineEnds / 32) / Math.max(1, end - cursor.position());
    return (int) Math.min(rows, Math.min(1 << 28, Runtime.getRuntime().maxMemory() / 128));
  }

  int size() {
    return sources.length;
  }

  /** Tells whether a row has a weight or length other than zero. */
  boolean hasExtent(int row) {
    return (weights.size() > 0 && weights.get(row).signum() != 0)
        || (lengths.size() > 0 && lengths.get(row).signum() != 0);
  }
}
