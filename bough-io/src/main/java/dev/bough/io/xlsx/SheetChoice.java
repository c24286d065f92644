package dev.bough.io.xlsx;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.CellSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Chooses the sheet to read. */
final class SheetChoice {
  private SheetChoice() {}

  /**
   * Returns the sheet that was named, or else the first with data. Hidden ones, and those too small
   * for a table, come last.
   */
  static Workbook.Sheet of(Workbook workbook, Report report) throws IOException {
    String given = report.given(Setting.SHEET);
    List<Workbook.Sheet> filled =
        given == null
            ? filled(workbook, report.isGiven(Setting.SERIES) ? 1 : 2)
            : List.of(named(given, workbook.sheets()));
    if (filled.isEmpty()) {
      throw new InputException(
          "no sheet of the workbook has data; check that it is the right file");
    }
    Workbook.Sheet first = filled.get(0);
    report.decide(Setting.SHEET, first.name());
    if (filled.size() > 1) {
      report.guess(
          "the sheet " + Messages.quote(first.name()) + " was read",
          quoted(filled.subList(1, filled.size())),
          Setting.SHEET);
    }
    return first;
  }

  private static List<Workbook.Sheet> filled(Workbook workbook, int columns) throws IOException {
    List<Workbook.Sheet> likely = new ArrayList<>();
    List<Workbook.Sheet> others = new ArrayList<>();
    for (Workbook.Sheet sheet : workbook.sheets()) {
      SheetRows rows = new SheetRows(workbook, sheet, Report.scratch());
      CellSource.CellRow first = rows.next();
      if (first != null) {
        (first.cells().size() >= columns && rows.next() != null && sheet.visible()
                ? likely
                : others)
            .add(sheet);
      }
    }
    likely.addAll(others);
    return likely;
  }

  private static Workbook.Sheet named(String name, List<Workbook.Sheet> sheets)
      throws InputException {
    for (Workbook.Sheet sheet : sheets) {
      if (sheet.name().equalsIgnoreCase(name.strip())) {
        return sheet;
      }
    }
    int number = PlainIntegers.parse(name);
    if (number >= 1 && number <= sheets.size()) {
      return sheets.get(number - 1);
    }
    throw new InputException(
        "--sheet "
            + Messages.quote(name)
            + " is not in the workbook; name one of "
            + String.join(", ", quoted(sheets)));
  }

  private static List<String> quoted(List<Workbook.Sheet> sheets) {
    return sheets.stream().map(sheet -> Messages.quote(sheet.name())).toList();
  }
}
