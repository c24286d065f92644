package dev.bough.bench;

import java.io.IOException;
import java.nio.file.Path;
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
            "lightest --each",
            "summary",
            "summary --each",
            "histogram",
            "clusters --max-sum 0.1",
            "clusters --method clade --max-sum 0.1",
            "summary --within site",
            "lightest --each --between site")) {
      Timed run =
          Timed.median(3, () -> amongTips(command + (command.contains("site") ? sites : ""), tree));
      Tables.row(List.of(command, run.seconds(), run.peakBytes() / 1e9));
    }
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
