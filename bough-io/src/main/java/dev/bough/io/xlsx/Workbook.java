package dev.bough.io.xlsx;

import static java.util.Objects.requireNonNullElse;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Text;
import dev.bough.io.lists.NameTable;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.xml.Xml;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the sheets of a workbook share, and their list. Transitional and strict files are alike
 * here.
 */
final class Workbook {
  /** A sheet, and the part that holds it. */
  record Sheet(String name, @Nullable String part, boolean visible) {}

  private final Archive archive;
  private final List<Sheet> sheets = new ArrayList<>();
  private final NameTable strings = new NameTable();
  private final NumberFormats formats;
  private boolean from1904;
  private boolean asksForCalculation;

  Workbook(Archive archive) throws IOException {
    this.archive = archive;
    String main = archive.find("workbook\\d*\\.xml");
    if (main == null) {
      throw new InputException(
          "this zip archive is no xlsx workbook; unpack it, or save the sheet as xlsx or CSV");
    }
    try {
      Map<String, String> links = links(main);
      readSheets(archive.open(main), links);
      readStrings(
          archive.open(
              links.getOrDefault("sharedStrings", archive.find("sharedstrings\\d*\\.xml"))));
      formats =
          new NumberFormats(
              archive.open(links.getOrDefault("styles", archive.find("styles\\d*\\.xml"))));
    } catch (InputException malformed) {
      throw unreadable(0);
    }
  }

  static InputException unreadable(long line) {
    return new InputException(
        line,
        "the workbook is damaged; open it in a spreadsheet, and save it again as xlsx or CSV");
  }

  /** Returns the parts that one refers to, by their ids and by the last words of their types. */
  private Map<String, String> links(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, String> links = new HashMap<>();
    Xml xml = archive.open(folder + "_rels/" + part.substring(folder.length()) + ".rels");
    while (xml != null && xml.nextChild()) {
      String target = requireNonNullElse(xml.attribute("Target"), "");
      String type = requireNonNullElse(xml.attribute("Type"), "");
      target =
          target.startsWith("/")
              ? target
              : (folder + target).replace("/./", "/").replaceFirst("[^/]+/\\.\\./", "");
      links.put("#" + xml.attribute("Id"), target);
      links.put(type.substring(type.lastIndexOf('/') + 1), target);
      xml.skip();
    }
    return links;
  }

  private void readSheets(@Nullable Xml xml, Map<String, String> links) throws IOException {
    while (xml != null && xml.nextChild()) {
      from1904 |= xml.name().equals("workbookPr") && isTrue(xml.attribute("date1904"));
      asksForCalculation |= xml.name().equals("calcPr") && isTrue(xml.attribute("fullCalcOnLoad"));
      boolean listsSheets = xml.name().equals("sheets");
      while (xml.nextChild()) {
        String name = xml.attribute("name");
        if (listsSheets && name != null) {
          boolean visible = requireNonNullElse(xml.attribute("state"), "visible").equals("visible");
          sheets.add(
              new Sheet(
                  CellStrings.unescape(name),
                  links.get("#" + xml.foreignAttribute("id")),
                  visible));
        }
        xml.skip();
      }
    }
  }

  static boolean isTrue(@Nullable String flag) {
    return "1".equals(flag) || "true".equals(flag);
  }

  private void readStrings(@Nullable Xml xml) throws IOException {
    while (xml != null && xml.nextChild()) {
      if (xml.name().equals("si")) {
        strings.append(Text.cutPastLimit(CellStrings.read(xml)));
      } else {
        xml.skip();
      }
    }
  }

  List<Sheet> sheets() {
    return sheets;
  }

  /** Returns a sheet's XML, or throws if the workbook lacks it. */
  Xml open(Sheet sheet) throws IOException {
    Xml xml = archive.open(sheet.part);
    if (xml == null) {
      throw unreadable(0);
    }
    return xml;
  }

  String sharedString(String number) throws InputException {
    int index = PlainIntegers.parse(number);
    if (index < 0 || index >= strings.size()) {
      throw unreadable(0);
    }
    return strings.get(index);
  }

  NumberFormats formats() {
    return formats;
  }

  boolean countsDaysFrom1904() {
    return from1904;
  }

  /**
   * Tells whether no formula of a sheet was ever calculated. A library that cannot calculate stores
   * 0 for each, and asks the spreadsheet to do it on opening.
   */
  boolean isUncalculated(Sheet sheet) throws IOException {
    if (!asksForCalculation) {
      return false;
    }
    Xml xml = open(sheet);
    boolean inFormulaCell = false;
    for (long depth = 1; depth > 0; ) {
      if (!xml.nextChild()) {
        depth--;
      } else if (inFormulaCell && xml.name().equals("v")) {
        if (!List.of("", "0").contains(xml.text())) {
          return false;
        }
      } else {
        inFormulaCell = xml.name().equals("f");
        depth++;
      }
    }
    return true;
  }
}
