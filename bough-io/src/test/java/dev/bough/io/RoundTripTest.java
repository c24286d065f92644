package dev.bough.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Goal;
import dev.bough.Query;
import dev.bough.Tree;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A random tree, written in each format and spelling, answers as the tree itself does. */
class RoundTripTest {
  private record WrittenEdge(int parent, int child, BigDecimal weight) {}

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 10, 50, 400, 20_000})
  void everyFormatGivesTheSameAnswers(int nodes, @TempDir Path folder) throws IOException {
    Random random = new Random(nodes);
    List<WrittenEdge> edges = new ArrayList<>();
    for (int node = 1; node < nodes; node++) {
      edges.add(
          new WrittenEdge(
              random.nextInt(node),
              node,
              BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), 4 + random.nextInt(18))));
    }
    List<Object> expected =
        answers(Tree.from(edges, WrittenEdge::parent, WrittenEdge::child, WrittenEdge::weight));
    Collections.shuffle(edges, random);

    List<String> texts =
        new ArrayList<>(
            List.of(
                newick(edges, nodes),
                "#NEXUS\nbegin trees;\ntree t = " + newick(edges, nodes),
                graphml(edges)));
    for (String separator : List.of(",", "\t", ";", "|", " ")) {
      for (IntFunction<String> names :
          List.<IntFunction<String>>of(
              Integer::toString,
              node -> "" + (7 + 104_729L * node),
              node -> "\"n " + node + "\"")) {
        String lineEnd = random.nextBoolean() ? "\n" : "\r\n";
        StringBuilder table =
            new StringBuilder(
                random.nextBoolean()
                    ? ""
                    : String.join(separator, "Source", "Target", "Weight") + lineEnd);
        for (WrittenEdge edge : edges) {
          String weight =
              random.nextBoolean() ? edge.weight().toString() : edge.weight().toPlainString();
          table
              .append(
                  String.join(
                      separator,
                      names.apply(edge.parent()),
                      names.apply(edge.child()),
                      separator.equals(";") ? weight.replace('.', ',') : weight))
              .append(lineEnd);
        }
        texts.add(table.toString());
      }
    }
    for (String text : texts) {
      List<TreeEntry> trees =
          Input.readTrees(Files.writeString(folder.resolve("tree"), text), ReadOptions.defaults());
      assertThat(trees).hasSize(1);
      assertThat(answers(trees.get(0).tree()))
          .as(text.substring(0, Math.min(200, text.length())))
          .isEqualTo(expected);
    }
  }

  @Test
  void swcGivesTheAnswersOfItsDistances() throws IOException {
    Random random = new Random(1);
    List<WrittenEdge> edges = new ArrayList<>();
    List<String> rows = new ArrayList<>(List.of("0 1 0 0 0 1 -1"));
    int[] steps = new int[500];
    for (int node = 1; node < steps.length; node++) {
      int parent = random.nextInt(node);
      steps[node] = random.nextInt(1000);
      // Points lie on a line along (2, 3, 6), which is 7 long.
      rows.add(
          node
              + " 3 "
              + 2 * steps[node]
              + " "
              + 3 * steps[node]
              + " "
              + 6 * steps[node]
              + " 1 "
              + parent);
      edges.add(
          new WrittenEdge(
              parent, node, BigDecimal.valueOf(7L * Math.abs(steps[node] - steps[parent]))));
    }
    Collections.shuffle(rows, random);
    TreeEntry read =
        (TreeEntry)
            Fixtures.read(String.join("\n", rows).getBytes(UTF_8), ReadOptions.defaults()).get(0);
    assertThat(answers(read.tree()))
        .isEqualTo(
            answers(
                Tree.from(edges, WrittenEdge::parent, WrittenEdge::child, WrittenEdge::weight)));
  }

  private static List<Object> answers(Tree<?, ?> tree) {
    Query any = Query.anyPath();
    return List.of(
        tree.nodes().size(),
        tree.count(any.minSum(0).maxLength(3)),
        tree.count(any.directed().maxSum(0)),
        tree.find(Goal.HEAVIEST, any).orElseThrow().sum());
  }

  private static String newick(List<WrittenEdge> edges, int nodes) {
    String[] children = new String[nodes];
    for (WrittenEdge edge :
        edges.stream().sorted(Comparator.comparing(WrittenEdge::child).reversed()).toList()) {
      String clade =
          (children[edge.child()] == null ? "t" + edge.child() : "(" + children[edge.child()] + ")")
              + ":"
              + edge.weight();
      children[edge.parent()] =
          children[edge.parent()] == null ? clade : children[edge.parent()] + "," + clade;
    }
    return "(" + children[0] + ");";
  }

  private static String graphml(List<WrittenEdge> edges) {
    return edges.stream()
        .map(
            edge ->
                "<edge source='"
                    + edge.parent()
                    + "' target='"
                    + edge.child()
                    + "'><data key='w'>"
                    + edge.weight()
                    + "</data></edge>")
        .collect(
            Collectors.joining(
                "\n", "<graphml><key id='w' attr.name='weight'/><graph>", "</graph></graphml>"));
  }
}
