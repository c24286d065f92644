package dev.bough.bench;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Times reading and building alone: the whole command, with bounds that no search needs to look at.
 */
final class ReadingSuite {
  private enum NodeNaming {
    TABLE_OF_NUMBERS,
    TABLE_OF_NAMES,
    TABLE_OF_COLLIDING_NAMES,
    NEWICK,
    SWC,
    GRAPHML
  }

  private ReadingSuite() {}

  static void run(Path folder) throws IOException, InterruptedException {
    Tables.start(
        "Reading and building a random tree",
        List.of(
            "format", "10^6 edges, s", "10^7 edges, s", "growth", "peak bytes an edge at 10^7"));
    for (NodeNaming spelling : NodeNaming.values()) {
      Timed small = read(write(spelling, 1_000_000, folder.resolve("tree")));
      Timed large = read(write(spelling, 10_000_000, folder.resolve("tree")));
      Tables.row(
          List.of(
              spelling,
              small.seconds(),
              large.seconds(),
              large.seconds() / small.seconds(),
              large.peakBytes() / 10_000_000));
    }
  }

  private static Timed read(Path file) throws IOException, InterruptedException {
    Timed run = Timed.bough("", List.of("count", "--min-length=1e9", "--format=json"), file);
    Tables.requireSame(1L, run.lines(), "the number of trees");
    return run;
  }

  private static Path write(NodeNaming spelling, int size, Path file) throws IOException {
    ShuffledEdges edges = new ShuffledEdges(TreeShape.RANDOM, Workload.BUDGET, size + 1);
    return switch (spelling) {
      case TABLE_OF_NUMBERS -> edges.writeTable(file);
      case TABLE_OF_NAMES -> edges.writeTable(file, node -> "node_" + node);
      // "Aa" and "BB" have the same String.hashCode, and so has every string of as many of them.
      case TABLE_OF_COLLIDING_NAMES ->
          edges.writeTable(
              file,
              node -> Integer.toBinaryString(1 << 24 | node).replace("0", "Aa").replace("1", "BB"));
      case NEWICK -> writeNewick(edges, file);
      case SWC -> writeSwc(edges, file);
      case GRAPHML -> writeGraphml(edges, file);
    };
  }

  /** Splits the tips at random, which gives a binary tree of logarithmic depth. */
  private static Path writeNewick(ShuffledEdges edges, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      writeClade(0, edges.sources.length / 2 + 1, new SplittableRandom(1), out);
      out.write(";\n");
    }
    return file;
  }

  private static void writeClade(int from, int to, SplittableRandom random, Writer out)
      throws IOException {
    if (to - from == 1) {
      out.write("tip_" + from);
    } else {
      int middle = random.nextInt(from + 1, to);
      out.write('(');
      writeClade(from, middle, random, out);
      out.write(',');
      writeClade(middle, to, random, out);
      out.write(')');
    }
    out.write(":0." + random.nextInt(1_000_000));
  }

  private static Path writeSwc(ShuffledEdges edges, Path file) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int node = 0; node <= edges.sources.length; node++) {
        out.write(node + " 3");
        for (int field = 0; field < 4; field++) {
          out.write(" " + BigDecimal.valueOf(random.nextInt(1_000_000), 3));
        }
        out.write(" " + (node == 0 ? -1 : random.nextInt(node)) + "\n");
      }
    }
    return file;
  }

  private static Path writeGraphml(ShuffledEdges edges, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("<graphml><key id='w' for='edge' attr.name='weight'/><graph>\n");
      for (int node = 0; node <= edges.sources.length; node++) {
        out.write("<node id='n" + node + "'/>\n");
      }
      for (int edge = 0; edge < edges.sources.length; edge++) {
        out.write(
            "<edge source='n"
                + edges.sources[edge]
                + "' target='n"
                + edges.targets[edge]
                + "'><data key='w'>"
                + edges.weights.get(edge)
                + "</data></edge>\n");
      }
      out.write("</graph></graphml>\n");
    }
    return file;
  }
}
