package dev.bough.io.track;

import dev.bough.io.InputException;
import dev.bough.io.columns.Columns;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.table.RowShape;
import java.util.ArrayList;
import java.util.List;

/**
 * The columns of a track, and the one that holds its values.
 *
 * @param coordinates how many follow the chromosome: a position, or a start and an end
 */
record TrackColumns(TrackSyntax.Form form, Columns columns, int coordinates, int value) {
  static final int BEDGRAPH_WIDTH = 4;

  static TrackColumns of(TrackSyntax.Form form, TrackSample sample, Report report)
      throws InputException {
    int coordinates = form == TrackSyntax.Form.DEPTH ? 1 : 2;
    int usual = coordinates + 1;
    int width =
        sample.rows().isEmpty() || form == TrackSyntax.Form.BEDGRAPH ? usual + 1 : sample.width();
    List<Integer> numeric = new ArrayList<>(RowShape.of(sample.rows()).numeric());
    numeric.removeIf(column -> column < usual || column >= width);
    if (width <= usual || report.isOff(Setting.WEIGHT)) {
      throw new InputException(
          "read as "
              + form.title
              + ", the rows have no value; add a column of values"
              + (form == TrackSyntax.Form.DEPTH
                  ? ""
                  : ", or count the intervals over each base with bedtools genomecov -bga. If the"
                      + " third column is the value, give --input-format depth"));
    }
    Columns columns =
        new Columns(
            sample.names().isEmpty()
                ? usualNames(form, numeric.contains(usual), width)
                : sample.names(),
            width);
    int given = columns.given(Setting.WEIGHT, report);
    if (given != Columns.NONE && given < usual) {
      throw new InputException(
          "--weight names "
              + columns.show(given)
              + ", which says where a row lies; choose a column of values"
              + choices(columns, numeric));
    }
    if (given == Columns.NONE
        && form != TrackSyntax.Form.BEDGRAPH
        && !numeric.contains(usual)
        && (!numeric.isEmpty() || holdsWords(sample, usual, report))) {
      throw new InputException(
          "read as "
              + form.title
              + ", column "
              + (usual + 1)
              + " holds no value; choose a column of values with --weight"
              + choices(columns, numeric));
    }
    int value = given == Columns.NONE ? usual : given;
    numeric.remove(Integer.valueOf(value));
    if (given == Columns.NONE && !numeric.isEmpty()) {
      columns.enterWeightGuess(value, numeric, report);
    } else {
      columns.enter(value, Setting.WEIGHT, report);
    }
    return new TrackColumns(form, columns, coordinates, value);
  }

  private static boolean holdsWords(TrackSample sample, int column, Report report) {
    Missing missing = new Missing(report);
    return sample.rows().stream().anyMatch(row -> !missing.includes(row.cell(column)));
  }

  private static String choices(Columns columns, List<Integer> numeric) {
    return numeric.isEmpty()
        ? ""
        : ", such as " + (numeric.get(0) + 1) + " (numbers stand in " + columns.list(numeric) + ")";
  }

  private static List<String> usualNames(TrackSyntax.Form form, boolean valueFirst, int width) {
    List<String> names =
        form == TrackSyntax.Form.DEPTH
            ? List.of("chrom", "pos", "depth")
            : valueFirst || width == BEDGRAPH_WIDTH
                ? List.of("chrom", "start", "end", "value")
                : List.of("chrom", "start", "end", "name", "score", "strand");
    return names.subList(0, Math.min(width, names.size()));
  }
}
