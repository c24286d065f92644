package dev.bough.io.xlsx;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Source;
import dev.bough.io.report.Report;
import dev.bough.io.xml.Xml;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The parts of a workbook. Their sizes and checksums are checked before any cell is believed. */
final class Archive {
  private static final long MAX_UNPACKED = 2L << 30;

  /** Sheets unpack to 5 to 30 times their size, and one repeated byte to 1,000 times. */
  private static final int MAX_RATIO = 200;

  /** A part this small may have any ratio. */
  private static final int SMALL_PART = 16 << 20;

  /** A zip archive is read from its end, so it is held whole, and copied on the way. */
  private static final int HEAP_SHARE = 5;

  /** It lies in memory, so it needs no closing. */
  private final ZipFile zip;

  /** By their names in lower case, which is how parts refer to one another. */
  private final Map<String, ZipArchiveEntry> parts = new LinkedHashMap<>();

  Archive(Cursor cursor) throws IOException {
    int limit = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
    byte[] bytes = cursor.rest().readNBytes(limit + 1);
    if (bytes.length > limit) {
      throw new InputException(
          "the workbook is larger than "
              + (limit >> 20)
              + " MiB, which is a fifth of the heap or 1 GiB; raise the heap with -Xmx, or save the"
              + " sheet as CSV");
    }
    try {
      zip = ZipFile.builder().setByteArray(bytes).get();
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      checkClaims(entries);
      byte[] buffer = new byte[1 << 16];
      for (ZipArchiveEntry part : entries) {
        try (InputStream content = zip.getInputStream(part)) {
          checkContent(part, content, buffer);
        }
        parts.putIfAbsent(key(part.getName()), part);
      }
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damage) {
      throw damaged();
    }
  }

  private static String key(String name) {
    String key = name.replace('\\', '/').toLowerCase(Locale.ROOT);
    return key.startsWith("/") ? key.substring(1) : key;
  }

  /** Returns the name of the first part whose name ends as a pattern says, or null. */
  @Nullable String find(String ending) {
    return parts.keySet().stream()
        .filter(name -> name.matches(".*" + ending))
        .findFirst()
        .orElse(null);
  }

  /** Returns a part, with its outer element in hand; or null if there is no such part. */
  @Nullable Xml open(@Nullable String name) throws IOException {
    ZipArchiveEntry part = name == null ? null : parts.get(key(name));
    if (part == null) {
      return null;
    }
    Report untold = Report.scratch();
    Xml xml = new Xml(Source.decode(new Cursor(zip.getInputStream(part), 0), untold), untold);
    return xml.nextChild() ? xml : null;
  }

  private static void checkClaims(List<ZipArchiveEntry> parts) throws InputException {
    long room = MAX_UNPACKED;

    for (ZipArchiveEntry part : parts) {
      room -= part.getSize();
      if (room < 0
          || (part.getSize() > SMALL_PART
              && part.getSize() / MAX_RATIO > part.getCompressedSize())) {
        throw new InputException(
            "the workbook unpacks past the limit of 2 GiB, or a part of it to over 200 times its"
                + " size; if it is sound, save the sheet as CSV");
      }
    }
  }

  private static void checkContent(ZipArchiveEntry part, InputStream content, byte[] buffer)
      throws IOException {
    CRC32 checksum = new CRC32();
    long size = 0;
    for (int count = content.read(buffer);
        count >= 0 && size <= part.getSize();
        count = content.read(buffer)) {
      checksum.update(buffer, 0, count);
      size += count;
    }
    if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
      throw damaged();
    }
  }

  private static InputException damaged() {
    return new InputException(
        "the workbook is cut off or damaged; copy or download the file again");
  }
}
