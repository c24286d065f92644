package dev.bough.io.report;

/** All that can be given or decided about a file, in the order in which it is told. */
public enum Setting {
  FORMAT("--input-format", "format", "format"),
  COMPRESSION("", "compression", "compression"),
  ENCODING("--encoding", "encoding", "encoding"),
  SHEET("--sheet", "sheet", "sheet"),
  SEPARATOR("--separator", "separator", "separator"),
  COMMENT("--comment", "comment_marks", "comment marks"),
  HEADER("--header", "header", "header"),
  FOOTER("--footer", "footer", "footer"),
  DECIMAL_MARK("--decimal-mark", "decimal_mark", "decimal mark"),
  SOURCE("--source", "source_column", "source column"),
  TARGET("--target", "target_column", "target column"),
  WEIGHT("--weight", "weight_column", "weight column"),
  LENGTH("--length", "length_column", "length column"),
  SERIES("--series", "series_column", "series column"),
  LABEL("--label", "label_column", "label column"),
  GROUP("--group", "group_column", "group column"),
  TIME("--time", "time_column", "time column"),
  DATE_ORDER("--date-order", "date_order", "date order"),
  STEP("", "step", "step"),
  LETTERS("--letters", "letters", "letters"),
  OUTLET("--outlet", "outlet", "outlet"),
  LITERAL_ENDS("--literal-ends"),
  WHERE("--where"),
  MISSING("--missing"),
  MISSING_WEIGHT("--missing-weight"),
  SPANNING("--spanning"),
  GAPS("--gaps"),
  PER_BASE("--per-base"),
  PERIOD("--period"),
  YEAR_STARTS("--year-starts"),
  CUMULATIVE("--cumulative"),
  ROWS("", "rows", "rows");

  /** The value of an option that turns something off. */
  public static final String NONE = "none";

  private final String flag;
  private final String key;
  final String title;

  /** Makes a setting that is only ever given. */
  Setting(String flag) {
    this(flag, "", "");
  }

  /** Makes a setting that may be decided, with the names that programs and people know that by. */
  Setting(String flag, String key, String title) {
    this.flag = flag;
    this.key = key;
    this.title = title;
  }

  /** Tells whether a wrong guess here puts cells in the wrong places. */
  boolean shapesRows() {
    return this == FORMAT
        || this == SHEET
        || this == SEPARATOR
        || this == HEADER
        || this == SOURCE
        || this == TARGET;
  }

  /** Tells whether its option is a flag alone. */
  public boolean takesNoValue() {
    return this == PER_BASE || this == CUMULATIVE || this == LITERAL_ENDS;
  }

  /** Returns the option that gives it, or nothing if only the content can. */
  public String flag() {
    return flag;
  }

  /** Returns the name of its decision for programs, or nothing if it is only ever given. */
  public String key() {
    return key;
  }
}
