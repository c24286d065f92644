package dev.bough.io.sniff;

import dev.bough.io.InputException;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.Separator;
import java.util.ArrayList;
import java.util.List;

/** Tests that text is a table at all, where no names and no recurring nodes show it. */
final class CellTest {
  private CellTest() {}

  /** Throws if the rows are sections, settings, markup or prose, and not cells. */
  static void require(SampledTable table, EndNames.EndPair ends, Report report)
      throws InputException {
    if (report.origin() == Origin.FEATURES) {
      throw new InputException(
          "no two properties of the features name the ends of edges, and Bough does not join lines"
              + " by their geometry; add ids of the end points in a GIS, or name the columns with"
              + " --source and --target");
    }
    if (report.origin() != Origin.TEXT) {
      return;
    }
    List<Sample.SampledRow> rows = new ArrayList<>(table.header().titles());
    rows.addAll(table.body());
    int width = table.columns().width();
    int sections = 0;
    int others = 0;
    int ragged = 0;
    for (Sample.SampledRow row : rows) {
      boolean inBody = row.line() > table.lastLineAboveData();
      sections +=
          String.join(" ", row.cells()).matches("\\[[^\\[\\]]+]") && width > 1
              ? (inBody ? 2 : 1)
              : 0;
      others +=
          inBody
                  && (isSyntax(row.cell(ends.source()))
                      || isSyntax(row.cell(ends.target()))
                      || isSettings(row))
              ? 1
              : 0;
      ragged += inBody && row.size() != width ? 1 : 0;
    }
    int size = table.body().size();
    boolean spaced = table.dialect().separator().is(Separator.SPACES);
    if (sections > 1
        || 2 * others > size
        || (spaced
            && rows.size() > 2
            && 2 * ragged >= size
            && RowShape.of(table.body()).numeric().isEmpty())) {
      throw new InputException(
          "this is no table, since its lines are "
              + (sections > 1
                  ? "sections"
                  : 2 * others > size ? "settings or markup" : "of uneven width")
              + ", and no other format that Bough knows; export the edges as CSV, or give"
              + " --input-format table if it is one after all");
    }
  }

  private static boolean isSyntax(String cell) {
    return !Missing.isUsual(cell) && cell.matches("(?s)[\\w.%-]*=.*|</?[A-Za-z?!].*|.*[:{]");
  }

  private static boolean isSettings(Sample.SampledRow row) {
    return 2 * row.cells().stream().filter(CellTest::isSyntax).count() > row.filled();
  }
}
