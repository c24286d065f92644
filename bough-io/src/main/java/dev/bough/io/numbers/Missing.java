package dev.bough.io.numbers;

import dev.bough.io.bytes.Text;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The ways that programs and people write "nothing here", and those that the user added. */
public final class Missing {
  private static final Set<String> VALUES =
      Set.of(
          "", "na", "n/a", "#n/a", "<na>", "null", "none", "nil", "nan", "-nan", "\\n", "-", "--",
          ".", "?", "\u2013", "\u2014");

  /** These could also be real names, such as Na, Nan or Nil. */
  private static final Set<String> SURE_WORDS = Set.of("NA", "NULL", "null", "None", "NONE", "NaN");

  /** None of the usual marks is longer, in characters or in bytes. */
  public static final int MAX_LENGTH = 4;

  /** What a spreadsheet shows for a formula that failed. Only the first means "no value". */
  private static final List<String> ERROR_CELLS =
      List.of(
          "#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!", "#SPILL!", "#CALC!");

  public static final int LONGEST_ERROR_CELL = 7;

  private final Set<String> words = new HashSet<>();
  private final List<BigDecimal> numbers = new ArrayList<>();

  /** Takes the marks that {@code --missing} gave. */
  public Missing(Report report) {
    for (String mark : report.allGiven(Setting.MISSING)) {
      words.add(Text.trim(mark).toLowerCase(Locale.ROOT));
      DecimalParser number = new DecimalParser();
      if (number.parse(mark)) {
        numbers.add(number.value());
      }
    }
  }

  /** Tells whether text in the place of a number is a usual way to say that there is none. */
  public static boolean isUsual(String text) {
    return text.length() <= MAX_LENGTH && VALUES.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Tells whether text in the place of a node can only mean that there is none. */
  public static boolean isSurelyNoNode(String text) {
    return isUsual(text)
        && (text.isEmpty()
            || SURE_WORDS.contains(text)
            || !Character.isLetter(text.charAt(0))
            || text.contains("/"));
  }

  public static boolean isErrorCell(String text) {
    return ERROR_CELLS.contains(text);
  }

  public static boolean startsWithErrorCell(String text) {
    for (String cell : ERROR_CELLS) {
      if (text.startsWith(cell)) {
        return true;
      }
    }
    return false;
  }

  public static boolean isNotANumber(String text) {
    return text.toLowerCase(Locale.ROOT).endsWith("nan");
  }

  /** Tells whether text means that there is no value. */
  public boolean includes(String text) {
    return isUsual(text) || (!words.isEmpty() && words.contains(text.toLowerCase(Locale.ROOT)));
  }

  /** Tells whether a number means that there is no value. */
  public boolean includes(DecimalParser number) {
    for (int mark = 0; mark < numbers.size(); mark++) {
      if (number.signum() == numbers.get(mark).signum()
          && number.value().compareTo(numbers.get(mark)) == 0) {
        return true;
      }
    }
    return false;
  }
}
