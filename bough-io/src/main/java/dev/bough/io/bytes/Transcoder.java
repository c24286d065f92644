package dev.bough.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.io.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Turns text of any encoding into UTF-8. */
public final class Transcoder extends BulkInputStream {
  /** More bytes than any encoding spends on one character and its shift. */
  private static final int LONGEST_CHARACTER = 16;

  private final Cursor encoded;
  private final CharsetDecoder decoder;
  private final CharBuffer chars = CharBuffer.allocate(1 << 14);
  private ByteBuffer pending = ByteBuffer.allocate(0);
  private long line;

  private Transcoder(Cursor encoded, Charset charset) {
    this.encoded = encoded;
    decoder = charset.newDecoder();
    line = encoded.line();
  }

  /** Returns the rest of a text as UTF-8. The given cursor must not be used afterwards. */
  public static Cursor toUtf8(Cursor encoded, Charset charset) {
    return new Cursor(new Transcoder(encoded, charset), 0);
  }

  static InputException undecodable(long line, Charset charset) {
    return new InputException(
        line,
        "the text is cut off, damaged or not "
            + charset.name()
            + "; name its encoding with --encoding, or save it again as UTF-8");
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!pending.hasRemaining()) {
      if (!encoded.ensure(1)) {
        return -1;
      }
      refill();
    }
    int count = Math.min(length, pending.remaining());
    pending.get(into, offset, count);
    return count;
  }

  private void refill() throws IOException {
    encoded.ensure(LONGEST_CHARACTER);
    ByteBuffer bytes = encoded.buffered();
    CoderResult result = decoder.decode(bytes, chars.clear(), encoded.isEnded());
    encoded.moveTo(bytes.position());
    for (int at = 0; at < chars.position(); at++) {
      line += chars.get(at) == '\n' ? 1 : 0;
    }
    if (result.isError()) {
      throw undecodable(line, decoder.charset());
    }
    pending = UTF_8.encode(chars.flip());
  }
}
