package dev.bough.cli.command;

import dev.bough.cli.result.ResultRow;
import java.util.List;

/** Folds the rows of all trees into those of {@code --overall}. */
public interface Overall {
  /** Takes a row, and returns false if the later ones of its tree cannot matter. */
  boolean add(ResultRow row);

  List<ResultRow> finish();
}
