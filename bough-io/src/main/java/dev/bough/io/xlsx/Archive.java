package dev.bough.io.xlsx;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Takes the bytes of a workbook, and checks them before any cell is believed. The library that
 * reads the cells looks at neither checksums nor sizes.
 */
final class Archive {
  private static final long MAX_UNPACKED = 2L << 30;

  /** Sheets unpack to 5 to 30 times their size, and one repeated byte to 1,000 times. */
  private static final int MAX_RATIO = 200;

  /** A part this small may have any ratio. */
  private static final int SMALL_PART = 16 << 20;

  /** A zip archive is read from its end, so it is held whole, and copied twice on the way. */
  private static final int HEAP_SHARE = 5;

  private Archive() {}

  static byte[] read(Cursor cursor) throws IOException {
    int limit = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
    byte[] bytes = cursor.rest().readNBytes(limit + 1);
    if (bytes.length > limit) {
      throw new InputException(
          "the workbook is larger than "
              + (limit >> 20)
              + " MiB, which is a fifth of the heap or 1 GiB; raise the heap with -Xmx, or save the"
              + " sheet as CSV");
    }
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      checkClaims(parts);
      byte[] buffer = new byte[1 << 16];
      for (ZipArchiveEntry part : parts) {
        try (InputStream content = zip.getInputStream(part)) {
          checkContent(part, content, buffer);
        }
      }
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damage) {
      throw damaged();
    }
    return bytes;
  }

  private static void checkClaims(List<ZipArchiveEntry> parts) throws InputException {
    long room = MAX_UNPACKED;
    boolean hasSheets = false;
    for (ZipArchiveEntry part : parts) {
      room -= part.getSize();
      if (room < 0
          || (part.getSize() > SMALL_PART
              && part.getSize() / MAX_RATIO > part.getCompressedSize())) {
        throw new InputException(
            "the workbook unpacks past the limit of 2 GiB, or a part of it to over 200 times its"
                + " size; if it is sound, save the sheet as CSV");
      }
      hasSheets |= part.getName().toLowerCase(Locale.ROOT).matches(".*workbook\\d*\\.xml");
    }
    if (!hasSheets) {
      throw new InputException(
          "this zip archive is no xlsx workbook; unpack it, or save the sheet as xlsx or CSV");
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
