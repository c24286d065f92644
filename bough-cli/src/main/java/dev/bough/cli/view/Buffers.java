package dev.bough.cli.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.cli.service.Message;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Attaches arrays to a reply, in the forms that the page reads. Each method returns its buffer's
 * number.
 */
final class Buffers {
  private Buffers() {}

  static int attach(double[] values, Message reply) {
    ByteBuffer buffer =
        ByteBuffer.allocate(Math.multiplyExact(values.length, Double.BYTES))
            .order(ByteOrder.LITTLE_ENDIAN);
    buffer.asDoubleBuffer().put(values);
    return reply.attach(buffer);
  }

  /** Each text ends with a zero, so one that it holds is replaced. */
  static int attach(List<String> texts, Message reply) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String text : texts) {
      bytes.writeBytes(text.replace((char) 0, (char) 0xfffd).getBytes(UTF_8));
      bytes.write(0);
    }
    return reply.attach(ByteBuffer.wrap(bytes.toByteArray()));
  }
}
