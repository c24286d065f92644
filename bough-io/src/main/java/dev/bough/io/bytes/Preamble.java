package dev.bough.io.bytes;

/** The lines that editors and programs put above a file's own start. */
public final class Preamble {
  private Preamble() {}

  /**
   * Returns a text from its first line that is no comment or fence. NEXUS's own mark is neither.
   */
  public static String skip(String text) {
    String content = text.stripLeading();
    while (!content.isEmpty()
        && "#;`".indexOf(content.charAt(0)) >= 0
        && !content.regionMatches(true, 0, "#nexus", 0, 6)) {
      int end = 0;
      while (end < content.length() && content.charAt(end) != '\n' && content.charAt(end) != '\r') {
        end++;
      }
      content = content.substring(end).stripLeading();
    }
    return content;
  }
}
