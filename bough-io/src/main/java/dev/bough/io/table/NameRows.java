package dev.bough.io.table;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.report.Report;
import dev.bough.io.rows.CommentMarks;
import dev.bough.io.rows.Dialect;
import dev.bough.io.rows.Rows;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.Separator;
import dev.bough.io.sniff.DialectFinder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;

/** Reads a file that names nodes: one a line, or two a row. */
public final class NameRows {
  /** A node's made-up name starts with a hash, so only a hash and a space start a comment. */
  private static final Dialect ONE_A_LINE =
      new Dialect(Separator.LINES, new CommentMarks(List.of("# ")));

  private NameRows() {}

  /** Hands over each row's names, with its line. */
  public static void read(Cursor text, int width, Report report, ObjLongConsumer<List<String>> sink)
      throws IOException {
    Dialect dialect = width == 1 ? ONE_A_LINE : DialectFinder.find(Sample.of(text, report), report);
    Rows row = new Rows(text, dialect.separator(), dialect.comments(), report);
    boolean begun = false;
    while (row.next()) {
      List<String> names = row.isComment() ? List.of() : filledCells(row);
      if (names.size() == width) {
        sink.accept(names, row.line());
        begun = true;
      } else if (names.size() == 1 && !begun) {
        report.note(
            "title " + row.line(),
            "line " + row.line() + " holds no pair, and was read as a title");
      } else if (!names.isEmpty()) {
        throw new InputException(
            row.line(),
            "the row does not hold just two names; write one pair a row, with a comma or a tab"
                + " between");
      }
    }
  }

  private static List<String> filledCells(Rows row) throws InputException {
    List<String> cells = new ArrayList<>();
    for (int cell = 0; cell < row.filledSize(); cell++) {
      cells.add(row.label(cell));
    }
    cells.removeIf(String::isEmpty);
    return List.copyOf(cells);
  }
}
