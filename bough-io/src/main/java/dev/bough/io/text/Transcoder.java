package dev.bough.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Turns UTF-16 or UTF-32 into UTF-8. */
final class Transcoder extends BulkInputStream {
  private final Reader reader;
  private final String encoding;
  private final char[] chars = new char[1 << 14];
  private ByteBuffer pending = ByteBuffer.allocate(0);

  Transcoder(InputStream in, Charset charset) {
    reader = new InputStreamReader(in, charset.newDecoder());
    encoding = charset.name();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!pending.hasRemaining() && !refill()) {
      return -1;
    }
    int count = Math.min(length, pending.remaining());
    pending.get(into, offset, count);
    return count;
  }

  private boolean refill() throws IOException {
    try {
      int count = reader.read(chars, 0, chars.length - 1);
      if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
        chars[count++] = (char) reader.read();
      }
      pending = UTF_8.encode(CharBuffer.wrap(chars, 0, Math.max(0, count)));
      return count > 0;
    } catch (CharacterCodingException broken) {
      throw new BadInput(
          "the " + encoding + " text is cut off or damaged; save it again, best as UTF-8");
    }
  }
}
