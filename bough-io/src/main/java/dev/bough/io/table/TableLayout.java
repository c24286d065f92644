package dev.bough.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.io.model.NodeCodes;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.Report;
import dev.bough.io.text.Rows;
import dev.bough.io.text.Sample.Row;
import dev.bough.io.text.Separator;
import dev.bough.io.text.Suggestions;
import dev.bough.io.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's data is and how it is split.
 *
 * @param names the header's cells, one for each column; empty if there is no header
 * @param body the sampled rows of data
 * @param firstLine the line from which rows are data
 * @param hashNames whether names may start with '#'
 * @param whole whether the body is all the data
 */
record TableLayout(
    Separator separator,
    List<String> names,
    List<Row> body,
    long firstLine,
    boolean hashNames,
    boolean whole) {

  /** Returns the number of columns. */
  int width() {
    return names.isEmpty() ? Separators.usualWidth(body) : names.size();
  }

  /** Tells whether a column only numbers the rows, as pandas and R write one. */
  boolean isIndex(int column) {
    if (column >= names.size()) {
      return false;
    }
    String name = names.get(column);
    return name.startsWith("Unnamed: ")
        || (column == 0 && (name.isEmpty() || (name.equals("index") && width() > 2)));
  }

  /** Returns a column's name, or its number if it has none. */
  String describe(int column) {
    return column < names.size() && !names.get(column).isEmpty()
        ? names.get(column)
        : "column " + (column + 1);
  }

  String list(List<Integer> columns) {
    StringJoiner list = new StringJoiner(", ");
    for (int column : columns.subList(0, Math.min(30, columns.size()))) {
      list.add(names.isEmpty() ? describe(column) : Text.quote(describe(column)));
    }
    return list + (columns.size() > 30 ? ", ..." : "");
  }

  /** Returns the column that an option names or numbers, or -1 if it was not given. */
  int resolve(@Nullable String wanted, String option) {
    if (wanted == null) {
      return -1;
    }
    List<Integer> matches = matching(wanted);
    if (matches.size() > 1) {
      throw new BadInput(
          firstLine - 1,
          "several columns are named "
              + Text.quote(wanted)
              + "; give "
              + option
              + " a column number from 1");
    }
    if (matches.size() == 1) {
      return matches.get(0);
    }
    int number = NodeCodes.plainInteger(wanted.getBytes(UTF_8), 0, wanted.length());
    if (number >= 1 && number <= width()) {
      return number - 1;
    }
    String choices =
        names.isEmpty()
            ? "the table has no header"
            : "the columns are " + list(IntStream.range(0, width()).boxed().toList());
    throw new BadInput(
        option
            + " "
            + Text.quote(wanted)
            + " is not a column"
            + Suggestions.hint(wanted, names)
            + "; "
            + choices
            + "; give a name or a number from 1 to "
            + width());
  }

  /** Returns the columns with a name: exactly, else in any case, else with any punctuation. */
  List<Integer> matching(String wanted) {
    List<Integer> matches = new ArrayList<>();
    String key = EndNames.key(wanted);
    for (int looseness = 0; looseness < 3 && matches.isEmpty(); looseness++) {
      for (int column = 0; column < names.size(); column++) {
        String name = names.get(column);
        if (looseness == 0
            ? name.equals(wanted)
            : looseness == 1
                ? name.equalsIgnoreCase(wanted)
                : !key.isEmpty() && EndNames.key(name).equals(key)) {
          matches.add(column);
        }
      }
    }
    return matches;
  }

  /** Positions a cursor at the data, and returns its rows. */
  Rows open(Cursor cursor, Report report) {
    report.fact("separator", separator.name().toLowerCase(Locale.ROOT));
    report.fact("header", names.isEmpty() ? "no" : "yes");
    while (cursor.line() < firstLine && cursor.peek() != Cursor.END) {
      cursor.skipLine();
    }
    Rows rows = new Rows(cursor, separator, report);
    if (hashNames) {
      rows.allowHashNames();
    }
    return rows;
  }

  /**
   * Tells whether a row is data. It throws for one with too many cells, which would put values in
   * the wrong columns.
   */
  boolean isData(Rows row, int width, Report report) {
    if (row.isComment()) {
      String comment = row.text(0);
      if (!comment.startsWith("# ") && comment.indexOf(separator.symbol()) > 0) {
        report.note(
            "comment",
            "line "
                + row.line()
                + " starts with '#' and was skipped as a comment; if that is a name, put it in"
                + " quotes");
      }
      return false;
    }
    if (row.size() > width && row.filledSize() > width && !row.text(width).startsWith("#")) {
      if (!names.isEmpty()) {
        throw new BadInput(
            row.line(),
            "the row has "
                + row.filledSize()
                + " cells, but the header has "
                + width
                + "; put quotes around any name or number that holds the separator");
      }
      if (width <= 3) {
        throw new BadInput(
            row.line(),
            "the row has "
                + row.filledSize()
                + " cells, but most have "
                + width
                + "; add a header, and put quotes around any name or number that holds the"
                + " separator");
      }
    }
    return row.filledSize() > 0 || width == 1;
  }

  static boolean isTotal(String cell) {
    return Set.of("total", "totals", "grandtotal", "sum").contains(EndNames.key(cell));
  }

  /** Refuses a row that sums up the others. */
  static void refuseTotal(String firstCell, long line) {
    if (isTotal(firstCell)) {
      throw new BadInput(
          line, "the row " + Text.quote(firstCell) + " looks like a total, not data; remove it");
    }
  }
}
