package dev.bough.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Decodes names and shows them in messages. */
public final class Text {
  /** The most characters in a label. */
  public static final int MAX_LABEL = 65_536;

  /** The most bytes that a label within the limit can take. */
  public static final int MAX_LABEL_BYTES = 4 * MAX_LABEL;

  /** The cause and the mend for a label past the limit. */
  public static final String LABEL_TOO_LONG =
      "a label has more than 65,536 characters; shorten it, or close the quote that is open";

  private static final int SHOWN = 60;

  private Text() {}

  /**
   * Decodes UTF-8, and any byte that is not valid there as Windows-1252. Deciding byte by byte
   * needs no second pass over a stream, and reads files that mix the two.
   */
  public static String decode(byte[] bytes, int from, int to, Report report) {
    if (isAscii(bytes, from, to)) {
      return new String(bytes, from, to - from, ISO_8859_1);
    }
    CharBuffer out = CharBuffer.allocate(to - from);
    decode(ByteBuffer.wrap(bytes, from, to - from), out, true, report);
    return out.flip().toString();
  }

  /** Decodes as much as fits. Unless this is the last input, a cut character is left unread. */
  public static void decode(ByteBuffer in, CharBuffer out, boolean last, Report report) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(in, out, last).isError() && out.hasRemaining()) {
      byte legacy = in.get();
      char decoded = new String(new byte[] {legacy}, Charset.forName("windows-1252")).charAt(0);
      // The five unassigned bytes keep their own codes, so that different names stay different.
      out.put(decoded == '\ufffd' ? (char) (legacy & 0xff) : decoded);
      report.fact("encoding", "Windows-1252");
      report.note(
          "encoding",
          "the text is not UTF-8 and was read as Windows-1252; if names look wrong, save it as"
              + " UTF-8");
    }
  }

  public static boolean isAscii(byte[] bytes, int from, int to) {
    int all = 0;
    for (int at = from; at < to; at++) {
      all |= bytes[at];
    }
    return all >= 0;
  }

  /** Removes white space from both ends, no-break spaces and byte-order marks included. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isBlank(char character) {
    return character <= ' ' || Character.isSpaceChar(character) || character == '\ufeff';
  }

  public static boolean isTooLong(String label) {
    return label.length() > MAX_LABEL && label.codePointCount(0, label.length()) > MAX_LABEL;
  }

  /** Returns text in quotes, shortened and made safe for a message. */
  public static String quote(String text) {
    return "'" + escape(shorten(text, SHOWN)) + "'";
  }

  /** Cuts text to at most so many characters, ending it with dots if it was longer. */
  public static String shorten(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 3)) + "...";
  }

  /** Spells out the characters that would steer a terminal or break a line. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      switch (character) {
        case '\n' -> escaped.append("\\n");
        case '\r' -> escaped.append("\\r");
        case '\t' -> escaped.append("\\t");
        default ->
            escaped.append(
                isControl(character) ? unicodeEscape(character) : String.valueOf(character));
      }
    }
    return escaped.toString();
  }

  /** Tells whether a character is a control, a line separator or an override of direction. */
  public static boolean isControl(char character) {
    return Character.isISOControl(character)
        || (character >= '\u2028' && character <= '\u202e')
        || (character >= '\u2066' && character <= '\u2069');
  }

  public static String unicodeEscape(char character) {
    return "\\u" + Integer.toHexString(0x10000 | character).substring(1);
  }
}
