package dev.bough.io;

import dev.bough.Goal;
import dev.bough.Query;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random forest, written as a table in one of the many ways that people do. */
record Disguise(String text, Set<String> edges) {
  private static final List<List<String>> HEADERS =
      List.of(
          List.of("id", "source", "target", "weight"),
          List.of("pipe", "from_manhole", "to_manhole", "length"),
          List.of("Line No", "Sending Bus", "Receiving Bus", "R"),
          List.of("Name", "InletNode", "OutletNode", "Length"),
          List.of("Nr", "Anfang", "Ende", "Meter"),
          List.of("tramo", "desde", "hasta", "largo"),
          List.of("\u7f16\u53f7", "\u8d77\u70b9", "\u7ec8\u70b9", "\u957f\u5ea6"),
          List.of("p", "q", "r", "s"),
          // The words of tracks and of SWC.
          List.of("track", "from", "to", "depth"),
          List.of("ref", "start_node", "end_node", "score"),
          List.of("chrom", "parent", "id", "radius"),
          List.of("seq", "start", "end", "value"),
          List.of("browser", "seq1", "seq2", "dist"));

  private static final List<String> PREFIXES = List.of("N", "N", "seq", "chr", "contig_", "track");

  static Disguise of(Random random) {
    int size = random.nextInt(8) == 0 ? 200 + random.nextInt(400) : 1 + random.nextInt(30);
    List<String> names = HEADERS.get(random.nextInt(HEADERS.size()));
    IntFunction<String> node = naming(random, PREFIXES.get(random.nextInt(PREFIXES.size())));
    IntFunction<String> id = naming(random, "L");
    int shape = random.nextInt(5);
    boolean fractions = random.nextBoolean();

    List<Integer> children = new ArrayList<>(IntStream.rangeClosed(1, size).boxed().toList());
    if (random.nextBoolean()) {
      Collections.shuffle(children, random);
    }
    List<List<String>> rows = new ArrayList<>();
    Set<String> edges = new HashSet<>();
    for (int child : children) {
      // The last shape is a star for as long as the sample lasts.
      int parent =
          shape == 0 || (shape == 4 && child < 210)
              ? 0
              : shape == 1 ? child - 1 : random.nextInt(child);
      if (shape == 3 && child > 1 && random.nextInt(6) == 0) {
        continue;
      }
      String weight = (1 + random.nextInt(60)) + (fractions ? "." + (1 + random.nextInt(9)) : "");
      edges.add(edge(node.apply(parent), node.apply(child), weight));
      String year = Integer.toString(1990 + random.nextInt(30));
      rows.add(
          List.of(
              id.apply(rows.size()),
              node.apply(parent),
              node.apply(child),
              weight,
              year,
              random.nextBoolean() ? "pvc" : "iron"));
    }

    List<Integer> columns = new ArrayList<>(List.of(1, 2, 3));
    if (random.nextBoolean()) {
      columns.add(0, 0);
    }
    for (int decoy : List.of(4, 5)) {
      if (random.nextInt(4) == 0) {
        columns.add(decoy);
      }
    }
    if (random.nextInt(3) == 0) {
      Collections.shuffle(columns, random);
    }
    if (random.nextInt(4) > 0) {
      rows.add(0, Stream.concat(names.stream(), Stream.of("built", "material")).toList());
    }
    return new Disguise(write(rows, columns, random), edges);
  }

  private static IntFunction<String> naming(Random random, String letter) {
    return switch (random.nextInt(4)) {
      case 0 -> number -> Integer.toString(number + 1);
      case 1 -> number -> letter + number;
      case 2 -> number -> number % 3 == 0 ? letter + number : Integer.toString(number);
      default -> number -> Integer.toString(letter.charAt(0) * 100_000 + 7 * number);
    };
  }

  private static String write(List<List<String>> rows, List<Integer> columns, Random random) {
    String separator = List.of(",", ";", "\t", "|", "\t|\t", ", ").get(random.nextInt(6));
    StringBuilder text =
        new StringBuilder(
            List.of("", "", "", "Network of 2024\n\n", "# made by a survey\n", "% directed\n")
                .get(random.nextInt(6)));
    for (List<String> row : rows) {
      text.append(columns.stream().map(row::get).collect(Collectors.joining(separator)))
          .append('\n');
      text.append(random.nextInt(40) == 0 ? "# checked\n" : "");
    }
    return text.toString();
  }

  /** Names an edge in a way that does not depend on its direction. */
  static String edge(String one, String other, String weight) {
    return (one.compareTo(other) < 0 ? one + "-" + other : other + "-" + one) + "=" + weight;
  }

  static Set<String> edgesOf(List<Entry> entries) {
    Set<String> edges = new HashSet<>();
    for (Entry entry : entries) {
      if (entry instanceof TreeEntry tree) {
        tree.tree()
            .findDisjoint(Goal.SHORTEST, Query.anyPath())
            .forEach(
                path ->
                    edges.add(
                        edge(
                            path.nodes().get(0), path.nodes().get(1), path.sum().toPlainString())));
      }
    }
    return edges;
  }
}
