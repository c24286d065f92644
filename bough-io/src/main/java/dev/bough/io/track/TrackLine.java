package dev.bough.io.track;

import dev.bough.io.rows.CommentMarks;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines with which UCSC's browser announces a track. They are no rows of cells. */
final class TrackLine {
  static final CommentMarks MARKS = CommentMarks.hashAndKeywords("track ", "browser ");

  private TrackLine() {}

  static boolean isTrack(String line) {
    return startsWith(line, "track");
  }

  static boolean isTrackOrBrowser(String line) {
    return isTrack(line) || startsWith(line, "browser");
  }

  private static boolean startsWith(String line, String keyword) {
    return line.startsWith(keyword)
        && (line.length() == keyword.length() || line.charAt(keyword.length()) <= ' ');
  }

  /**
   * Returns the value of a setting, or nothing. Values that hold blanks are in single or double
   * quotes.
   */
  static String setting(String line, String name) {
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
