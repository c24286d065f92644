package dev.bough.cli.output;

import dev.bough.cli.option.Numerals;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.ResultRow;
import dev.bough.io.Messages;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;

/** A header, then one line a row. The columns depend on the request alone. */
public final class TsvPrinter implements Printer {
  private static final String FORMULA_STARTS = "=+-@\"";

  private final List<Field<?>> columns;
  private final Utf8Writer out;

  private boolean started;

  public TsvPrinter(List<Field<?>> columns, Utf8Writer out) {
    this.columns = columns;
    this.out = out;
  }

  /** Even with no row, a program finds its header. */
  @Override
  public void conclude() throws IOException {
    start();
  }

  @Override
  public Printer forLaterRows(Utf8Writer other) {
    TsvPrinter later = new TsvPrinter(columns, other);
    later.started = true;
    return later;
  }

  private void start() throws IOException {
    if (!started) {
      StringJoiner header = new StringJoiner("\t", "", "\n");
      for (Field<?> column : columns) {
        header.add(column.name());
      }
      out.write(header.toString());
      started = true;
    }
  }

  @Override
  public void print(ResultRow row) throws IOException {
    start();
    for (int index = 0; index < columns.size(); index++) {
      Field<?> column = columns.get(index);
      Object value = row.get(column);
      if (value instanceof Number) {
        out.writePlain(value);
      } else if (value != null
          && !(value instanceof String text && startsAsAWord(text) && out.writeIfPlain(text))) {
        out.write(text(column.type(), value));
      }
      out.writeAscii(index + 1 < columns.size() ? '\t' : '\n');
    }
  }

  private static boolean startsAsAWord(String text) {
    char first = text.isEmpty() ? ' ' : text.charAt(0);
    return first != ' ' && FORMULA_STARTS.indexOf(first) < 0;
  }

  @SuppressWarnings("unchecked") // The field's type says what its values are.
  private static String text(Field.Type type, Object value) {
    return switch (type) {
      case TEXT, NODE -> cell((String) value);
      case PATH -> cell(String.join(" > ", (List<String>) value));
      case WORDS -> cell(ShellSyntax.POSIX.line((List<?>) value));
      // These start with dashes, and are for a shell.
      case ARGUMENTS -> Messages.escape(ShellSyntax.POSIX.line((List<?>) value));
      case BOOLEAN, INTEGER, NUMBER, MEAN, NUMBERS, DECIMALS, INTERNAL -> ValueText.plain(value);
    };
  }

  /**
   * A spreadsheet strips an opening quote, and runs what starts with a sign, unless it is a number.
   */
  static String cell(String text) {
    String start = text.stripLeading();
    boolean formula =
        !start.isEmpty()
            && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0
            && !text.equals("-")
            && Numerals.parse(text) == null;
    return (formula ? "'" : "") + Messages.escape(text.replace("\\", "\\\\"));
  }
}
