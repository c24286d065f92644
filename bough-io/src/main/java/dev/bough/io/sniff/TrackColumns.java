package dev.bough.io.sniff;

import dev.bough.io.InputException;
import dev.bough.io.columns.Columns;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Sample;
import java.util.List;

/**
 * The columns of a track, and the one that holds its values.
 *
 * @param coordinates how many follow the chromosome: a position, or a start and an end
 */
public record TrackColumns(RowFormat format, Columns columns, int coordinates, int value) {
  public static final int BEDGRAPH_WIDTH = 4;

  public static TrackColumns find(RowFormat format, SampledTable table, Report report)
      throws InputException {
    int coordinates = format == RowFormat.DEPTH ? 1 : 2;
    int usual = coordinates + 1;
    int width = table.body().isEmpty() || format == RowFormat.BEDGRAPH ? usual + 1 : width(table);
    if (width <= usual || report.isOff(Setting.WEIGHT)) {
      throw new InputException(
          "read as "
              + format.title()
              + ", the rows have no value; add a column of values"
              + (format == RowFormat.DEPTH
                  ? ""
                  : ", or count the intervals over each base with bedtools genomecov -bga. If the"
                      + " third column is the value, give --input-format depth"));
    }
    List<String> names = header(table);
    if (names.isEmpty()) {
      String fourth =
          width == BEDGRAPH_WIDTH || table.profile(usual).isNumeric() ? "value" : "name";
      names =
          format == RowFormat.DEPTH
              ? List.of("chrom", "pos", "depth")
              : List.of("chrom", "start", "end", fourth, "score", "strand");
    }
    Columns columns = new Columns(names.subList(0, Math.min(width, names.size())), width);
    return new TrackColumns(
        format, columns, coordinates, WeightFinder.inTrack(table, format, columns, usual, report));
  }

  /** Returns the names of a header that could be a track's, or none. */
  static List<String> header(SampledTable table) {
    Sample.SampledRow row = table.header().row();
    return row == null
            || row.filled() < 3
            || table.header().isTrackLine()
            || row.size() < filledWidth(table)
        ? List.of()
        : row.cells();
  }

  /** An empty last column is padding, unless the header names it. */
  static int width(SampledTable table) {
    List<String> names = header(table);
    int width = names.size();
    while (width > 0 && names.get(width - 1).isEmpty()) {
      width--;
    }
    return Math.max(Math.min(width, RowShape.usualWidth(table.body())), filledWidth(table));
  }

  private static int filledWidth(SampledTable table) {
    int usual = RowShape.usualWidth(table.body());
    int filled = 0;
    for (Sample.SampledRow row : table.body()) {
      for (int column = filled; column < Math.min(usual, row.cells().size()); column++) {
        filled = row.cell(column).isEmpty() ? filled : column + 1;
      }
    }
    return filled;
  }
}
