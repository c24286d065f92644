package dev.bough.io.xlsx;

import dev.bough.io.bytes.Text;
import dev.bough.io.rows.Rows;
import dev.bough.io.xml.Xml;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the strings of a workbook. */
final class CellStrings {
  /** A character that XML cannot hold, or an underscore that would look like one. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private CellStrings() {}

  /** Reads a string, which may be runs in several fonts. Its phonetic guides are left out. */
  static String read(Xml xml) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      if (!xml.nextChild()) {
        depth--;
      } else if (xml.name().equals("t") && text.length() < Rows.MAX_ROW) {
        text.append(xml.untrimmedText());
      } else if (xml.name().equals("r")) {
        depth++;
      } else {
        xml.skip();
      }
    }
    return unescape(text.toString());
  }

  /** Returns text without its escapes, and without blanks around it. */
  static String unescape(String text) {
    return Text.trim(
        !text.contains("_x")
            ? text
            : ESCAPE
                .matcher(text)
                .replaceAll(
                    code ->
                        Matcher.quoteReplacement(
                            Character.toString((char) Integer.parseInt(code.group(1), 16)))));
  }
}
