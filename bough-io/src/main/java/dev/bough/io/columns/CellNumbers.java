package dev.bough.io.columns;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.FormattedNumber;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Rows;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table, with a decimal point or a decimal comma.
 *
 * <p>A cell like 1,234 could be either of two numbers. It is read with a decimal comma, and {@link
 * #finish} refuses the table unless some other cell proved that right.
 */
public final class CellNumbers {
  private final DecimalParser parser = new DecimalParser();

  /** The decimal mark that the user named or a cell proved, or 0. */
  private char mark;

  private final Missing missing;
  final Report report;

  private @Nullable FirstCell point;
  private @Nullable FirstCell sureComma;
  private @Nullable FirstCell doubtfulComma;

  private String lastSign = "";

  private record FirstCell(long line, String text) {}

  public CellNumbers(Report report) {
    String given = report.given(Setting.DECIMAL_MARK);
    mark = given == null ? 0 : given.equals("comma") ? ',' : '.';
    missing = new Missing(report);
    this.report = report;
  }

  /**
   * Takes the decimal mark from a sampled cell such as 1,234.5 or 1.234.567, which leaves no doubt.
   */
  public void learnFrom(String cell) {
    int commas = cell.indexOf(',');
    int points = cell.indexOf('.');
    boolean several =
        (commas >= 0 && points >= 0)
            || commas != cell.lastIndexOf(',')
            || points != cell.lastIndexOf('.');
    FormattedNumber parts = mark == 0 && several ? FormattedNumber.of(cell) : null;
    if (parts != null) {
      mark = commas >= 0 && (points < 0 || commas < points) ? '.' : ',';
      mark = DecimalParser.isNumber(withoutGroups(parts.bare())) ? mark : 0;
    }
  }

  /** Tells whether a number's point could as well group thousands. */
  public static boolean mayGroupByPoints(String cell) {
    return isGrouped(cell, '.');
  }

  /** Returns the currency sign or '%' of the last number, or nothing. */
  public String lastSign() {
    return lastSign;
  }

  /** Tells whether a cell is a number with either mark. */
  public static boolean isNumber(String text) {
    return DecimalParser.isNumber(text.replace(',', '.'));
  }

  /**
   * Tells whether a cell is a number, or was meant as one. A column of "3 km" or "$1,200.50" must
   * be taken for the weights and then refused, not passed over in silence.
   */
  public static boolean isMeantAsNumber(String cell) {
    return isNumber(cell) || (mayBeDecorated(cell) && Decorated.NUMBER.matcher(cell).matches());
  }

  private static boolean mayBeDecorated(String cell) {
    return !cell.isEmpty()
        && (!Character.isLetter(cell.charAt(0)) || cell.regionMatches(true, 0, "inf", 0, 3));
  }

  /** Compiled only for tables that need it. */
  private static final class Decorated {
    static final Pattern NUMBER =
        Pattern.compile(
            "(?i)[-+]?inf(inity)?|(?!\\d+\\.\\d+\\.\\d{4})[-+(\\p{Sc}]{0,2}"
                + " ?\\d[\\d.,'\\h]{0,40}([-)%\\p{Sc}]|\\h?[\\p{L}\u00b0/]{1,4})?");
  }

  /** Tells whether a decimal point can be taken without a further look, as one has been seen. */
  public boolean knowsPoint() {
    return point != null;
  }

  /** Returns the parser that holds the cell's number, or null if the cell says that it has none. */
  public @Nullable DecimalParser read(Rows row, int cell) throws InputException {
    lastSign = "";
    if (mark != ',' && parser.parse(row.bytes(), row.start(cell), row.end(cell))) {
      if (point == null && holdsPoint(row, cell)) {
        point = new FirstCell(row.line(), row.text(cell));
      }
      return missing.includes(parser) ? null : parser;
    }
    return read(row.text(cell), row.line());
  }

  /** Reads a cell that is already text. */
  public @Nullable DecimalParser read(String text, long line) throws InputException {
    lastSign = "";
    if (missing.includes(text)) {
      return null;
    }
    String bare = text;
    if (!parse(text)) {
      FormattedNumber parts = parser.isOversized() ? null : FormattedNumber.of(text);
      bare = parts == null ? text : parts.bare();
      if (!parse(bare)) {
        throw new InputException(line, problem(text, bare));
      }
      lastSign = parts == null ? "" : parts.sign();
    }
    if (mark == 0) {
      noteMark(new FirstCell(line, bare));
    }
    return missing.includes(parser) ? null : parser;
  }

  private boolean parse(String text) {
    return parser.parse(mark == 0 ? text.replace(',', '.') : withoutGroups(text));
  }

  private String problem(String text, String bare) {
    if (!DecimalParser.isNumber(bare.replace(",", "").replace(".", "")) || parser.isOversized()) {
      return parser.problem(text)
          + (parser.isOversized() ? "" : ", or name it with --missing if it means \"no value\"");
    }
    if (mark != 0) {
      return Messages.quote(text)
          + " is no number with a decimal "
          + (mark == ',' ? "comma" : "point")
          + "; use one mark throughout";
    }
    return bare.contains(",")
        ? Messages.quote(text)
            + " has thousands separators; remove them, or name the decimal mark with --decimal-mark"
        : parser.problem(text);
  }

  private static boolean holdsPoint(Rows row, int cell) {
    byte[] bytes = row.bytes();
    for (int at = row.end(cell) - 1; at >= row.start(cell); at--) {
      if (bytes[at] == '.') {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the text with a decimal point and no group marks, or nothing if those are misplaced.
   */
  private String withoutGroups(String text) {
    String group = mark == ',' ? "." : ",";
    int decimal = text.indexOf(mark) < 0 ? text.length() : text.indexOf(mark);
    boolean wellGrouped =
        !text.contains(group)
            || (isGrouped(text.substring(0, decimal), group.charAt(0))
                && text.lastIndexOf(group) < decimal);
    return wellGrouped ? text.replace(group, "").replace(',', '.') : "";
  }

  /** Tells whether text reads as a whole number in groups of three digits. */
  private static boolean isGrouped(String text, char group) {
    int first = !text.isEmpty() && !Character.isDigit(text.charAt(0)) ? 1 : 0;
    int digits = text.length() - first;
    if (digits < 5 || digits % 4 == 0 || text.charAt(first) == '0') {
      return false;
    }
    for (int at = first; at < text.length(); at++) {
      if ((text.length() - at) % 4 == 0
          ? text.charAt(at) != group
          : !Character.isDigit(text.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  private void noteMark(FirstCell cell) {
    if (isGrouped(cell.text(), ',')) {
      doubtfulComma = doubtfulComma == null ? cell : doubtfulComma;
    } else if (cell.text().contains(",")) {
      sureComma = sureComma == null ? cell : sureComma;
    } else if (cell.text().contains(".")) {
      point = point == null ? cell : point;
    }
  }

  /** Checks, after the last row, that no number was a guess. */
  public void check() throws InputException {
    if (sureComma != null && point != null) {
      throw new InputException(
          sureComma.line(),
          Messages.quote(sureComma.text())
              + " has a decimal comma, but "
              + Messages.quote(point.text())
              + " on "
              + report.place(point.line())
              + " has a point; use one mark throughout, or give --decimal-mark comma if points"
              + " group thousands");
    }
    if (doubtfulComma != null && sureComma == null) {
      throw new InputException(
          doubtfulComma.line(),
          Messages.quote(doubtfulComma.text())
              + " is ambiguous; give --decimal-mark comma if the comma starts the decimals, or"
              + " --decimal-mark point if it groups thousands");
    }
  }

  /** Checks the numbers, and enters the mark that they had. */
  public void finish() throws InputException {
    check();
    report.decide(Setting.DECIMAL_MARK, mark == ',' || sureComma != null ? "comma" : "point");
  }
}
