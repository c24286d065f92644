package dev.bough.cli.output;

import dev.bough.cli.result.Field;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The bins of a histogram, each with a bar. */
public final class HistogramLayout extends FieldsLayout {
  private static final BigInteger LONGEST_BAR = BigInteger.valueOf(40);

  public HistogramLayout(List<Field<?>> fields) {
    super(fields);
  }

  @Override
  public List<String> headings(ResultRow row) {
    List<String> headings = new ArrayList<>(super.headings(row));
    headings.add("");
    return headings;
  }

  /** A bar is rounded up, so that only an empty bin has none. */
  @Override
  public List<String> cells(ResultRow row) {
    BigInteger peak = row.require(Fields.PEAK);
    BigInteger scaled = row.require(Fields.TOTAL).multiply(LONGEST_BAR);
    List<String> cells = super.cells(row);
    cells.add("#".repeat(scaled.add(peak).subtract(BigInteger.ONE).divide(peak).intValue()));
    return cells;
  }
}
