package dev.bough.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/**
 * A seeded random phylogeny, made by splitting a random tip until there are enough. Nodes are
 * numbered as they are made.
 */
final class Phylogeny {
  static final int DECIMALS = 6;
  private static final int SAMPLES_PER_CONDENSED_NODE = 4;

  private final SplittableRandom random = new SplittableRandom(1);

  /** The first child of each node, whose second comes next; 0 for a tip. */
  private final int[] firstChildren;

  Phylogeny(int tips) {
    firstChildren = new int[2 * tips - 1];
    int[] open = new int[tips];
    for (int count = 1; count < tips; count++) {
      int split = random.nextInt(count);
      firstChildren[open[split]] = 2 * count - 1;
      open[split] = 2 * count - 1;
      open[count] = 2 * count;
    }
  }

  private static String name(int tip) {
    return "Sample_" + Integer.toHexString(tip * 0x9E3779B9) + "_" + tip;
  }

  Path writeNewick(Path file) throws IOException {
    return Files.writeString(file, newick(Phylogeny::name) + "\n");
  }

  private String newick(IntFunction<String> names) {
    StringBuilder text = new StringBuilder();
    // A node is pushed as itself to open it, and as its complement to close it.
    Deque<Integer> stack = new ArrayDeque<>(List.of(0));
    while (!stack.isEmpty()) {
      int next = stack.pop();
      if (next >= 0 && firstChildren[next] > 0) {
        text.append('(');
        List.of(~next, firstChildren[next] + 1, firstChildren[next]).forEach(stack::push);
        continue;
      }
      int node = next < 0 ? ~next : next;
      text.append(next < 0 ? ")" : names.apply(node));
      text.append(
          node == 0
              ? ";"
              : ":"
                  + BigDecimal.valueOf(
                          (long) (-20_000 * Math.log(1 - random.nextDouble())), DECIMALS)
                      .toPlainString()
                  + (node % 2 == 1 ? "," : ""));
    }
    return text.toString();
  }

  /** Writes a table that puts each tip at one of so many sites. */
  Path writeSites(Path file, int sites) throws IOException {
    StringBuilder table = new StringBuilder("sample,site\n");
    tips()
        .forEach(
            tip ->
                table
                    .append(name(tip))
                    .append(",site ")
                    .append(random.nextInt(sites))
                    .append('\n'));
    return Files.writeString(file, table);
  }

  private IntStream tips() {
    return IntStream.range(0, firstChildren.length).filter(node -> firstChildren[node] == 0);
  }

  /**
   * Writes UShER's format, with 0 to 2 mutations on each edge. Of a third of the tips, each stands
   * for four samples, so there are twice as many samples as tips.
   */
  Path writeUsher(Path file) throws IOException {
    int[] tips = tips().toArray();
    IntPredicate isCondensed = tip -> Arrays.binarySearch(tips, tip) % 3 == 0;
    IntFunction<String> names =
        tip -> isCondensed.test(tip) ? "node_" + tip + "_condensed_4_leaves" : sample(tip, 0);
    byte[] mutation = field(1, new byte[] {8, -43, 115, 16, 1, 24, 1, 34, 1, 3});
    try (OutputStream out =
        new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(file)))) {
      out.write(field(1, newick(names).getBytes(UTF_8)));
      for (int node = 0; node < firstChildren.length; node++) {
        out.write(
            field(2, Collections.nCopies(random.nextInt(3), mutation).toArray(byte[][]::new)));
      }
      for (int tip : Arrays.stream(tips).filter(isCondensed).toArray()) {
        byte[][] parts = new byte[1 + SAMPLES_PER_CONDENSED_NODE][];
        Arrays.setAll(
            parts,
            part ->
                part == 0
                    ? field(1, names.apply(tip).getBytes(UTF_8))
                    : field(2, sample(tip, part).getBytes(UTF_8)));
        out.write(field(3, parts));
      }
    }
    return file;
  }

  private static String sample(int tip, int copy) {
    return "England/" + name(tip) + "-" + copy + "/2021|2021-03-01";
  }

  private static byte[] field(int number, byte[]... parts) {
    ByteArrayOutputStream field = new ByteArrayOutputStream();
    field.write(number << 3 | 2);
    int length = Stream.of(parts).mapToInt(part -> part.length).sum();
    for (; length >= 0x80; length >>>= 7) {
      field.write(length | 0x80);
    }
    field.write(length);
    Stream.of(parts).forEach(field::writeBytes);
    return field.toByteArray();
  }
}
