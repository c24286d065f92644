package dev.bough.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Times the whole command on a synthetic chromosome, beside {@code seqtk gc} where that is
 * installed.
 */
final class SequenceSuite {
  static final int BASES = 250_000_000;
  private static final int LINE = 60;

  private static final List<String> QUERIES =
      List.of(
          "longest --min-mean 0.6",
          "longest --max-sum 100000",
          "longest --min-mean 0.5 --max-mean 0.52",
          "longest --min-mean 0.6 --min-length 200 --max-length 2000",
          "densest --min-length 1000",
          "longest --min-mean 0.6 --min-length 200 --all",
          "longest --min-mean 0.4 --max-length 200 --min-length 50 --all");

  private SequenceSuite() {}

  static void run(Path folder) throws Exception {
    Path file = write(folder.resolve("chromosome.fa"));
    Tables.start(
        "A chromosome of 250 million bases", List.of("command", "results", "s", "peak GB"));
    try {
      Timed seqtk = Timed.median(3, () -> Timed.command("seqtk", "gc", "-f", "0.6", file));
      Tables.row(
          List.of("seqtk gc -f 0.6", seqtk.lines(), seqtk.seconds(), seqtk.peakBytes() / 1e9));
    } catch (IOException notInstalled) {
      Tables.row(List.of("seqtk gc -f 0.6", "not installed", "", ""));
    }
    for (String query : QUERIES) {
      Timed run =
          Timed.median(
              query.contains("--all") ? 1 : 3,
              () -> Timed.bough("", List.of(query.split(" ", -1)), "--format=bed", file));
      Tables.row(List.of(query, run.lines(), run.seconds(), run.peakBytes() / 1e9));
    }
  }

  /** Stretches of 35 to 47% GC, with an island of 65% after one in ten. */
  static Path write(Path file) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      out.write(">synthetic\n".getBytes(UTF_8));
      byte[] line = new byte[LINE + 1];
      line[LINE] = '\n';
      int percent = 0;
      for (int written = 0, linesLeft = 0; written < BASES; written += LINE, linesLeft--) {
        if (linesLeft == 0) {
          boolean island = random.nextInt(10) == 0;
          percent = island ? 65 : random.nextInt(35, 48);
          linesLeft = random.nextInt(5, island ? 40 : 400);
        }
        for (int base = 0; base < LINE; base++) {
          line[base] =
              (byte) (random.nextInt(100) < percent ? "GC" : "AT").charAt(random.nextInt(2));
        }
        out.write(line);
      }
    }
    return file;
  }
}
