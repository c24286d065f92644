package dev.bough.io.table;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.Vocabulary;
import java.util.Set;

/** Rows that sum up the others. */
public final class Totals {
  private static final Set<String> LABELS = Vocabulary.setOf("total totals grandtotal sum");

  private Totals() {}

  public static boolean isLabel(String cell) {
    return LABELS.contains(Vocabulary.key(cell));
  }

  /** Refuses a row whose first cell says that it is one. */
  public static void refuse(String firstCell, long line) throws InputException {
    if (isLabel(firstCell)) {
      throw new InputException(
          line,
          "the row "
              + Messages.quote(firstCell)
              + " looks like a total; if it is one, leave it out with --where, and if not, rename"
              + " it");
    }
  }
}
