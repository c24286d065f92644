package dev.bough.io.text;

import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Opens bytes as text in which ASCII is ASCII: unpacked, and without a byte-order mark. */
public final class Source {
  /** A download tool sometimes compresses an archive again; anything deeper is not a real file. */
  private static final int MAX_ARCHIVES = 3;

  private static final int MAGIC_LENGTH = 6;

  private Source() {}

  /**
   * Returns a cursor at the start of the text.
   *
   * @param size the bytes in the stream, or 0 if that is not known
   */
  public static Cursor open(InputStream in, long size, Report report) {
    Cursor cursor = new Cursor(in, size);
    report.fact("compression", "none");
    for (int depth = 0; depth < MAX_ARCHIVES; depth++) {
      Compression compression = Compression.of(cursor.head(MAGIC_LENGTH));
      if (compression == null) {
        break;
      }
      report.fact("compression", compression.label());
      cursor = new Cursor(compression.unpack(cursor.rest()), 0);
    }
    String wide = wideEncoding(cursor.head(4));
    report.fact("encoding", wide == null ? "UTF-8" : wide);
    if (wide != null) {
      cursor = new Cursor(new Transcoder(cursor.rest(), Charset.forName(wide)), 0);
    }
    cursor.skipByteOrderMark();
    return cursor;
  }

  private static @Nullable String wideEncoding(String head) {
    if (head.equals("\u00ff\u00fe\0\0") || head.equals("\0\0\u00fe\u00ff")) {
      return head.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE";
    }
    if (head.startsWith("\u00ff\u00fe") || isEveryOtherByteZero(head, 1)) {
      return "UTF-16LE";
    }
    return head.startsWith("\u00fe\u00ff") || isEveryOtherByteZero(head, 0) ? "UTF-16BE" : null;
  }

  private static boolean isEveryOtherByteZero(String head, int first) {
    return head.length() == 4
        && head.charAt(first) == 0
        && head.charAt(first + 2) == 0
        && head.charAt(1 - first) != 0;
  }
}
