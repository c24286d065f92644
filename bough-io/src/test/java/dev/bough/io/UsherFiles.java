package dev.bough.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;

/** Writes small UShER files. */
final class UsherFiles {
  /** Two samples are condensed, and the lengths in the Newick are stale. */
  static final byte[] SAMPLE =
      join(
          newick("((a:9,node_1_condensed_2_leaves:9):9,C\u00f4te_d'Ivoire/[1]:9);"),
          mutations(4, 1, 2, 0, 3),
          condensed("node_1_condensed_2_leaves", "b", "c"));

  private UsherFiles() {}

  static byte[] newick(String tree) {
    return field(1, tree.getBytes(UTF_8));
  }

  /** Returns a list for each node, with so many mutations. */
  static byte[] mutations(int... counts) {
    byte[] mutation = field(1, new byte[] {8, 100, 16, 1, 34, 1, 3});
    return join(
        Arrays.stream(counts)
            .mapToObj(
                count ->
                    field(2, join(Collections.nCopies(count, mutation).toArray(byte[][]::new))))
            .toArray(byte[][]::new));
  }

  static byte[] condensed(String name, String... samples) {
    return field(
        3,
        join(
            field(1, name.getBytes(UTF_8)),
            join(
                Stream.of(samples)
                    .map(sample -> field(2, sample.getBytes(UTF_8)))
                    .toArray(byte[][]::new))));
  }

  static byte[] field(int number, byte[] content) {
    ByteArrayOutputStream field = new ByteArrayOutputStream();
    field.write(number << 3 | 2);
    int length = content.length;
    for (; length >= 0x80; length >>>= 7) {
      field.write(length | 0x80);
    }
    field.write(length);
    field.writeBytes(content);
    return field.toByteArray();
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    Stream.of(parts).forEach(whole::writeBytes);
    return whole.toByteArray();
  }
}
