package dev.bough.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks. */
final class Workbooks {
  /** Styles 1 to 5: a date, a date with a time, a time of day, a percentage, and days in words. */
  private static final String STYLES =
      "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-407]DD\\.MM\\.YYYY"
          + " hh:mm'/><numFmt numFmtId='165' formatCode='0.0"
          + " &quot;days&quot;'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf"
          + " numFmtId='164'/><xf numFmtId='21'/><xf numFmtId='10'/><xf"
          + " numFmtId='165'/></cellXfs></styleSheet>";

  private Workbooks() {}

  /**
   * Returns the XML of rows, one a line, with bars between cells. A cell is a number, perhaps with
   * "@" and a style; a cell element; or text.
   */
  static String sheet(String rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    int number = 0;
    for (String row : rows.split("\n", -1)) {
      xml.append("<row r='").append(++number).append("'>");
      for (String cell : row.split("\\|", -1)) {
        xml.append(
            cell.isEmpty()
                ? "<c/>"
                : cell.startsWith("<")
                    ? cell
                    : cell.matches("-?[\\d.]+(E-?\\d+)?(@\\d)?")
                        ? (cell + "@0").replaceFirst("(.*?)@(\\d).*", "<c s='$2'><v>$1</v></c>")
                        : "<c t='inlineStr'><is><t>"
                            + cell.replaceFirst("^'", "")
                            + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  /** Returns the parts of a workbook whose sheets are called S1, S2 and so on. */
  static Map<String, String> parts(String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/styles.xml'"
            + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
    parts.put("xl/styles.xml", STYLES);
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int sheet = 1; sheet <= sheets.length; sheet++) {
      list.append("<sheet name='S#' r:id='r#'/>".replace("#", "" + sheet));
      links.append("<Relationship Id='r#' Target='s#.xml'/>".replace("#", "" + sheet));
      parts.put("xl/s" + sheet + ".xml", sheets[sheet - 1]);
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook"
            + " xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><workbookPr/><sheets>"
            + list
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    return parts;
  }

  static byte[] of(String... rowsOfEachSheet) throws IOException {
    return zip(parts(Stream.of(rowsOfEachSheet).map(Workbooks::sheet).toArray(String[]::new)));
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
