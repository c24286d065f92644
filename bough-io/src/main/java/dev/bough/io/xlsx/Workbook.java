package dev.bough.io.xlsx;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Chooses the sheet to read. The workbook lies in memory, so nothing needs closing. */
final class Workbook {
  private final ReadableWorkbook workbook;
  private final List<Sheet> sheets;
  private final Report report;

  Workbook(byte[] bytes, Report report) throws InputException {
    this.report = report;
    workbook = open(bytes, true);
    sheets = workbook.getSheets().filter(sheet -> sheet.getName() != null).toList();
  }

  /** The library insists on styles if it is asked for them, and small writers leave them out. */
  private static ReadableWorkbook open(byte[] bytes, boolean withStyles) throws InputException {
    try {
      return new ReadableWorkbook(
          new ByteArrayInputStream(bytes), new ReadingOptions(withStyles, true));
    } catch (IOException | RuntimeException fault) {
      if (withStyles && "null not found".equals(fault.getMessage())) {
        return open(bytes, false);
      }
      throw SheetRows.unreadable(0);
    }
  }

  /**
   * Returns the sheet that was named, or else the first with data. Hidden ones, and lone titles,
   * come last.
   */
  SheetRows sheet() throws InputException {
    String given = report.given(Setting.SHEET);
    if (given != null) {
      return choose(named(given));
    }
    List<Sheet> filled = new ArrayList<>();
    Set<Sheet> titles = new HashSet<>();
    for (Sheet sheet : sheets) {
      SheetRows rows = rows(sheet, Report.scratch());
      if (rows.next() != null) {
        filled.add(sheet);
      }
      if (rows.next() == null) {
        titles.add(sheet);
      }
    }
    if (filled.isEmpty()) {
      throw new InputException(
          "no sheet of the workbook has data; check that it is the right file");
    }
    filled.sort(
        Comparator.comparing(
            sheet -> titles.contains(sheet) || sheet.getVisibility() != SheetVisibility.VISIBLE));
    Sheet first = filled.remove(0);
    SheetRows rows = choose(first);
    if (!filled.isEmpty()) {
      report.guess(
          "the sheet " + Messages.quote(first.getName()) + " was read",
          quoted(filled),
          Setting.SHEET);
    }
    return rows;
  }

  private SheetRows choose(Sheet sheet) throws InputException {
    report.decide(Setting.SHEET, sheet.getName());
    return rows(sheet, report);
  }

  private SheetRows rows(Sheet sheet, Report record) throws InputException {
    return new SheetRows(sheet, new CellValues(workbook.isDate1904(), record), record);
  }

  private Sheet named(String name) throws InputException {
    for (Sheet sheet : sheets) {
      if (sheet.getName().strip().equalsIgnoreCase(name.strip())) {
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

  private static List<String> quoted(List<Sheet> sheets) {
    return sheets.stream().map(sheet -> Messages.quote(sheet.getName())).toList();
  }
}
