package dev.bough.io.xml;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.CursorReader;
import dev.bough.io.bytes.Transcoder;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes XML for the parser, which would otherwise print its own complaints about bytes. A
 * declared legacy encoding is honoured; all else is read like any other text.
 */
final class XmlText {
  private static final Pattern DECLARED =
      Pattern.compile("\\A<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)");
  private static final int DECLARATION_LENGTH = 200;

  private XmlText() {}

  static Reader of(Cursor cursor, Report report) throws IOException {
    Matcher declared = DECLARED.matcher(cursor.head(DECLARATION_LENGTH));
    String name = declared.find() ? declared.group(1) : "UTF-8";
    // Wide encodings were turned into UTF-8 before the declaration could be read.
    if (Pattern.matches("(?i)utf.*|ucs.*|unicode|(us-)?ascii", name)
        || report.isGiven(Setting.ENCODING)
        || !report.decided(Setting.ENCODING).equals("UTF-8")) {
      return new CursorReader(cursor, report);
    }
    try {
      Charset charset = Charset.forName(name);
      report.decide(Setting.ENCODING, charset.name());
      return new CursorReader(Transcoder.toUtf8(cursor, charset), report);
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          cursor.line(),
          "the encoding "
              + Messages.quote(name)
              + " is not known; name the right one with --encoding");
    }
  }
}
