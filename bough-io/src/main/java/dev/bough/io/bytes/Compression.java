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
        // Text can start with "BZh" too, but holds no control soon after, as a block's head does.
        boolean plausible =
            compression != BZIP2
                || head.length() < 6
                || head.startsWith("1A", 4)
                || head.chars().anyMatch(Compression::isBinary);
        return plausible ? compression : null;
      }
    }
    return null;
  }

  private static boolean isBinary(int next) {
    return next < '\t' || next == 0x17;
  }

  String label() {
    return label;
  }

  /**
   * Tells a damaged archive from a failing disk. Being apart, it loads the codecs only on demand.
   */
  static final class Unpacking extends BulkInputStream {
    private static final int BUFFER = 1 << 16;

    /** More than a block of bzip2 usually unpacks to, and still quick to check. */
    private static final int CHECKED_AHEAD = 4 << 20;

    private final Compression kind;
    private final Cursor packed;
    private final Report report;
    private @Nullable InputStream unpacked;
    private @Nullable InputException damage;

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
      } catch (IOException | RuntimeException fault) {
        // The codecs tell of bad data by unchecked exceptions too.
        if (packed.hasFailed()) {
          throw fault;
        }
        String detail =
            fault instanceof IOException && fault.getMessage() != null
                ? " (" + fault.getMessage() + ")"
                : "";
        damage =
            new InputException(
                "the "
                    + kind.label
                    + " data is cut off or damaged"
                    + detail
                    + "; copy or download the file again");
        throw damage;
      }
    }

    /** Unpacks some more, and returns the damage that has shown so far. */
    @Nullable InputException findDamage() {
      byte[] ahead = new byte[BUFFER];
      try {
        for (int count = 0, total = 0;
            damage == null && count >= 0 && total < CHECKED_AHEAD;
            total += count) {
          count = read(ahead, 0, ahead.length);
        }
      } catch (IOException failure) {
        // Damage has been kept, and a failing disk says nothing about the archive.
      }
      return damage;
    }
  }
}
