package dev.bough.io.graph;

import dev.bough.io.text.BadInput;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.Report;
import dev.bough.io.text.Text;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes XML for the parser, which would otherwise print its own complaints about bytes. A
 * declared legacy encoding is honoured; all else is read like any other text.
 */
final class XmlText extends Reader {
  private static final Pattern DECLARED =
      Pattern.compile("\\A<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)");
  private static final int DECLARATION_LENGTH = 200;

  private final Cursor cursor;
  private final Report report;
  private final CharBuffer decoded = CharBuffer.allocate(1 << 13).limit(0);

  private XmlText(Cursor cursor, Report report) {
    this.cursor = cursor;
    this.report = report;
  }

  static Reader of(Cursor cursor, Report report) {
    while (cursor.peek() != Cursor.END && cursor.peek() <= ' ') {
      cursor.next();
    }
    Matcher declared = DECLARED.matcher(cursor.head(DECLARATION_LENGTH));
    String name = declared.find() ? declared.group(1) : "UTF-8";
    // Wide encodings were turned into UTF-8 before the declaration could be read.
    if (Pattern.matches("(?i)utf.*|ucs.*|unicode|(us-)?ascii", name)
        || !"UTF-8".equals(report.facts().get("encoding"))) {
      return new XmlText(cursor, report);
    }
    try {
      Charset charset = Charset.forName(name);
      report.fact("encoding", charset.name());
      return new InputStreamReader(cursor.rest(), charset.newDecoder());
    } catch (IllegalArgumentException unknown) {
      throw new BadInput(
          cursor.line(),
          "the encoding " + Text.quote(name) + " is not known; save the file as UTF-8");
    }
  }

  @Override
  public int read(char[] into, int offset, int length) {
    if (!decoded.hasRemaining()) {
      cursor.ensure(4);
      ByteBuffer bytes =
          ByteBuffer.wrap(cursor.buffer(), cursor.position(), cursor.limit() - cursor.position());
      Text.decode(bytes, decoded.clear(), cursor.isEnded(), report);
      cursor.moveTo(bytes.position());
      decoded.flip();
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(into, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() {
    // The stream belongs to whoever opened the file.
  }
}
