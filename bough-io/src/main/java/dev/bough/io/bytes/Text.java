package dev.bough.io.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.io.InputException;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.text.Normalizer;
import java.util.List;

/** Decodes names, and holds their limits. */
public final class Text {
  /** The most characters in a label. */
  public static final int MAX_LABEL = 65_536;

  /** The most bytes that a label within the limit can take. */
  public static final int MAX_LABEL_BYTES = 4 * MAX_LABEL;

  /** The cause and the mend for a label past the limit. */
  public static final String LABEL_TOO_LONG =
      "a label has more than 65,536 characters; shorten it, or close the quote that is open";

  private static final String LEGACY = "Windows-1252";

  private Text() {}

  /**
   * Decodes UTF-8 and, unless the encoding was given, any byte that is not valid there as
   * Windows-1252. Deciding byte by byte needs no second pass over a stream, and reads files that
   * mix the two.
   */
  public static String decode(byte[] bytes, int from, int to, long line, Report report)
      throws InputException {
    if (isAscii(bytes, from, to)) {
      return new String(bytes, from, to - from, ISO_8859_1);
    }
    CharBuffer out = CharBuffer.allocate(to - from);
    decode(ByteBuffer.wrap(bytes, from, to - from), out, true, line, report);
    return out.flip().toString();
  }

  /** Decodes as much as fits. Unless this is the last input, a cut character is left unread. */
  public static void decode(ByteBuffer in, CharBuffer out, boolean last, long line, Report report)
      throws InputException {
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(in, out, last).isError() && out.hasRemaining()) {
      if (report.isGiven(Setting.ENCODING)) {
        throw Transcoder.undecodable(line, UTF_8);
      }
      byte legacy = in.get();
      char decoded = new String(new byte[] {legacy}, Charset.forName(LEGACY)).charAt(0);
      // The five unassigned bytes keep their own codes, so that different names stay different.
      out.put(decoded == '\ufffd' ? (char) (legacy & 0xff) : decoded);
      if (!report.decided(Setting.ENCODING).equals(LEGACY)) {
        // No option pins this down, since other names of the file may be UTF-8.
        report.decide(Setting.ENCODING, LEGACY, List.of());
        report.guess("text that is not UTF-8 was read as " + LEGACY, List.of(), Setting.ENCODING);
      }
    }
  }

  public static boolean isAscii(byte[] bytes, int from, int to) {
    int all = 0;
    for (int at = from; at < to; at++) {
      all |= bytes[at];
    }
    return all >= 0;
  }

  /**
   * Tells whether some ASCII is a name as it stands, and cannot be a number such as 12.0 or 1e+03.
   */
  public static boolean hasOneSpelling(byte[] bytes, int from, int to) {
    if (to == from || bytes[from] <= ' ') {
      return false;
    }
    boolean numeric = bytes[from] == '-' || (bytes[from] >= '0' && bytes[from] <= '9');
    for (int at = from; numeric && at < to; at++) {
      if (bytes[at] == '.' || bytes[at] == ',' || bytes[at] == '+') {
        return false;
      }
    }
    return true;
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

  /** Returns one spelling for all the ways in which Unicode can write an accent. */
  public static String composed(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) >= 0x80) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  public static boolean isTooLong(String label) {
    return label.length() > MAX_LABEL && label.codePointCount(0, label.length()) > MAX_LABEL;
  }

  /**
   * Shortens text that is kept for later, so far that it is still refused if it serves as a label.
   */
  public static String cutPastLimit(String text) {
    return text.length() > 2 * MAX_LABEL + 2 ? text.substring(0, 2 * MAX_LABEL + 2) : text;
  }
}
