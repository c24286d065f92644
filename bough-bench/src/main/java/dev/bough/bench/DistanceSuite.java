package dev.bough.bench;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The commands on many paths: beside R's ape, and by size. */
final class DistanceSuite {
  private static final int MILLION = 1_000_000;
  private static final int APE_TIPS = 10_000;

  private static final Pattern MEDIAN = Pattern.compile("\"count\":(\\d+).*\"0.5\":([\\d.]+)");

  private static final List<String> COMMANDS =
      List.of(
          "count --each --max-sum 10000000",
          "lightest --each",
          "longest --each --max-sum 10000000",
          "list --max-sum 1000000",
          "summary",
          "histogram",
          "clusters --max-sum 2000000",
          "clusters --sweep");

  private DistanceSuite() {}

  static void besideApe(Path folder) throws Exception {
    Path file = new Phylogeny(APE_TIPS).writeNewick(folder.resolve("tips.nwk"));
    Timed theirs = Timed.command("Rscript", "bough-bench/src/main/r/median.R", file);
    Timed ours =
        Timed.median(
            5,
            () ->
                Timed.bough(
                    "",
                    List.of("summary", "--among=tips", "--quantiles=0.5", "--format=json"),
                    file));
    Matcher answer = MEDIAN.matcher(ours.output());
    Tables.requireSame(
        theirs.output().strip(),
        answer.find()
            ? answer.group(1) + " " + new BigDecimal(answer.group(2)).setScale(Phylogeny.DECIMALS)
            : ours.output(),
        "the count and the median");
    Tables.besidePeer("The median distance between " + APE_TIPS + " tips", "ape", theirs, ours);
  }

  static void bySize(Path folder) throws Exception {
    Path small =
        new ShuffledEdges(TreeShape.RANDOM, Workload.BUDGET, MILLION)
            .writeTable(folder.resolve("small.csv"));
    Path large =
        new ShuffledEdges(TreeShape.RANDOM, Workload.BUDGET, 10 * MILLION)
            .writeTable(folder.resolve("large.csv"));
    Tables.start(
        "Many paths between leaves",
        List.of("command", "10^6, s", "10^7, s", "growth", "peak bytes a node at 10^7"));
    for (String command : COMMANDS) {
      List<String> words = List.of((command + " --leaves --format tsv").split(" ", -1));
      Timed few = Timed.bough("", words, small);
      Timed many = Timed.bough("", words, large);
      Tables.row(
          List.of(
              command,
              few.seconds(),
              many.seconds(),
              many.seconds() / few.seconds(),
              many.peakBytes() / (10 * MILLION)));
    }
  }
}
