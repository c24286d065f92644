package dev.bough.io.xlsx;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.edges.NodeList;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Syntax;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.CellSource;
import dev.bough.io.tabular.RowSyntax;
import java.io.IOException;
import java.util.stream.Stream;

/**
 * A workbook, of which one sheet is read as a table. Its libraries are loaded only when a file is
 * opened.
 */
public final class XlsxSyntax implements Syntax {
  @Override
  public Evidence recognise(String head, Report report) {
    return isIn(head) ? Evidence.CERTAIN : Evidence.NONE;
  }

  @Override
  public boolean isBinary() {
    return true;
  }

  /** Tells whether a file starts as a zip archive with a part of a workbook. */
  public static boolean isIn(String head) {
    return head.startsWith("PK\u0003\u0004")
        && Stream.of("[Content_Types]", "xl/", "docProps", "_rels/").anyMatch(head::contains);
  }

  @Override
  public EntryReader open(Cursor text, Report report) throws IOException {
    report.refuse("a workbook", Setting.SEPARATOR);
    if (!report.decided(Setting.ENCODING).equals("UTF-8")) {
      report.refuse("a workbook", Setting.ENCODING);
    }
    return RowSyntax.open(sheet(text, report), Origin.SHEET, new NodeList(), report);
  }

  /** Returns the rows of the sheet that is to be read. */
  public static CellSource sheet(Cursor bytes, Report report) throws IOException {
    Workbook workbook = new Workbook(new Archive(bytes));
    return new SheetRows(workbook, SheetChoice.of(workbook, report), report);
  }
}
