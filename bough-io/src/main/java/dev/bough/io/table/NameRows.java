package dev.bough.io.table;

import dev.bough.io.InputException;
import dev.bough.io.model.Probe;
import dev.bough.io.report.Report;
import dev.bough.io.text.CommentMarks;
import dev.bough.io.text.Dialect;
import dev.bough.io.text.Rows;
import dev.bough.io.text.Separator;
import java.io.IOException;
import java.util.List;
import java.util.function.ObjLongConsumer;

/** Reads a file that names nodes: one a line, or two a row. */
public final class NameRows {
  /** A node's made-up name starts with a hash, so only a hash and a space start a comment. */
  private static final Dialect ONE_A_LINE =
      new Dialect(Separator.LINES, new CommentMarks(List.of("# ")));

  private NameRows() {}

  /** Hands over each row's names, with its line. */
  public static void read(Probe text, int width, Report report, ObjLongConsumer<List<String>> sink)
      throws IOException {
    Dialect dialect = width == 1 ? ONE_A_LINE : DialectFinder.find(text.sample(), report);
    Rows row = new Rows(text.cursor(), dialect.separator(), dialect.comments(), report);
    while (row.next()) {
      if (row.isComment() || row.filledSize() == 0) {
        continue;
      }
      if (row.filledSize() != width || row.text(0).isEmpty()) {
        throw new InputException(
            row.line(),
            "the row does not hold just two names; write one pair a row, with a comma or a tab"
                + " between");
      }
      sink.accept(
          width == 1 ? List.of(row.label(0)) : List.of(row.label(0), row.label(1)), row.line());
    }
  }
}
