package dev.bough.io.table;

import dev.bough.io.model.Settings;
import dev.bough.io.text.CellNumbers;
import dev.bough.io.text.Missing;
import dev.bough.io.text.Sample;
import dev.bough.io.text.Separator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells the separator of a table whose header gives no clue. */
final class Separators {
  private Separators() {}

  static Separator guess(Sample sample, Settings settings) {
    Separator best = null;
    int bestScore = 0;
    for (Separator separator : Separator.values()) {
      boolean ruledOut =
          separator == Separator.SPACES
              || (separator == Separator.COMMA
                  && settings.decimalMark == ','
                  && !hasQuotes(sample));
      int score = ruledOut ? 0 : score(sample.split(separator).rows());
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    List<Sample.Row> spaced = sample.split(Separator.SPACES).rows();
    if (best == null) {
      return score(spaced) > 0 ? Separator.SPACES : unsplittable(sample);
    }
    if (best == Separator.COMMA && settings.series != null && isOneColumnOfDecimalCommas(spaced)) {
      return Separator.TAB;
    }
    return hidesSpacedColumns(best, sample.split(best).rows(), spaced) ? Separator.SPACES : best;
  }

  /**
   * Where no separator splits the rows, one of them may have stopped at a fault worth reporting.
   */
  private static Separator unsplittable(Sample sample) {
    List<Sample.Row> rows = sample.split(Separator.TAB).rows();
    return rows.isEmpty() ? Separator.COMMA : Separator.TAB;
  }

  private static boolean hasQuotes(Sample sample) {
    return sample.split(Separator.COMMA).rows().stream().anyMatch(Sample.Row::quoted);
  }

  /** Counts the rows that are split, and again those of the usual width; 0 if they are too few. */
  private static int score(List<Sample.Row> rows) {
    int width = usualWidth(rows);
    int split = 0;
    int usual = 0;
    for (Sample.Row row : rows) {
      split += row.size() > 1 ? 1 : 0;
      usual += row.size() == width ? 1 : 0;
    }
    return width > 1 ? 2 * split + usual : 0;
  }

  /** Returns the most common number of cells in the later rows, which are not titles. */
  static int usualWidth(List<Sample.Row> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 0;
    for (Sample.Row row : rows.subList(rows.size() / 2, rows.size())) {
      int count = counts.getOrDefault(row.size(), 0) + 1;
      counts.put(row.size(), count);
      int best = counts.getOrDefault(usual, 0);
      usual = count > best || (count == best && row.size() > usual) ? row.size() : usual;
    }
    return usual;
  }

  /** Such as "rain", "1,5", "2", where not every line has a comma. */
  private static boolean isOneColumnOfDecimalCommas(List<Sample.Row> spaced) {
    return !spaced.isEmpty()
        && spaced.stream()
            .skip(1)
            .allMatch(
                row ->
                    row.size() == 1
                        && (CellNumbers.isNumber(row.cell(0)) || Missing.isValue(row.cell(0))))
        && spaced.stream().anyMatch(row -> !String.join("", row.cells()).contains(","));
  }

  /** Such as "a b 1,5", or cells with tabs in some places and spaces in others. */
  private static boolean hidesSpacedColumns(
      Separator separator, List<Sample.Row> rows, List<Sample.Row> spaced) {
    int width = usualWidth(spaced);
    if ((separator != Separator.COMMA && separator != Separator.TAB)
        || width < 2
        || spaced.size() < rows.size()) {
      return false;
    }
    boolean onlySpacesAreEven =
        spaced.stream().allMatch(row -> row.size() == width)
            && rows.stream().anyMatch(row -> row.size() != rows.get(0).size());
    if (separator == Separator.TAB && onlySpacesAreEven) {
      return true;
    }
    boolean differs = false;
    for (int index = rows.size() / 2; index < rows.size(); index++) {
      Sample.Row row = spaced.get(index);
      if (row.size() != width) {
        return false;
      }
      for (String cell : row.cells()) {
        boolean mayBeName = separator == Separator.COMMA && !cell.contains(",");
        if (!mayBeName
            && (!CellNumbers.isNumber(cell) || cell.endsWith(",") || cell.startsWith(","))) {
          return false;
        }
      }
      differs |= separator == Separator.COMMA || rows.get(index).filled() != width;
    }
    return differs;
  }
}
