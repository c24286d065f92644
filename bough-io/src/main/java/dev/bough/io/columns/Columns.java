package dev.bough.io.columns;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Sample;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The columns of some rows, from 0, as options and messages name them.
 *
 * @param names one for each of the first columns; none if there is no header
 */
public record Columns(List<String> names, int width) {
  /** Stands for a column that is not there, or was not asked for. */
  public static final int NONE = -1;

  private static final int MAX_LISTED = 30;
  private static final int MAX_OFFERED = 200;

  /** Returns a column's name, which may be empty. */
  public String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  /** Returns a column as a message shows it: its name in quotes, or else its number. */
  public String show(int column) {
    return name(column).isEmpty() ? "column " + (column + 1) : Messages.quote(name(column));
  }

  /** Returns as many of some columns as a message can show. */
  public List<String> showEach(List<Integer> columns) {
    List<String> shown = new ArrayList<>();
    for (int column : columns.subList(0, Math.min(MAX_LISTED, columns.size()))) {
      shown.add(show(column));
    }
    return shown;
  }

  public String list(List<Integer> columns) {
    return String.join(", ", showEach(columns)) + (columns.size() > MAX_LISTED ? ", ..." : "");
  }

  /** Returns what an option must be given to pick a column. */
  private String argument(int column) {
    String name = name(column);
    boolean usable =
        !name.isEmpty()
            && matching(name).size() == 1
            && !name.equalsIgnoreCase(Setting.NONE)
            && !name.startsWith("--")
            && Messages.escape(name).equals(name);
    return usable ? name : Integer.toString(column + 1);
  }

  /** Returns that for each of the first columns, as they are asked for. */
  public List<String> arguments() {
    return new AbstractList<>() {
      @Override
      public String get(int column) {
        return argument(column);
      }

      @Override
      public int size() {
        return Math.min(width, MAX_OFFERED);
      }
    };
  }

  /** Returns that as one word of a command line. */
  public String word(int column) {
    String argument = argument(column);
    return argument.matches("[\\w.-]+") ? argument : Integer.toString(column + 1);
  }

  /** Enters a column as the one that plays a role. */
  public void enter(int column, Setting role, Report report) {
    if (column == NONE) {
      report.decide(role, Setting.NONE, role == Setting.WEIGHT ? List.of(Setting.NONE) : List.of());
    } else {
      String shown = name(column).isEmpty() ? show(column) : name(column);
      report.decide(role, shown, List.of(argument(column)));
    }
  }

  /** Returns the column that an option gave for a role, and enters it; or else {@link #NONE}. */
  public int take(Setting role, Report report) throws InputException {
    int column = given(role, report);
    if (column != NONE) {
      enter(column, role, report);
    }
    return column;
  }

  /** Returns the column that an option gave for a role, or {@link #NONE}. */
  public int given(Setting role, Report report) throws InputException {
    String wanted = role == Setting.WEIGHT ? report.weightName() : report.given(role);
    return wanted == null ? NONE : resolve(wanted, role);
  }

  /** Returns the column that an option names or numbers. */
  public int resolve(String wanted, Setting option) throws InputException {
    List<Integer> matches = matching(wanted);
    if (matches.size() > 1) {
      throw new InputException(
          "several columns are named "
              + Messages.quote(wanted)
              + "; give "
              + option.flag()
              + " a column number from 1");
    }
    if (matches.size() == 1) {
      return matches.get(0);
    }
    int number = PlainIntegers.parse(wanted);
    if (number >= 1 && number <= width) {
      return number - 1;
    }
    if (width == 0) {
      throw new InputException(
          option.flag()
              + " names "
              + Messages.quote(wanted)
              + ", but there is nothing to choose from; leave it out");
    }
    String choices =
        names.isEmpty()
            ? "no header was found"
            : width > Sample.MAX_CELLS
                ? "at most the first 16,384 columns are known by name"
                : "the columns are " + list(IntStream.range(0, width).boxed().toList());
    throw new InputException(
        option.flag()
            + " "
            + Messages.quote(wanted)
            + " is not a column"
            + Messages.hint(wanted, names)
            + "; "
            + choices
            + "; give a name or a number from 1 to "
            + width);
  }

  /** Returns the columns with a name: exactly, else in any case, else with any punctuation. */
  public List<Integer> matching(String wanted) {
    List<Integer> exact = new ArrayList<>();
    List<Integer> inAnyCase = new ArrayList<>();
    List<Integer> byKey = new ArrayList<>();
    String key = ColumnNames.key(wanted);
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      if (name.equals(wanted)) {
        exact.add(column);
      } else if (name.equalsIgnoreCase(wanted)) {
        inAnyCase.add(column);
      } else if (!key.isEmpty() && ColumnNames.key(name).equals(key)) {
        byKey.add(column);
      }
    }
    return !exact.isEmpty() ? exact : !inAnyCase.isEmpty() ? inAnyCase : byKey;
  }
}
