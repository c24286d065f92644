package dev.bough.io;

import dev.bough.Decimals;
import dev.bough.Goal;
import dev.bough.io.items.Gaps;
import dev.bough.io.report.Condition;
import dev.bough.io.report.Purpose;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Separator;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * How to read a file, where its content does not say. Options are immutable: each method returns
 * new ones. Each matches the command-line option of the same name, which is how error messages
 * refer to it. An option that means nothing for a file's format is an error.
 *
 * <p>A column is given by its header name, in any letter case, or by its number from 1.
 */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS =
      new ReadOptions(Map.of(), Set.of(), Runtime.getRuntime().availableProcessors());

  /** Each option's values, as the command line would give them. */
  private final Map<Setting, List<String>> given;

  private final Set<Purpose> purposes;
  private final int threads;

  ReadOptions(Map<Setting, List<String>> given, Set<Purpose> purposes, int threads) {
    this.threads = threads;
    this.given = given;
    this.purposes = purposes;
  }

  /** Returns the options that work everything out from the content. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Names the format. */
  public ReadOptions inputFormat(Format format) {
    return with(Setting.FORMAT, format.label());
  }

  /** Names the encoding. Bytes that are not valid in it are then an error. */
  public ReadOptions encoding(Charset encoding) {
    return with(Setting.ENCODING, encoding.name());
  }

  /**
   * Names the sheet of a workbook, or gives its number from 1; or names the key of a table in JSON.
   */
  public ReadOptions sheet(String name) {
    return with(Setting.SHEET, name);
  }

  /**
   * Names what stands between cells. A space stands for any run of spaces and tabs.
   *
   * @throws IllegalArgumentException unless it is an ASCII sign that is no quote or part of a
   *     number
   */
  public ReadOptions separator(char separator) {
    return with(Setting.SEPARATOR, Separator.of(String.valueOf(separator)).name());
  }

  /**
   * Names a mark that starts a line of comment in a table, in place of the usual ones. It may be
   * repeated, and {@code "none"} makes every line data.
   *
   * @throws IllegalArgumentException if it is empty or starts with a blank
   */
  public ReadOptions comment(String mark) {
    if (mark.isEmpty() || mark.charAt(0) <= ' ') {
      throw new IllegalArgumentException(
          Messages.quote(mark) + " cannot start a comment; give a sign, or none");
    }
    return adding(Setting.COMMENT, mark);
  }

  /**
   * Names the line of a table's header. All above it is skipped.
   *
   * @throws IllegalArgumentException if it is below 1
   */
  public ReadOptions header(long line) {
    return withLine(Setting.HEADER, line);
  }

  /** Says that a table has no header. */
  public ReadOptions noHeader() {
    return with(Setting.HEADER, Setting.NONE);
  }

  /** Names the column of each edge's source. */
  public ReadOptions source(String column) {
    return with(Setting.SOURCE, column);
  }

  /** Names the column of each edge's target. */
  public ReadOptions target(String column) {
    return with(Setting.TARGET, column);
  }

  /**
   * Names the column or GraphML attribute of the weights, or of a track's values; {@code "none"}
   * weighs each edge 1.
   */
  public ReadOptions weight(String column) {
    return with(Setting.WEIGHT, column);
  }

  /** Names the column or GraphML attribute of the lengths of edges or rows. */
  public ReadOptions length(String column) {
    return with(Setting.LENGTH, column);
  }

  /**
   * Keeps only the rows that meet a condition, such as {@code "status = open"} or {@code "km < 9"}.
   * It may be repeated. Numbers compare as numbers, and other text in any letter case.
   *
   * @throws IllegalArgumentException unless it is a column, one of {@code = != < <= > >=}, and a
   *     value
   */
  public ReadOptions where(String condition) {
    Condition.parse(condition);
    return adding(Setting.WHERE, condition);
  }

  /** Names one more cell that means "no value". It may be repeated. Numbers compare as numbers. */
  public ReadOptions missing(String value) {
    return adding(Setting.MISSING, value);
  }

  /**
   * Supplies the weight of edges that have none. The number means what it does in {@link Decimals}.
   */
  public ReadOptions missingWeight(Number weight) {
    return with(
        Setting.MISSING_WEIGHT, Decimals.builder(1).add(weight).build().get(0).toPlainString());
  }

  /**
   * Reads a network as its spanning forest of least or greatest weight. Of equal edges, the earlier
   * is kept.
   *
   * @throws IllegalArgumentException unless the goal is {@link Goal#LIGHTEST} or {@link
   *     Goal#HEAVIEST}
   */
  public ReadOptions spanning(Goal forest) {
    if (forest != Goal.LIGHTEST && forest != Goal.HEAVIEST) {
      throw new IllegalArgumentException(
          "a spanning forest is LIGHTEST or HEAVIEST, not " + forest);
    }
    return with(Setting.SPANNING, forest.name().toLowerCase(Locale.ROOT));
  }

  /**
   * Names one more end that means "no such node" in a table. With {@code "none"}, no number is
   * taken for one.
   */
  public ReadOptions outlet(String mark) {
    return with(Setting.OUTLET, mark);
  }

  /**
   * Says that ends such as NA, NULL or -1 are nodes. Only an empty end then means "no such node".
   */
  public ReadOptions literalEnds() {
    return with(Setting.LITERAL_ENDS, "");
  }

  /**
   * Names the decimal mark. In a table, the other mark may then group thousands.
   *
   * @throws IllegalArgumentException unless it is a point or a comma
   */
  public ReadOptions decimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("the decimal mark must be '.' or ',', not '" + mark + "'");
    }
    return with(Setting.DECIMAL_MARK, mark == '.' ? "point" : "comma");
  }

  /** Reads this column of a table as a sequence. */
  public ReadOptions series(String column) {
    return with(Setting.SERIES, column);
  }

  /** Makes one series for each value of a column, which is its name. */
  public ReadOptions group(String column) {
    return with(Setting.GROUP, column);
  }

  /**
   * Sorts a series by a column of dates, times or numbers, which also labels it. The step is the
   * commonest difference, and each absent step is a gap. A time that is spread over columns is
   * named with commas, as in {@code "Year,Month,Day"}.
   */
  public ReadOptions time(String column) {
    return with(Setting.TIME, column);
  }

  /**
   * Names the order of day, month and year in dates such as 1/3/2021.
   *
   * @throws IllegalArgumentException unless it is {@code "dmy"}, {@code "mdy"} or {@code "ymd"}
   */
  public ReadOptions dateOrder(String order) {
    if (!List.of("dmy", "mdy", "ymd").contains(order)) {
      throw new IllegalArgumentException(Messages.quote(order) + " is not dmy, mdy or ymd");
    }
    return with(Setting.DATE_ORDER, order);
  }

  /**
   * Makes a sequence of each period of the calendar that has a row. It needs {@link #time}.
   *
   * @throws IllegalArgumentException unless it is {@code "year"}, {@code "quarter"}, {@code
   *     "month"}, {@code "week"} or {@code "day"}
   */
  public ReadOptions period(String unit) {
    if (!List.of("year", "quarter", "month", "week", "day").contains(unit)) {
      throw new IllegalArgumentException(
          Messages.quote(unit) + " is not year, quarter, month, week or day");
    }
    return with(Setting.PERIOD, unit);
  }

  /**
   * Starts each year of {@link #period} in a month.
   *
   * @throws IllegalArgumentException unless it is from 1 to 12
   */
  public ReadOptions yearStarts(int month) {
    if (month < 1 || month > 12) {
      throw new IllegalArgumentException("there is no such month; give a number from 1 to 12");
    }
    return with(Setting.YEAR_STARTS, Integer.toString(month));
  }

  /**
   * Reads a series, and its lengths, as running totals or levels. An item is then the change from
   * the row before.
   */
  public ReadOptions cumulative() {
    return with(Setting.CUMULATIVE, "");
  }

  /**
   * Names the line from which the rows of a table are no data.
   *
   * @throws IllegalArgumentException if it is below 1
   */
  public ReadOptions footer(long line) {
    return withLine(Setting.FOOTER, line);
  }

  /** Says that the rows of a table are data to the last, even one that looks like a total. */
  public ReadOptions noFooter() {
    return with(Setting.FOOTER, Setting.NONE);
  }

  /** Names the column or GraphML attribute that labels the edges, or the items of a series. */
  public ReadOptions label(String column) {
    return with(Setting.LABEL, column);
  }

  /** Sets the FASTA letters that weigh 1, in either case. The default is {@code "GCS"}. */
  public ReadOptions letters(String letters) {
    return with(Setting.LETTERS, letters);
  }

  /** Makes each gap of a sequence an item of weight 0, which segments may span. */
  public ReadOptions gapsAsZero() {
    return with(Setting.GAPS, Gaps.ZERO.word());
  }

  /** Leaves the gaps of a sequence out: segments may span them, and they add no length. */
  public ReadOptions gapsSkipped() {
    return with(Setting.GAPS, Gaps.SKIP.word());
  }

  /** Makes each base of a track an item, so that segments may start and end inside intervals. */
  public ReadOptions perBase() {
    return with(Setting.PER_BASE, "");
  }

  /** Lets no segment span a gap. That is the default, which then needs no note. */
  public ReadOptions gapsAsBreaks() {
    return with(Setting.GAPS, Gaps.BREAK.word());
  }

  /**
   * Reads a tree that lacks some weights, with a note and 1 for each, where that would be an error.
   * It is for describing a file, not for searching it.
   */
  public ReadOptions surveying() {
    return with(Purpose.DESCRIPTION);
  }

  /**
   * Says that the question will look at no weight, as a count with no bound on sums does. If it is
   * in doubt which column holds the weights, or the one that was guessed has holes, each edge then
   * weighs 1, with a note. Otherwise that is an error.
   */
  public ReadOptions forUnweightedQuestion() {
    return with(Purpose.UNWEIGHTED_QUESTION);
  }

  /**
   * Says that the question will follow the directions of edges. That changes only what messages say
   * of branches that part and join again.
   */
  public ReadOptions forDirectedQuestion() {
    return with(Purpose.DIRECTED_QUESTION);
  }

  /**
   * Limits the threads that read a large table or graph: the caller, and helpers from the common
   * fork/join pool. The default is all cores. It never changes what is read.
   *
   * @throws IllegalArgumentException if it is below 1
   */
  public ReadOptions threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of threads must be at least 1, not " + count);
    }
    return new ReadOptions(given, purposes, count);
  }

  /** Returns the words that give these options on the command line. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>();
    for (Map.Entry<Setting, List<String>> option : given.entrySet()) {
      String flag = option.getKey().flag();
      for (String value : option.getValue()) {
        words.addAll(
            option.getKey().takesNoValue()
                ? List.of(flag)
                : value.startsWith("--") ? List.of(flag + "=" + value) : List.of(flag, value));
      }
    }
    return List.copyOf(words);
  }

  @Override
  public String toString() {
    return String.join(" ", arguments());
  }

  Report startReport() {
    return new Report(given, purposes, threads);
  }

  private ReadOptions with(Purpose purpose) {
    Set<Purpose> more = EnumSet.of(purpose);
    more.addAll(purposes);
    return new ReadOptions(given, more, threads);
  }

  private ReadOptions with(Setting setting, String value) {
    return with(setting, List.of(value));
  }

  private ReadOptions withLine(Setting setting, long line) {
    if (line < 1) {
      throw new IllegalArgumentException("lines are counted from 1, so none is " + line);
    }
    return with(setting, Long.toString(line));
  }

  private ReadOptions adding(Setting setting, String value) {
    List<String> values = new ArrayList<>(given.getOrDefault(setting, List.of()));
    values.add(value);
    return with(setting, List.copyOf(values));
  }

  private ReadOptions with(Setting setting, List<String> values) {
    Map<Setting, List<String>> changed = new EnumMap<>(Setting.class);
    changed.putAll(given);
    changed.put(setting, values);
    return new ReadOptions(changed, purposes, threads);
  }
}
