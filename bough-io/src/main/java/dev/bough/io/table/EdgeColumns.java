package dev.bough.io.table;

import dev.bough.io.model.Settings;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.CellNumbers;
import dev.bough.io.text.Report;
import dev.bough.io.text.Sample;
import dev.bough.io.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns of an edge table that matter, from 0; -1 for a weight or length that it lacks.
 *
 * @param style what the names of the two ends say, if they are well known
 */
record EdgeColumns(
    int source,
    int target,
    int weight,
    int length,
    EndNames.@Nullable Style style,
    boolean sourceIsParent) {

  static EdgeColumns choose(TableLayout layout, Settings settings, Report report) {
    int source = layout.resolve(settings.source, "--source");
    int target = layout.resolve(settings.target, "--target");
    int length = layout.resolve(settings.length, "--length");
    int weight = layout.resolve(settings.weightName(), "--weight");
    List<String> keys = EndNames.keys(layout.names());
    EndNames known =
        EndNames.among(
            source >= 0 && target >= 0 && !keys.isEmpty()
                ? List.of(keys.get(source), keys.get(target))
                : keys);

    List<Integer> free = new ArrayList<>();
    if (known != null) {
      free.addAll(List.of(keys.indexOf(known.source()), keys.indexOf(known.target())));
      if (source >= 0 && !free.contains(source)) {
        Collections.reverse(free);
      }
    }
    for (int column = 0; column < layout.width(); column++) {
      boolean isWeight = column < keys.size() && keys.get(column).equals("weight");
      if (!free.contains(column)
          && !layout.isIndex(column)
          && !isWeight
          && !isBlank(layout, column)) {
        free.add(column);
      }
    }
    free.removeAll(List.of(source, target, weight, length));
    if (free.size() < (source < 0 ? 1 : 0) + (target < 0 ? 1 : 0)) {
      throw new BadInput(
          layout.firstLine(),
          "an edge table needs two columns for the ends of each edge, and this has no such two; for"
              + " a column of values give --series, and for another format --input-format");
    }
    boolean guessed = known == null && !keys.isEmpty() && (source < 0 || target < 0);
    source = source < 0 ? free.remove(0) : source;
    target = target < 0 ? free.remove(0) : target;
    if (source == target) {
      throw new BadInput(
          "--source and --target are both "
              + Text.quote(layout.describe(source))
              + "; name two different columns");
    }
    if (guessed) {
      report.note(
          "ends",
          "the ends of each edge were taken from "
              + layout.list(List.of(source, target))
              + "; --source and --target choose others, and --series reads a column as a sequence");
    } else if (keys.isEmpty() && !layout.body().isEmpty()) {
      noteDoubtfulHeader(layout, report);
    }
    EdgeColumns columns =
        new EdgeColumns(
            source,
            target,
            settings.weight == null ? chooseWeight(layout, free) : weight,
            length,
            known == null ? null : known.style(),
            known != null && keys.get(source).equals(known.parent()));
    columns.describe(layout, report);
    return columns;
  }

  /** A separator at the start of each row leaves a column with neither name nor content. */
  private static boolean isBlank(TableLayout layout, int column) {
    if (column < layout.names().size() && !layout.names().get(column).isEmpty()) {
      return false;
    }
    for (Sample.Row row : layout.body()) {
      if (!row.cell(column).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static void noteDoubtfulHeader(TableLayout layout, Report report) {
    Sample.Row first = layout.body().get(0);
    for (String cell : first.cells()) {
      if (CellNumbers.isNumber(cell) || Cells.recurs(cell, first, layout.body())) {
        return;
      }
    }
    report.note(
        "header",
        "line "
            + first.line()
            + " was read as an edge; if it is a header, name its columns with --source and"
            + " --target");
  }

  private static int chooseWeight(TableLayout layout, List<Integer> free) {
    if (!layout.matching("weight").isEmpty()) {
      return layout.resolve("weight", "--weight");
    }
    List<Integer> candidates = new ArrayList<>();
    for (int column : free) {
      if (Cells.isNumeric(layout.body(), column)) {
        candidates.add(column);
      }
    }
    if (candidates.size() > 1) {
      throw new BadInput(
          "any of "
              + layout.list(candidates)
              + " could be the weight; choose one with --weight COLUMN, or give --weight none (if"
              + " this is no table of edges, give --series COLUMN or --input-format)");
    }
    if (candidates.isEmpty() && !layout.whole()) {
      // A column that is empty so far may have numbers further down.
      free.stream()
          .filter(column -> Cells.isEmpty(layout.body(), column))
          .limit(1)
          .forEach(candidates::add);
    }
    return candidates.isEmpty() ? -1 : candidates.get(0);
  }

  private void describe(TableLayout layout, Report report) {
    report.fact("source column", layout.describe(source));
    report.fact("target column", layout.describe(target));
    report.fact("weight column", weight < 0 ? "none" : layout.describe(weight));
    if (length >= 0) {
      report.fact("length column", layout.describe(length));
    }
  }
}
