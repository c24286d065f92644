package dev.bough.bench;

import dev.bough.Engine;
import dev.bough.Goal;
import dev.bough.Query;
import dev.bough.Tree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The suites that time searches of a built tree. */
final class SearchSuites {
  private static final int MILLION = 1_000_000;
  private static final int ALL_PAIRS_NODES = 2000;

  private final Jmh jmh;

  SearchSuites(Flags flags, int heapGigabytes) throws IOException, InterruptedException {
    jmh = new Jmh(flags, heapGigabytes);
  }

  /** A time means nothing unless the two engines agree on the answer. */
  static void compareEngines() {
    for (TreeShape shape : TreeShape.values()) {
      for (Workload workload : Workload.values()) {
        Tree<Integer, Integer> tree = new ShuffledEdges(shape, workload, MILLION).tree();
        Tables.requireSame(
            length(tree, workload.query()),
            length(tree, workload.query().engine(Engine.KIM)),
            shape + " " + workload);
      }
    }
  }

  void search(String flagsUsed) {
    double sort = jmh.millis(SortBenchmark.class);
    Tables.start(
        "Search over Arrays.sort ("
            + Tables.cell(sort)
            + " ms), 10^6 nodes, one thread, "
            + flagsUsed,
        Tables.headed("shape", List.of(Workload.values())));
    List<Double> all = new ArrayList<>();

    for (TreeShape shape : TreeShape.values()) {
      List<Double> ratios =
          Arrays.stream(Workload.values())
              .map(workload -> longest(shape, workload, MILLION, 1) / sort)
              .toList();
      Tables.row(Tables.headed(shape, ratios));
      all.addAll(ratios);
    }
    Tables.say(
        "\nGeometric mean "
            + Tables.cell(Tables.geometricMean(all))
            + ", worst "
            + Tables.cell(Collections.max(all)));
  }

  void rivals() {
    AllPairsBenchmark allPairs = new AllPairsBenchmark();
    allPairs.nodes = ALL_PAIRS_NODES;
    allPairs.build();
    Workload budget = AllPairsBenchmark.WORKLOAD;
    Tables.requireSame(
        allPairs.longest(),
        length(new ShuffledEdges(TreeShape.RANDOM, budget, ALL_PAIRS_NODES).tree(), budget.query()),
        "all pairs");
    Tables.start(
        "Other ways to the same answer, random tree, one thread",
        List.of("way", "nodes", "workload", "ms", "fast engine, ms"));
    Tables.row(
        List.of(
            "all pairs with JGraphT",
            ALL_PAIRS_NODES,
            budget,
            jmh.millis(AllPairsBenchmark.class, "nodes", ALL_PAIRS_NODES),
            longest(TreeShape.RANDOM, budget, ALL_PAIRS_NODES, 1)));
    double kim =
        jmh.millis(
            SearchBenchmark.class,
            "shape",
            TreeShape.RANDOM,
            "workload",
            Workload.NO_ANSWER,
            "engine",
            Engine.KIM);
    Tables.row(
        List.of(
            "--engine kim",
            MILLION,
            Workload.NO_ANSWER,
            kim,
            longest(TreeShape.RANDOM, Workload.NO_ANSWER, MILLION, 1)));
  }

  void scaling() {
    Tables.start(
        "Search with no answer, by size and threads",
        List.of("shape", "10^6, ms", "10^7, ms", "growth", "10^7 on two threads, ms", "speed-up"));
    for (TreeShape shape : TreeShape.values()) {
      double small = longest(shape, Workload.NO_ANSWER, MILLION, 1);
      double large = longest(shape, Workload.NO_ANSWER, 10 * MILLION, 1);
      double shared = longest(shape, Workload.NO_ANSWER, 10 * MILLION, 2);
      Tables.row(List.of(shape, small, large, large / small, shared, large / shared));
    }
  }

  void questions() {
    List<TreeShape> shapes = List.of(TreeShape.PATH, TreeShape.RANDOM);
    Tables.start(
        "Each question over the longest with no answer, 10^6 nodes; in brackets, 10^6 over 10^5"
            + " nodes",
        Tables.headed("question", shapes));
    List<Double> longest =
        shapes.stream().map(shape -> longest(shape, Workload.NO_ANSWER, MILLION, 1)).toList();
    for (BenchmarkQuery question : BenchmarkQuery.values()) {
      List<String> cells = new ArrayList<>();
      for (TreeShape shape : shapes) {
        double small =
            jmh.millis(
                QuestionBenchmark.class,
                "shape",
                shape,
                "question",
                question,
                "nodes",
                MILLION / 10);
        double large =
            jmh.millis(
                QuestionBenchmark.class, "shape", shape, "question", question, "nodes", MILLION);
        cells.add(
            Tables.cell(large / longest.get(cells.size()))
                + " ("
                + Tables.cell(large / small)
                + ")");
      }
      Tables.row(Tables.headed(question, cells));
    }
  }

  private double longest(TreeShape shape, Workload workload, int nodes, int threads) {
    return jmh.millis(
        SearchBenchmark.class,
        "shape",
        shape,
        "workload",
        workload,
        "nodes",
        nodes,
        "threads",
        threads);
  }

  private static int length(Tree<Integer, Integer> tree, Query query) {
    return tree.find(Goal.LONGEST, query).map(path -> path.edges().size()).orElse(0);
  }
}
