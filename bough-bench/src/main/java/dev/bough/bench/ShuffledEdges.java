package dev.bough.bench;

import dev.bough.Decimals;
import dev.bough.Tree;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** A seeded tree whose node numbers and rows are both shuffled, the worst case for the caches. */
final class ShuffledEdges {
  final int[] sources;
  final int[] targets;
  final Decimals weights;

  ShuffledEdges(TreeShape shape, Workload workload, int nodes) {
    SplittableRandom random = new SplittableRandom(1);
    int[] names = shuffled(nodes, random);
    int[] rows = shuffled(nodes - 1, random);
    sources = new int[nodes - 1];
    targets = new int[nodes - 1];
    Decimals.Builder drawn = Decimals.builder(nodes - 1);
    for (int node = 1; node < nodes; node++) {
      sources[rows[node - 1]] = names[shape.parent(node, random)];
      targets[rows[node - 1]] = names[node];
      drawn.add(workload.weight(random));
    }
    weights = drawn.build();
  }

  private static int[] shuffled(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int next = 0; next < count; next++) {
      int other = random.nextInt(next + 1);
      order[next] = order[other];
      order[other] = next;
    }
    return order;
  }

  Tree<Integer, Integer> tree() {
    return Tree.of(sources, targets, weights);
  }

  Path writeTable(Path file) throws IOException {
    return writeTable(file, Integer::toString);
  }

  Path writeTable(Path file, IntFunction<String> names) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("source,target,weight\n");
      for (int edge = 0; edge < sources.length; edge++) {
        out.write(
            names.apply(sources[edge])
                + ","
                + names.apply(targets[edge])
                + ","
                + weights.get(edge).toPlainString()
                + "\n");
      }
    }
    return file;
  }
}
