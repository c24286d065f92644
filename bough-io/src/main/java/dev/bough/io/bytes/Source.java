package dev.bough.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.io.InputException;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The first stage, from bytes to text: unpacked, in UTF-8, and without a byte-order mark. */
public final class Source {
  /** A download tool sometimes compresses an archive again; anything deeper is not a real file. */
  private static final int MAX_ARCHIVES = 3;

  private static final int MAGIC_LENGTH = 6;
  private static final int BZIP2_HEAD = 32;

  private final Cursor bytes;
  private final Report report;
  private Compression.@Nullable Unpacking unpacking;

  /** Takes a stream of so many bytes, or 0 if that is not known. */
  public Source(InputStream in, long size, Report report) {
    bytes = new Cursor(in, size);
    this.report = report;
  }

  /** Returns a cursor at the start of the text. */
  public Cursor open() throws IOException {
    Cursor text = decode(unpack(), report);
    if (text.peek() == Cursor.END) {
      throw new InputException("the input is empty; check the program or download that made it");
    }
    return text;
  }

  /**
   * Looks for damage to the archive, after a fault in its text. A checksum comes only at the end of
   * its block, so garbled text is met first.
   */
  public @Nullable InputException findDamage() {
    return unpacking == null ? null : unpacking.findDamage();
  }

  private Cursor unpack() throws IOException {
    Cursor cursor = bytes;
    report.decide(Setting.COMPRESSION, Setting.NONE);
    for (int depth = 0; depth < MAX_ARCHIVES; depth++) {
      Compression compression =
          Compression.of(
              cursor.head(cursor.head(MAGIC_LENGTH).startsWith("BZh") ? BZIP2_HEAD : MAGIC_LENGTH));
      if (compression == null) {
        break;
      }
      report.decide(Setting.COMPRESSION, compression.label());
      unpacking = new Compression.Unpacking(compression, cursor, report);
      cursor = new Cursor(unpacking, 0);
    }
    return cursor;
  }

  /** Returns bytes that are no archive as text. */
  public static Cursor decode(Cursor bytes, Report report) throws IOException {
    String given = report.given(Setting.ENCODING);
    Charset charset = Charset.forName(given == null ? markedEncoding(bytes.head(4)) : given);
    report.decide(Setting.ENCODING, charset.name());
    Cursor text = charset.equals(UTF_8) ? bytes : Transcoder.toUtf8(bytes, charset);
    text.skipByteOrderMark();
    return text;
  }

  private static String markedEncoding(String head) {
    if (head.equals("\u00ff\u00fe\0\0") || head.equals("\0\0\u00fe\u00ff")) {
      return head.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE";
    }
    if (head.startsWith("\u00ff\u00fe") || isEveryOtherByteZero(head, 1)) {
      return "UTF-16LE";
    }
    return head.startsWith("\u00fe\u00ff") || isEveryOtherByteZero(head, 0) ? "UTF-16BE" : "UTF-8";
  }

  private static boolean isEveryOtherByteZero(String head, int first) {
    return head.length() == 4
        && head.charAt(first) == 0
        && head.charAt(first + 2) == 0
        && head.charAt(1 - first) != 0;
  }
}
