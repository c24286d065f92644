package dev.bough.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Whole commands on large phylogenies. */
final class PhylogenySuite {
  private static final int TIPS = 1_000_000;
  private static final int SITES = 100_000;
  private static final int USHER_SAMPLES = 8_000_000;

  private PhylogenySuite() {}

  static void commands(Path folder) throws Exception {
    Phylogeny phylogeny = new Phylogeny(TIPS);
    Path tree = phylogeny.writeNewick(folder.resolve("million.nwk"));
    String sites = " --metadata " + phylogeny.writeSites(folder.resolve("sites.csv"), SITES);
    Tables.start("A million tips", List.of("command", "s", "peak GB"));
    for (String command :
        List.of(
            "heaviest",
            "longest --min-sum 0.5 --max-sum 0.51",
            "lightest --each",
            "summary",
            "summary --each",
            "histogram",
            "histogram --bin-width 0.001",
            "histogram --min-mean 0.02",
            "clusters --max-sum 0.1",
            "clusters --method clade --max-sum 0.1",
            "summary --within site",
            "lightest --each --between site")) {
      Timed run =
          Timed.median(3, () -> amongTips(command + (command.contains("site") ? sites : ""), tree));
      Tables.row(List.of(command, run.seconds(), run.peakBytes() / 1e9));
    }
  }

  /** Needs R with the package castor. The variable RSCRIPT names its Rscript. */
  static void besideCastor(Path folder) throws Exception {
    Path tree = new Phylogeny(TIPS).writeNewick(folder.resolve("million.nwk"));
    Path theirRows = folder.resolve("castor.tsv");
    Path ourRows = folder.resolve("bough.tsv");
    List<Timed> theirs = new ArrayList<>();
    List<Timed> ours = new ArrayList<>();
    for (int round = 0; round < 5; round++) {
      theirs.add(
          Timed.command(
              System.getenv().getOrDefault("RSCRIPT", "Rscript"),
              "bough-bench/src/main/r/farthest.R",
              tree,
              theirRows));
      ours.add(amongTips("heaviest --each -o " + ourRows, tree));
    }
    Tables.requireSame(
        true, distances(theirRows).equals(distances(ourRows)), "the distance from some tip");
    Tables.besidePeer(
        "The farthest tip for each of a million",
        "castor",
        Timed.median(theirs),
        Timed.median(ours));
  }

  /** Returns each node with its sum, which castor has added up in floating point. */
  private static List<String> distances(Path table) throws IOException {
    List<String> lines = Files.readAllLines(table);
    List<String> header = List.of(lines.get(0).split("\t", -1));
    return lines.stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(
            cells ->
                cells[header.indexOf("node")]
                    + " "
                    + new BigDecimal(cells[header.indexOf("sum")])
                        .setScale(Phylogeny.DECIMALS, RoundingMode.HALF_EVEN))
        .sorted()
        .toList();
  }

  static void usher(Path folder) throws Exception {
    Path file = new Phylogeny(USHER_SAMPLES / 2).writeUsher(folder.resolve("large.pb.gz"));
    Tables.start(
        "An UShER file of eight million samples", List.of("command", "rows", "s", "peak GB"));
    for (String method : List.of("clade", "diameter", "single")) {
      String command = "clusters --max-sum 2 --method " + method;
      Timed run = amongTips(command, file);
      Tables.row(List.of(command, run.lines() - 1, run.seconds(), run.peakBytes() / 1e9));
    }
  }

  private static Timed amongTips(String command, Path file)
      throws IOException, InterruptedException {
    return Timed.bough("", List.of((command + " --among tips --format tsv").split(" ", -1)), file);
  }
}
