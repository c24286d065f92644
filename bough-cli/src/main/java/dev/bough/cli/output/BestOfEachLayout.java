package dev.bough.cli.output;

import static java.util.Objects.requireNonNullElse;

import dev.bough.cli.result.Field;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Wording;
import java.util.List;

/** The best paths from each start, and a line on any ties that are left out. */
public final class BestOfEachLayout extends FieldsLayout {
  private long tiedStarts;

  public BestOfEachLayout(List<Field<?>> fields) {
    super(fields);
  }

  @Override
  public List<String> cells(ResultRow row) {
    tiedStarts += requireNonNullElse(row.get(Fields.TIED_STARTS), 0L);
    return super.cells(row);
  }

  @Override
  public List<String> footnotes() {
    return tiedStarts == 0
        ? List.of()
        : List.of(
            "",
            "Equally good paths were left out for "
                + Wording.count(tiedStarts, "node")
                + "; --ties lists them.");
  }
}
