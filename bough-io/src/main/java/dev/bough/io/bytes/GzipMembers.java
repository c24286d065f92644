package dev.bough.io.bytes;

import dev.bough.io.report.Report;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * Unpacks the members of a gzip file in turn. Going from one to the next here, and not in the
 * codec, lets zeros pad the file, as tapes leave them, and shows whether bgzip's closing block is
 * there.
 */
final class GzipMembers extends BulkInputStream {
  /** bgzip fills every block but the last to this many bytes. */
  private static final int FULL_BLOCK = 0xff00;

  private static final int HEADER = 14;
  private static final int EXTRA_FIELD = 4;

  private final InputStream packed;
  private final Report report;
  private InputStream member = InputStream.nullInputStream();
  private boolean isBlock;
  private long memberBytes;
  private byte lastByte;

  /** Reads a stream that supports marks. */
  GzipMembers(InputStream packed, Report report) {
    this.packed = packed;
    this.report = report;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = member.read(into, offset, length);
    while (count < 0 && startMember()) {
      count = member.read(into, offset, length);
    }
    if (count > 0) {
      memberBytes += count;
      lastByte = into[offset + count - 1];
    }
    return count;
  }

  private boolean startMember() throws IOException {
    int first;
    do {
      packed.mark(HEADER);
      first = packed.read();
    } while (first == 0);
    if (first < 0) {
      checkEnd();
      return false;
    }
    packed.reset();
    byte[] header = packed.readNBytes(HEADER);
    packed.reset();
    isBlock =
        header.length == HEADER
            && (header[3] & EXTRA_FIELD) != 0
            && header[HEADER - 2] == 'B'
            && header[HEADER - 1] == 'C';
    memberBytes = 0;
    member = GzipCompressorInputStream.builder().setInputStream(packed).get();
    return true;
  }

  /** bgzip ends with an empty block. Some older writers do not, so a tidy end is only doubtful. */
  private void checkEnd() throws IOException {
    if (!isBlock || memberBytes == 0) {
      return;
    }
    if (memberBytes >= FULL_BLOCK || lastByte != '\n') {
      throw new EOFException("bgzip's closing block is missing");
    }
    report.note("bgzip", "bgzip's closing block is missing, so the file may be cut off");
  }
}
