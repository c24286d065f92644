package dev.bough.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The suites that time the whole command on trees: start, reading, building, search and output. */
final class ProcessSuites {
  private static final int MILLION = 1_000_000;
  private static final int RUNS = 3;
  private static final int START_UP_RUNS = 21;

  private record Case(TreeShape shape, Workload workload) {}

  private static final List<Case> RACE =
      List.of(
          new Case(TreeShape.PATH, Workload.NO_ANSWER),
          new Case(TreeShape.PATH, Workload.NARROW),
          new Case(TreeShape.DEEP, Workload.PARITY),
          new Case(TreeShape.DEEP, Workload.BUDGET),
          new Case(TreeShape.RANDOM, Workload.NO_ANSWER),
          new Case(TreeShape.RANDOM, Workload.NARROW),
          new Case(TreeShape.BINARY, Workload.PARITY),
          new Case(TreeShape.SPIDER, Workload.BUDGET));

  private final Path folder;

  ProcessSuites(Path folder) {
    this.folder = folder;
  }

  void race(int nodes) throws Exception {
    Path baseline = folder.resolve("textbook");
    Timed.command("g++", "-O2", "-o", baseline, "bough-bench/src/main/cpp/textbook.cpp");
    Tables.start(
        "Whole process beside C++, " + nodes + " nodes",
        List.of("shape", "workload", "C++, s", "Bough, s", "ratio"));
    List<Double> ratios = new ArrayList<>();
    for (Case race : RACE) {
      Workload workload = race.workload();
      Path file = table(race.shape(), workload, nodes);
      Timed theirs =
          Timed.command(baseline, file, 1, workload.maxLength, workload.minSum, workload.maxSum);
      // One run, as a user would make: a second finds the memory of the first, and is faster.
      Timed ours = Timed.longest("", workload, file);
      Tables.requireSame(theirs.output().strip(), ours.length(), race.toString());
      ratios.add(theirs.seconds() / ours.seconds());
      Tables.row(
          List.of(
              race.shape(),
              workload,
              theirs.seconds(),
              ours.seconds(),
              theirs.seconds() / ours.seconds()));
    }
    Tables.say("\nGeometric mean " + Tables.cell(Tables.geometricMean(ratios)));
  }

  void sizes() throws Exception {
    Tables.start(
        "Whole process by size",
        List.of("shape", "workload", "10^6, s", "10^7, s", "growth", "peak bytes a node at 10^7"));
    for (TreeShape shape : List.of(TreeShape.PATH, TreeShape.RANDOM)) {
      for (Workload workload :
          List.of(Workload.NO_ANSWER, Workload.NARROW, Workload.MANY_DIGITS, Workload.NEAR_MISS)) {
        Timed small = time(shape, workload, MILLION);
        Timed large = time(shape, workload, 10 * MILLION);
        Tables.row(
            List.of(
                shape,
                workload,
                small.seconds(),
                large.seconds(),
                large.seconds() / small.seconds(),
                large.peakBytes() / (10 * MILLION)));
      }
    }
  }

  void huge() throws Exception {
    Tables.start("10^8 nodes in a 16 GB heap, no answer", List.of("shape", "s", "peak GB"));
    for (TreeShape shape : List.of(TreeShape.PATH, TreeShape.RANDOM)) {
      Path file = table(shape, Workload.NO_ANSWER, 100 * MILLION);
      System.gc();
      Timed run = Timed.longest("16g", Workload.NO_ANSWER, file);
      Tables.requireSame("none", run.length(), "even weights and an odd sum");
      Tables.row(List.of(shape, run.seconds(), run.peakBytes() / 1e9));
    }
  }

  void startUp() throws Exception {
    Path bin = Path.of(System.getProperty("java.home"), "bin");
    Path source =
        Files.writeString(
            folder.resolve("Line.java"),
            "class Line { public static void main(String[] a) { System.out.println(1); } }");
    Timed.command(bin.resolve("javac"), source);
    Path file = table(TreeShape.RANDOM, Workload.BUDGET, 10);
    double line =
        Timed.median(START_UP_RUNS, () -> Timed.command(bin.resolve("java"), "-cp", folder, "Line"))
            .seconds();
    double bough =
        Timed.median(START_UP_RUNS, () -> Timed.bough("", List.of("longest"), file)).seconds();
    Tables.start(
        "Start-up",
        List.of("Java printing one line, ms", "./bough longest on ten nodes, ms", "ratio"));
    Tables.row(List.of(1000 * line, 1000 * bough, bough / line));
  }

  private Timed time(TreeShape shape, Workload workload, int nodes) throws Exception {
    Path file = table(shape, workload, nodes);
    return Timed.median(RUNS, () -> Timed.longest("", workload, file));
  }

  private Path table(TreeShape shape, Workload workload, int nodes) throws IOException {
    return new ShuffledEdges(shape, workload, nodes).writeTable(folder.resolve("tree.csv"));
  }
}
