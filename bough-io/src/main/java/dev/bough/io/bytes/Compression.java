package dev.bough.io.bytes;

import dev.bough.io.InputException;
import dev.bough.io.report.Report;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/**
 * The archives that are unpacked, each known by its first bytes and read through all its members.
 */
enum Compression {
  GZIP("gzip", "\u001f\u008b"),
  BZIP2("bzip2", "BZh"),
  XZ("xz", "\u00fd7zXZ\0");

  private final String label;
  private final String magic;

  Compression(String label, String magic) {
    this.label = label;
    this.magic = magic;
  }

  /** Returns the archive that starts with these bytes, given one a character. */
  static @Nullable Compression of(String head) {
    for (Compression compression : values()) {
      if (head.startsWith(compression.magic)) {
        // Text can start with "BZh" too, but not with a block or end marker after the digit.
        boolean plausible =
            compression != BZIP2
                || head.length() < 6
                || head.startsWith("1A", 4)
                || head.startsWith("\u0017r", 4);
        return plausible ? compression : null;
      }
    }
    return null;
  }

  String label() {
    return label;
  }

  InputStream unpack(Cursor packed, Report report) {
    return new Unpacking(this, packed, report);
  }

  /**
   * Tells a damaged archive from a failing disk. Being apart, it loads the codecs only on demand.
   */
  private static final class Unpacking extends BulkInputStream {
    private static final int BUFFER = 1 << 16;

    private final Compression kind;
    private final Cursor packed;
    private final Report report;
    private @Nullable InputStream unpacked;

    Unpacking(Compression kind, Cursor packed, Report report) {
      this.kind = kind;
      this.packed = packed;
      this.report = report;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      try {
        if (unpacked == null) {
          InputStream buffered = new BufferedInputStream(packed.rest(), BUFFER);
          unpacked =
              switch (kind) {
                case GZIP -> new GzipMembers(buffered, report);
                case BZIP2 -> new BZip2CompressorInputStream(buffered, true);
                case XZ -> new XZInputStream(buffered);
              };
        }
        return unpacked.read(into, offset, length);
      } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damage) {
        if (packed.hasFailed()) {
          throw damage;
        }
        String detail = damage.getMessage() == null ? "" : " (" + damage.getMessage() + ")";
        throw new InputException(
            "the "
                + kind.label
                + " data is cut off or damaged"
                + detail
                + "; copy or download the file again");
      }
    }
  }
}
