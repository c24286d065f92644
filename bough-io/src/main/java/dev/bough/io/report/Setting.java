package dev.bough.io.report;

/** All that can be given or decided about a file, in the order in which it is told. */
public enum Setting {
  FORMAT("--input-format", "format"),
  COMPRESSION("", "compression"),
  ENCODING("--encoding", "encoding"),
  SHEET("--sheet", "sheet"),
  SEPARATOR("--separator", "separator"),
  COMMENT("--comment", "comment marks"),
  HEADER("--header", "header"),
  FOOTER("--footer", "footer"),
  DECIMAL_MARK("--decimal-mark", "decimal mark"),
  SOURCE("--source", "source column"),
  TARGET("--target", "target column"),
  WEIGHT("--weight", "weight column"),
  LENGTH("--length", "length column"),
  SERIES("--series", "series column"),
  LABEL("--label", "label column"),
  GROUP("--group", "group column"),
  TIME("--time", "time column"),
  DATE_ORDER("--date-order", "date order"),
  STEP("", "step"),
  LETTERS("--letters", "letters"),
  OUTLET("--outlet", "outlet"),
  LITERAL_ENDS("--literal-ends", "literal ends"),
  WHERE("--where", "conditions"),
  MISSING("--missing", "missing values"),
  MISSING_WEIGHT("--missing-weight", "missing weight"),
  SPANNING("--spanning", "spanning forest"),
  GAPS("--gaps", "gaps"),
  PER_BASE("--per-base", "per base"),
  ROWS("", "rows");

  /** The value of an option that turns something off. */
  public static final String NONE = "none";

  private final String flag;
  final String title;

  Setting(String flag, String title) {
    this.flag = flag;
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
    return this == PER_BASE || this == LITERAL_ENDS;
  }

  /** Returns the option that gives it, or nothing if only the content can. */
  public String flag() {
    return flag;
  }
}
