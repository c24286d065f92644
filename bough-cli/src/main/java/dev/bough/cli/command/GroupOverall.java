package dev.bough.cli.command;

import dev.bough.cli.result.CodePoints;
import dev.bough.cli.result.ResultRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Folds the rows of all trees together group by group. */
final class GroupOverall implements Overall {
  private final Supplier<Overall> folds;
  private final Map<List<String>, Overall> byGroups =
      new TreeMap<>(
          (one, other) ->
              Arrays.compare(
                  one.toArray(String[]::new), other.toArray(String[]::new), CodePoints::compare));

  GroupOverall(Supplier<Overall> folds) {
    this.folds = folds;
  }

  /** A group may have had enough of a tree, but the next group has not. */
  @Override
  public boolean add(ResultRow row) {
    byGroups.computeIfAbsent(row.groups(), groups -> folds.get()).add(row);
    return true;
  }

  @Override
  public List<ResultRow> finish() {
    List<ResultRow> rows = new ArrayList<>();
    byGroups.forEach(
        (groups, fold) -> fold.finish().forEach(row -> rows.add(row.inGroups(groups))));
    return rows;
  }
}
