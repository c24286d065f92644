package dev.bough.io.rows;

import dev.bough.io.numbers.DecimalParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines with which UCSC's browser announces a track. They are no rows of cells. */
public final class TrackLines {
  /** As much of one as is needed to find its name. */
  public static final int LONGEST = 1 << 10;

  private TrackLines() {}

  public static boolean startsTrack(String line) {
    return startsWith(line, "track");
  }

  /** Tells whether the first two cells of a row could be a track or browser line. */
  public static boolean isOne(String first, String second) {
    return (startsTrack(first) || startsWith(first, "browser")) && !DecimalParser.isNumber(second);
  }

  /** Tells whether a line has the settings or commands of one, and so names no column or node. */
  public static boolean isSurelyOne(String line) {
    return (line.startsWith("track") || line.startsWith("browser"))
        && line.matches(
            "(?s)track[\\s,;]+(\\w+\\s+)?\\w+=.*|browser\\s+(position|hide|pack|dense|full|squish)\\s.*");
  }

  private static boolean startsWith(String line, String keyword) {
    return line.startsWith(keyword)
        && (line.length() == keyword.length() || line.charAt(keyword.length()) <= ' ');
  }

  /**
   * Returns the value of a setting, or nothing. Values that hold blanks are in single or double
   * quotes.
   */
  public static String setting(String line, String name) {
    Matcher setting =
        Pattern.compile("\\s(\\w+)=(?:\"([^\"]*)\"|'([^']*)'|([^\\s,;]*))").matcher(line);
    while (setting.find()) {
      for (int form = 2; form <= 4 && setting.group(1).equals(name); form++) {
        if (setting.group(form) != null) {
          return setting.group(form).strip();
        }
      }
    }
    return "";
  }
}
